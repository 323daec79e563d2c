package dev.milkrun.solver.schedule;

/** What two schedules of one sequence are compared by. */
final class Timing {
    /** Costs that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    double cost = Scheduler.INFEASIBLE;
    long waiting;
    long start;

    void set(double newCost, long newWaiting, long newStart) {
        cost = newCost;
        waiting = newWaiting;
        start = newStart;
    }

    void copy(Timing other) {
        set(other.cost, other.waiting, other.start);
    }

    boolean beats(Timing other) {
        return other.losesTo(cost, waiting, start);
    }

    /** The cheapest wins; of equals, the one with least waiting, and then the earliest. */
    boolean losesTo(double otherCost, long otherWaiting, long otherStart) {
        return otherCost < cost * (1 - TIE)
                || (otherCost <= cost * (1 + TIE)
                        && (otherWaiting == waiting ? otherStart < start : otherWaiting < waiting));
    }
}
