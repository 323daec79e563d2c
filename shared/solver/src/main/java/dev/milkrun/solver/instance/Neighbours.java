package dev.milkrun.solver.instance;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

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
        opens = nodes.stream().mapToLong(this::opens).toArray();
        closes = nodes.stream().mapToLong(this::closes).toArray();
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
        Nearest keys = new Nearest(kept);
        for (Job.Call call : job.calls) {
            gather(call.node(), keys);
        }
        keys.trim();
        IntStream near = Arrays.stream(keys.values, 0, keys.size).mapToInt(key -> (int) (key & ((1 << JOB_BITS) - 1)));
        return (points.length == jobs.length ? near : near.distinct().limit(COUNT)).toArray();
    }

    private void gather(Node node, Nearest keys) {
        LegMatrix legs = modeServing(node);
        for (int other = 0; other < points.length; other++) {
            long drive = LegMatrix.millis(legs.leaving(node.point, points[other]));
            if (drive << JOB_BITS < keys.worst && owners[other] != node.job) {
                keys.offer((drive + (windows ? mismatch(node, drive, other) : 0)) << JOB_BITS | owners[other]);
            }
        }
    }

    /** The lowest keys so far. It gathers twice as many as it keeps before it sorts them. */
    private static final class Nearest {
        final long[] values;
        int size;
        long worst = Long.MAX_VALUE;

        Nearest(int kept) {
            values = new long[2 * kept];
        }

        void offer(long key) {
            if (key < worst) {
                values[size++] = key;
                if (size == values.length) {
                    trim();
                    worst = values[size - 1];
                }
            }
        }

        void trim() {
            Arrays.sort(values, 0, size);
            size = Math.min(size, values.length / 2);
        }
    }

    /** Often only one order of a pair has a window, and the ride then gives the other one too. */
    private long opens(Node node) {
        Job job = jobs[node.job];
        return switch (node.kind) {
            case PAIR_FIRST -> Math.max(node.punctual.earliest, job.calls[1].node().punctual.earliest - job.maxRide);
            case PAIR_SECOND ->
                Math.max(node.punctual.earliest, job.lead().punctual.earliestEnd());
            default -> node.punctual.earliest;
        };
    }

    private long closes(Node node) {
        return node.kind == Node.Kind.PAIR_FIRST
                ? Math.min(node.punctual.latest, jobs[node.job].calls[1].node().punctual.latest - node.service)
                : Math.min(node.punctual.latest, node.allowed.latest);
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
        long opening = opens(node);
        long close = closes(node);
        double before = mismatch(opening, close, node.service + drive, opens[other], closes[other]);
        double after = mismatch(opens[other], closes[other], services[other] + drive, opening, close);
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
