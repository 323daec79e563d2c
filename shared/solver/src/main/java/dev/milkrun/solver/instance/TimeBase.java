package dev.milkrun.solver.instance;

import dev.milkrun.model.Depot;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the model's instants into milliseconds after the first route's earliest start, and back. */
public record TimeBase(Instant zero) {
    public static final long HORIZON = Problem.HORIZON.toMillis();

    /** Far beyond the horizon, yet small enough for a route's worth of them to stay below {@link Window#NEVER}. */
    private static final Duration LONGEST = Duration.ofMillis(Window.NEVER >> 15);

    static TimeBase of(Problem problem) {
        return new TimeBase(problem.firstStart());
    }

    static long millis(Duration duration) {
        return (duration.compareTo(LONGEST) > 0 ? LONGEST : duration).toMillis();
    }

    static long limit(@Nullable Duration duration) {
        return duration == null ? Window.NEVER : millis(duration);
    }

    public long at(@Nullable Instant instant, long otherwise) {
        return instant == null ? otherwise : instant.toEpochMilli() - zero.toEpochMilli();
    }

    public Instant instant(long time) {
        return zero.plusMillis(time);
    }

    Window window(TimeWindow window) {
        long closes = at(window.closes(), Window.NEVER);
        return new Window(
                at(window.opens(), -Window.NEVER),
                closes,
                Math.min(Window.NEVER, closes + limit(window.maxLateness())));
    }

    /** Never empty. A depot's are hard whatever they say. */
    public List<Window> windows(Place place) {
        if (place.windows().isEmpty()) {
            return List.of(Window.ALWAYS);
        }
        return place.windows().stream()
                .map(window ->
                        window(place instanceof Depot ? TimeWindow.hard(window.opens(), window.closes()) : window))
                .toList();
    }
}
