package dev.milkrun.solver.instance;

import dev.milkrun.model.Break;
import dev.milkrun.model.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * A break that a route may have to take.
 *
 * @param index in the route's breaks
 * @param window its opening is put back to when the breaks before it can be over
 * @param due the break may be skipped only by a route that has ended by then
 * @param drivenAtStart what a vehicle that is already out has driven since it last rested
 * @param rank its preserved sequence number, or zero
 */
public record RouteBreak(
        int index,
        long length,
        Window window,
        long due,
        long drivingLimit,
        long drivenAtStart,
        boolean first,
        long maxWork,
        boolean paid,
        int rank) {

    /** The route's breaks, less those whose window is over before the route can start. */
    static RouteBreak[] of(Route route, TimeBase clock, boolean keepsSequence, long driven) {
        List<RouteBreak> breaks = new ArrayList<>();
        long free = -Window.NEVER;
        for (int index = 0; index < route.breaks().size(); index++) {
            Break given = route.breaks().get(index);
            Window window = clock.window(given.window());
            if (window.closes() <= clock.at(route.earliestStart(), 0)) {
                continue;
            }
            long length = TimeBase.millis(given.length());
            long opens = Math.max(free, window.opens());
            free = opens + length;
            Integer sequence = given.sequence();

            breaks.add(new RouteBreak(
                    index,
                    length,
                    window.equals(Window.ALWAYS) ? window : new Window(opens, window.closes(), window.deadline()),
                    due(given, window),
                    TimeBase.limit(given.maxTravelTime()),
                    driven,
                    breaks.isEmpty(),
                    TimeBase.limit(given.maxWorkTime()),
                    given.paid(),
                    keepsSequence && sequence != null ? sequence : 0));
        }
        return breaks.toArray(RouteBreak[]::new);
    }

    private static long due(Break given, Window window) {
        if (given.maxTravelTime() != null || given.maxWorkTime() != null) {
            return Window.NEVER;
        }
        return given.window().opens() == null && given.window().closes() != null ? window.closes() : window.opens();
    }

    /** The most driving before it, from the break before or from the start. */
    public long maxDriving() {
        return maxDriving(first);
    }

    public long maxDriving(boolean fromStart) {
        return fromStart && drivingLimit < Window.NEVER ? drivingLimit - drivenAtStart : drivingLimit;
    }

    /** Whether driving or work calls for it, rather than the clock. */
    public boolean byLimit() {
        return due == Window.NEVER;
    }

    public boolean byWindow() {
        return window.opens() > -Window.NEVER || window.closes() < Window.NEVER;
    }
}
