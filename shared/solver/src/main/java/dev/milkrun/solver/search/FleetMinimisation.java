package dev.milkrun.solver.search;

import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.WorkingSolution;

/**
 * Takes routes away one at a time, early in a search whose vehicles cost more than their driving. Each time, the
 * search then looks for room for that route's jobs, counting most those that have waited longest
 * (Christiaens and Vanden Berghe, 2020, section 5).
 */
final class FleetMinimisation {
    /** The part of the search that it may take, and that one route may. */
    private static final double ENDS = 0.45;

    private static final double PATIENCE = 0.25;

    private final WorkingSolution solution;
    private final Ruin ruin;
    private final Removal removal;
    private final SelectiveMove selective;

    /** The plan with the fewest routes that has served every job. */
    private RouteSet fewest;

    private boolean underWay;
    private double progress;
    private double lastSuccess = Double.NaN;

    FleetMinimisation(WorkingSolution solution, Ruin ruin, Removal removal, SelectiveMove selective) {
        this.solution = solution;
        this.ruin = ruin;
        this.removal = removal;
        this.selective = selective;
        fewest = solution.saved();
        underWay = !selective.isNeeded()
                && Fleet.of(solution).isDear()
                && Fleet.of(solution).couldShrink();
    }

    boolean isUnderWay() {
        return underWay;
    }

    void adapt(double now) {
        progress = now;
        lastSuccess = Double.isNaN(lastSuccess) ? now : lastSuccess;
        if (underWay && now > Math.min(ENDS, lastSuccess + PATIENCE)) {
            underWay = false;
            solution.restore(fewest);
        }
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        if (selective.isNeeded()) {
            return selective.attemptWithoutOpening(allowance);
        }
        fewest = solution.snapshot();
        lastSuccess = progress;
        underWay = Fleet.of(solution).couldShrink();
        removal.removed.clear();
        return underWay && ruin.closeSmallRoute() && removal.finish(PenaltyWeights.STRICT, true);
    }
}
