package dev.milkrun.solver;

/**
 * The part of a search that jsprit's strategies get. It is earned by the solver's own moves, and only where a larger
 * move can pay. It doubles each time that they find a better plan, and sinks back while they do not.
 */
final class TimeShare {
    static final double LEAST = 0.015;
    static final double MOST = 0.25;

    private double share = LEAST;
    /** In moves of the solver's own. */
    private double credit;

    /** They must first earn what it takes to set them up. */
    TimeShare(double setUp) {
        credit = -setUp;
    }

    void earn(double moves) {
        credit += share * moves;
    }

    boolean isDue() {
        return credit > 0;
    }

    void pay(double moves, boolean gained) {
        credit -= moves;
        if (gained) {
            share = Math.min(MOST, 2 * share);
        } else if (!isDue()) {
            share = Math.max(LEAST, share / 1.5);
        }
    }
}
