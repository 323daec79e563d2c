package dev.milkrun.solver.oracle;

import dev.milkrun.model.TimeWindow;
import java.util.List;

/**
 * A time window in milliseconds after {@link Grid#MORNING}.
 *
 * @param last the latest start that its cap on lateness allows
 */
record Window(int opens, int closes, int last) {
    static Window of(TimeWindow window) {
        int closes = Grid.time(window.closes(), Grid.NEVER);
        return new Window(Grid.time(window.opens(), -Grid.NEVER), closes, closes + Grid.millis(window.maxLateness()));
    }

    static List<Window> allOf(List<TimeWindow> windows) {
        return (windows.isEmpty() ? List.of(TimeWindow.ALWAYS) : windows)
                .stream().map(Window::of).toList();
    }

    int lateness(int begins) {
        return Math.max(0, begins - closes);
    }
}
