package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Window;

/** What a route must keep to if it takes only its first few breaks. */
final class SkippedBreaks {
    /** It must have ended by this, for none of the others to be due. */
    long endBy;
    /** The most driving after the last break that it takes, and the most work in all. */
    long maxDrivingHome;

    long maxWork;

    void after(int taken, RouteBreak[] breaks) {
        endBy = Window.NEVER;
        maxWork = Window.NEVER;
        maxDrivingHome = taken > 0 && taken == breaks.length ? breaks[taken - 1].drivingLimit() : Window.NEVER;
        for (int skipped = taken; skipped < breaks.length; skipped++) {
            endBy = Math.min(endBy, breaks[skipped].due());
            maxWork = Math.min(maxWork, breaks[skipped].maxWork());
            maxDrivingHome = Math.min(maxDrivingHome, breaks[skipped].maxDriving(taken == 0));
        }
    }
}
