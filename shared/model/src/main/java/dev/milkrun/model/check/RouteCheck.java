package dev.milkrun.model.check;

/** A rule that one used route keeps or breaks by itself. */
interface RouteCheck {
    /** Adds what is broken, each as the rest of a sentence that opens with the route's name. */
    void check(CheckedRoute trip, Faults faults);
}
