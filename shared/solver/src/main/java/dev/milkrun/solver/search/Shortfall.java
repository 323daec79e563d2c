package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.tour.Absentees;
import dev.milkrun.solver.tour.Tours;

/**
 * Judges a move by the jobs that it leaves out, which outrank any cost. While the plan may yet serve every job, those
 * that have been left out longest count most, so that the hard ones get in and the easy ones wait (Christiaens and
 * Vanden Berghe, 2020).
 */
final class Shortfall {
    private final Absentees absent;
    private final Job[] jobs;
    private final long[] absences;
    private int pinned;
    private long revenue;
    private int orders;
    private long waited;
    private double bulk;

    Shortfall(Tours tours) {
        absent = tours.absent;
        jobs = tours.instance.jobs;
        absences = new long[jobs.length];
    }

    /** Notes the plan before a move. */
    void note(boolean rotating) {
        pinned = absent.pinned();
        revenue = absent.revenue();
        orders = absent.orders();
        bulk = absent.bulk();
        for (int at = 0; rotating && at < absent.jobs().size(); at++) {
            absences[absent.jobs().get(at)]++;
        }
        waited = rotating ? waited() : 0;
    }

    /** Negative when the move has made things better, and zero when cost should decide. */
    int compare(boolean rotating) {
        if (absent.pinned() != pinned) {
            return Integer.compare(absent.pinned(), pinned);
        }
        if (rotating) {
            return absent.orders() < orders ? -1 : Long.compare(waited(), waited);
        }
        return absent.revenue() != revenue
                ? Long.compare(absent.revenue(), revenue)
                : Integer.compare(absent.orders(), orders);
    }

    /** The room that the move has made by leaving out bulkier jobs, in mean orders. */
    double roomMade() {
        return absent.bulk() - bulk;
    }

    private long waited() {
        long sum = 0;
        for (int at = 0; at < absent.jobs().size(); at++) {
            sum += absences[absent.jobs().get(at)];
        }
        return sum;
    }
}
