package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.UnassignedJobs;
import dev.milkrun.solver.route.WorkingSolution;

/**
 * Judges a move by the jobs that it leaves out, which outrank any cost. While the plan may yet serve every job, those
 * that have been left out longest count most, so that the hard ones get in and the easy ones wait (Christiaens and
 * Vanden Berghe, 2020).
 */
final class Shortfall {
    private final UnassignedJobs unassigned;
    private final Job[] jobs;
    private final long[] absences;
    private int pinned;
    private long revenue;
    private int orders;
    private long waited;
    private double bulk;

    Shortfall(WorkingSolution solution) {
        unassigned = solution.unassigned;
        jobs = solution.instance.jobs;
        absences = new long[jobs.length];
    }

    /** Notes the plan before a move. */
    void note(boolean rotating) {
        pinned = unassigned.pinned();
        revenue = unassigned.revenue();
        orders = unassigned.orders();
        bulk = unassigned.bulk();
        for (int at = 0; rotating && at < unassigned.jobs().size(); at++) {
            absences[unassigned.jobs().get(at)]++;
        }
        waited = rotating ? waited() : 0;
    }

    /** Negative when the move has made things better, and zero when cost should decide. */
    int compare(boolean rotating) {
        if (unassigned.pinned() != pinned) {
            return Integer.compare(unassigned.pinned(), pinned);
        }
        if (rotating) {
            return unassigned.orders() < orders ? -1 : Long.compare(waited(), waited);
        }
        return unassigned.revenue() != revenue
                ? Long.compare(unassigned.revenue(), revenue)
                : Integer.compare(unassigned.orders(), orders);
    }

    /** The room that the move has made by leaving out bulkier jobs, in mean orders. */
    double roomMade() {
        return unassigned.bulk() - bulk;
    }

    private long waited() {
        long sum = 0;
        for (int at = 0; at < unassigned.jobs().size(); at++) {
            sum += absences[unassigned.jobs().get(at)];
        }
        return sum;
    }
}
