package dev.milkrun.esri.result;

import dev.milkrun.model.Break;
import dev.milkrun.model.Route;
import java.time.Instant;
import java.util.Optional;

/** A break's row does not say which break it is. They come in order, less those that were over before the route began. */
public final class BreakNumbers {
    private final Route route;
    private final Instant start;
    private int next;

    public BreakNumbers(Route route, Instant start) {
        this.route = route;
        this.start = start;
    }

    /** The index of the break in the next such row; none if the route has no more. */
    public Optional<Integer> next(boolean rowIsLate) {
        while (next < route.breaks().size() && isPassedOver(route.breaks().get(next), rowIsLate)) {
            next++;
        }
        return next < route.breaks().size() ? Optional.of(next++) : Optional.empty();
    }

    private boolean isPassedOver(Break rest, boolean rowIsLate) {
        Instant closes = rest.window().closes();
        return rest.isOverBefore(route) || (closes != null && closes.isBefore(start) && !rowIsLate);
    }
}
