package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The jobs that a working plan leaves out, with what they add up to. */
public final class UnassignedJobs {
    private static final double MOST_REVENUE_UNITS = 1e15;

    private final Job[] jobs;
    private final double revenueScale;
    private final double meanRevenue;
    private final IntList members = new IntList();
    private final int[] slots;
    private int pinned;
    private long revenue;
    private int orders;
    private double bulk;

    UnassignedJobs(Job[] jobs) {
        this.jobs = jobs;
        slots = new int[jobs.length];
        double total = Arrays.stream(jobs).mapToDouble(job -> job.revenue).sum();
        meanRevenue = total / Math.max(1, jobs.length);
        // The largest power of ten that keeps the sum of all revenues a whole number that a double holds exactly.
        revenueScale = total == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(MOST_REVENUE_UNITS / total)));
    }

    void add(int job) {
        slots[job] = members.size();
        members.add(job);
        count(jobs[job], 1);
    }

    void remove(int job) {
        int moved = members.removeLast();
        if (moved != job) {
            members.set(slots[job], moved);
            slots[moved] = slots[job];
        }
        count(jobs[job], -1);
    }

    private void count(Job job, int sign) {
        pinned += job.isPinned() ? sign : 0;
        revenue += job.revenue == 0 ? 0 : sign * Math.round(job.revenue * revenueScale);
        orders += sign * job.calls.length;
        bulk += sign * job.bulk;
    }

    /** In no particular order, and not to be changed. */
    public IntList jobs() {
        return members;
    }

    /** Pinned jobs first, then the richest, and then by a key. */
    public List<Job> byPriority(ToDoubleFunction<Job> then) {
        return Arrays.stream(members.toArray())
                .sorted()
                .mapToObj(job -> jobs[job])
                .sorted(Comparator.<Job, Boolean>comparing(job -> !job.isPinned())
                        .thenComparingDouble(job -> -job.revenue)
                        .thenComparingDouble(then))
                .toList();
    }

    /** Their revenue, in mean jobs' revenues. */
    public double revenueInJobs() {
        return revenue == 0 ? 0 : (double) revenue / revenueScale / meanRevenue;
    }

    public int pinned() {
        return pinned;
    }

    public long revenue() {
        return revenue;
    }

    public double bulk() {
        return bulk;
    }

    public int orders() {
        return orders;
    }
}
