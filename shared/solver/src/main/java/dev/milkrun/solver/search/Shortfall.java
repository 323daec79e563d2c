package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.UnassignedJobs;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;

/** Judges a move by the jobs that it leaves out, against the plan as it was before the move. */
final class Shortfall {
    /** Where orders earn revenue, what one more order counts for beside a mean job's revenue. */
    private static final double ORDER_BESIDE_REVENUE = 0.02;

    private final UnassignedJobs unassigned;
    private final Job[] jobs;
    private final double perOrder;
    /** For each job, in how many moves it has been left out. */
    private final long[] absences;

    private int pinned;
    private long revenue;
    private int orders;
    private double value;
    private long waited;
    private double bulk;
    private int ordersToGain;
    private long absencesToGain;

    Shortfall(WorkingSolution solution) {
        unassigned = solution.unassigned;
        jobs = solution.instance.jobs;
        absences = new long[jobs.length];
        perOrder = Arrays.stream(jobs).anyMatch(job -> job.revenue > 0) ? ORDER_BESIDE_REVENUE : 1;
    }

    /** Notes the plan before a move. */
    void note(boolean countAbsences) {
        pinned = unassigned.pinned();
        revenue = unassigned.revenue();
        orders = unassigned.orders();
        value = value();
        bulk = unassigned.bulk();
        for (int at = 0; countAbsences && at < unassigned.jobs().size(); at++) {
            absences[unassigned.jobs().get(at)]++;
        }
        waited = countAbsences ? waited() : 0;
    }

    /** Notes the left-out jobs that a move will try to serve, which are all that it can gain. */
    void offer(IntList tried) {
        ordersToGain = 0;
        absencesToGain = 0;
        for (int at = 0; at < tried.size(); at++) {
            ordersToGain += jobs[tried.get(at)].calls.length;
            absencesToGain += absences[tried.get(at)];
        }
    }

    /**
     * Counts a job that the move has not placed. Returns whether the move can no longer serve more, and is sure to leave out
     * jobs that have waited longer by so many moves.
     */
    boolean staysOut(Job job, double longer) {
        ordersToGain -= job.calls.length;
        absencesToGain -= absences[job.index];
        return pinned == 0 && ordersToGain <= 0 && absencesToGain < -longer;
    }

    /** Negative when the move has put in more pinned jobs. */
    int comparePins() {
        return Integer.compare(unassigned.pinned(), pinned);
    }

    /** Negative when it has served more, as the score ranks that. */
    int compareService() {
        return unassigned.revenue() != revenue
                ? Long.compare(unassigned.revenue(), revenue)
                : Integer.compare(unassigned.orders(), orders);
    }

    /**
     * Negative when it leaves out fewer jobs, or those that have waited less. So the hard ones get in and the easy ones
     * wait (Christiaens and Vanden Berghe, 2020).
     */
    int compareAbsences() {
        return moreOrders() < 0 ? -1 : Long.signum(moreWaiting());
    }

    int moreOrders() {
        return unassigned.orders() - orders;
    }

    /** How many more moves the jobs that it leaves out have waited. */
    long moreWaiting() {
        return waited() - waited;
    }

    /** How much more it leaves out, in mean jobs. */
    double loss() {
        return value() - value;
    }

    /** The room that it has made by leaving out bulkier jobs, in mean orders. */
    double roomMade() {
        return unassigned.bulk() - bulk;
    }

    private double value() {
        return unassigned.revenueInJobs() + perOrder * unassigned.orders();
    }

    private long waited() {
        long sum = 0;
        for (int at = 0; at < unassigned.jobs().size(); at++) {
            sum += absences[unassigned.jobs().get(at)];
        }
        return sum;
    }
}
