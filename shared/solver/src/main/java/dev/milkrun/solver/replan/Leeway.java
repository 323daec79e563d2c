package dev.milkrun.solver.replan;

import dev.milkrun.model.TimeWindow;

/** What a vehicle that is out is let off, because it could not otherwise finish its day at all. */
enum Leeway {
    NONE,
    /** The deadlines of its breaks, and of the pairs that it has aboard. */
    DEADLINES,
    /** All its limits too. It then only drops those pairs and goes home. */
    LIMITS;

    Leeway more() {
        return this == NONE ? DEADLINES : LIMITS;
    }

    TimeWindow applyTo(TimeWindow window) {
        return this == NONE ? window : new TimeWindow(window.opens(), window.closes(), null);
    }
}
