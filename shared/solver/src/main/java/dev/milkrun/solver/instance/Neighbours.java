package dev.milkrun.solver.instance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * For each job, the jobs that could best stand next to it, nearest first. Nearness weighs the waiting and lateness that
 * two windows force, as well as the drive. A list is made when first asked for, so no time limit waits on all of them.
 */
public final class Neighbours {
    private static final int COUNT = 80;
    private static final int JOB_BITS = 20;
    private static final double WAITING_WEIGHT = 0.2;
    private static final double LATENESS_WEIGHT = 1;

    private final Job[] jobs;
    private final List<LegMatrix> modes;
    private final boolean windows;
    private final AtomicReferenceArray<int[]> lists;

    // One entry for each order, so that the scan of a matrix row reads nothing but arrays.
    private final int[] points;
    private final int[] owners;
    private final long[] opens;
    private final long[] closes;
    private final long[] services;

    Neighbours(Job[] jobs, Vehicle[] vehicles, boolean windows) {
        this.jobs = jobs;
        this.windows = windows;
        modes = Arrays.stream(vehicles).map(vehicle -> vehicle.legs).distinct().toList();
        lists = new AtomicReferenceArray<>(jobs.length);
        List<Node> nodes = Arrays.stream(jobs)
                .flatMap(job -> Arrays.stream(job.calls))
                .map(Job.Call::node)
                .toList();
        points = nodes.stream().mapToInt(node -> node.point).toArray();
        owners = nodes.stream().mapToInt(node -> node.job).toArray();
        opens = nodes.stream().mapToLong(node -> node.punctual.earliest).toArray();
        closes = nodes.stream().mapToLong(node -> node.punctual.latest).toArray();
        services = nodes.stream().mapToLong(node -> node.service).toArray();
    }

    public int[] of(Job job) {
        int[] list = lists.get(job.index);
        if (list == null) {
            list = nearest(job);
            lists.set(job.index, list);
        }
        return list;
    }

    /**
     * A key packs an order's distance into its high bits and its job's index into the low {@link #JOB_BITS}, so sorting
     * keys sorts by distance. A pair can have up to four keys, so with pairs more are kept than the list needs.
     */
    private int[] nearest(Job job) {
        int kept = points.length == jobs.length ? COUNT : 2 * COUNT;
        PriorityQueue<Long> keys = new PriorityQueue<>(kept + 1, Comparator.reverseOrder());
        for (Job.Call call : job.calls) {
            gather(call.node(), keys, kept);
        }
        return keys.stream()
                .mapToLong(Long::longValue)
                .sorted()
                .mapToInt(key -> (int) (key & ((1 << JOB_BITS) - 1)))
                .distinct()
                .limit(COUNT)
                .toArray();
    }

    private void gather(Node node, PriorityQueue<Long> keys, int kept) {
        LegMatrix legs = modeServing(node);
        long worst = keys.size() < kept ? Long.MAX_VALUE : keys.element();
        for (int other = 0; other < points.length; other++) {
            long drive = LegMatrix.millis(legs.leaving(node.point, points[other]));
            if (drive << JOB_BITS < worst && owners[other] != node.job) {
                long key = (drive + (windows ? mismatch(node, drive, other) : 0)) << JOB_BITS | owners[other];
                if (key < worst && keys.add(key) && keys.size() > kept) {
                    keys.remove();
                    worst = keys.element();
                }
            }
        }
    }

    private LegMatrix modeServing(Node node) {
        for (LegMatrix legs : modes) {
            if (LegMatrix.exists(legs.leaving(node.point, node.point))) {
                return legs;
            }
        }
        return modes.get(0);
    }

    private long mismatch(Node node, long drive, int other) {
        DurationSegment own = node.punctual;
        double before = mismatch(own.earliest, own.latest, node.service + drive, opens[other], closes[other]);
        double after = mismatch(opens[other], closes[other], services[other] + drive, own.earliest, own.latest);
        return (long) Math.min(Math.min(before, after), (double) TimeBase.HORIZON);
    }

    /**
     * The waiting, even when the first stop is served as late as it may be, and the lateness, even when it is served as
     * early as it may be, of a second stop that begins {@code gap} after it (Vidal et al., 2013).
     */
    private static double mismatch(long opens, long closes, long gap, long nextOpens, long nextCloses) {
        return WAITING_WEIGHT * (double) DurationSegment.positive(nextOpens - gap - closes)
                + LATENESS_WEIGHT * (double) DurationSegment.positive(opens + gap - nextCloses);
    }
}
