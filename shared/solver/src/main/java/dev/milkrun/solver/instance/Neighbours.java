package dev.milkrun.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;

/**
 * For each job, the jobs that could best stand next to it, nearest first. Nearness weighs the waiting and lateness that
 * two windows force, as well as the drive. Two pairs are near when both their ends are. Only a few orders of each
 * door are listed, so that a block of flats does not crowd out the streets round it.
 * A list is made when first asked for, so no time limit waits on all of them.
 */
public final class Neighbours {
    private static final int COUNT = 80;
    private static final int JOB_BITS = 20;
    private static final double WAITING_WEIGHT = 0.2;
    private static final double LATENESS_WEIGHT = 1;

    private final Job[] jobs;
    private final Doors doors;
    private final List<LegMatrix> modes;
    private final boolean windows;
    private final AtomicReferenceArray<int[]> lists;

    // One entry for each order, so that the scan of a matrix row reads nothing but arrays. A job's first has its index.
    private final int[] points;
    private final long[] opens;
    private final long[] closes;
    private final long[] services;

    /** For each job, the entry of its last order. */
    private final int[] lasts;

    Neighbours(Job[] jobs, Doors doors, Vehicle[] vehicles, boolean windows) {
        this.jobs = jobs;
        this.doors = doors;
        this.windows = windows;
        modes = Arrays.stream(vehicles).map(vehicle -> vehicle.legs).distinct().toList();
        lists = new AtomicReferenceArray<>(jobs.length);
        List<Node> nodes = Arrays.stream(jobs).map(Job::lead).collect(Collectors.toCollection(ArrayList::new));
        lasts = new int[jobs.length];
        for (Job job : jobs) {
            lasts[job.index] = job.isPair() ? nodes.size() : job.index;
            if (job.isPair()) {
                nodes.add(job.calls[1].node());
            }
        }
        points = nodes.stream().mapToInt(node -> node.point).toArray();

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

    /** A key packs a job's distance into its high bits and its index into the low {@link #JOB_BITS}, so keys sort by distance. */
    private int[] nearest(Job job) {
        LegMatrix legs = modeServing(job.lead());
        Nearest keys = new Nearest();
        for (int other = 0; other < jobs.length; other++) {
            if (other != job.index && doors.standsForItsDoor(other, job.index)) {
                keys.offer(betweenJobs(legs, job.index, other, keys.worst >> JOB_BITS) << JOB_BITS | other);
            }
        }
        keys.trim();
        return Arrays.stream(keys.values, 0, keys.size)
                .mapToInt(key -> (int) (key & ((1 << JOB_BITS) - 1)))
                .toArray();
    }

    /** A distance of more than {@code far} may come out too low, but still more than that. */
    private long betweenJobs(LegMatrix legs, int job, int other, long far) {
        if (lasts[job] != job && lasts[other] != other) {
            long firsts = betweenOrders(legs, job, other, 2 * far + 1);
            return (firsts + betweenOrders(legs, lasts[job], lasts[other], 2 * far + 1 - firsts)) / 2;
        }
        long firsts = betweenOrders(legs, job, other, far);
        return lasts[job] == job && lasts[other] == other
                ? firsts
                : Math.min(firsts, betweenOrders(legs, lasts[job], lasts[other], far));
    }

    private long betweenOrders(LegMatrix legs, int order, int other, long far) {
        long drive = LegMatrix.millis(legs.leaving(points[order], points[other]));
        if (!windows || drive > far) {
            return drive;
        }
        double mismatch = Math.min(mismatch(order, drive, other), mismatch(other, drive, order));
        return drive + (long) Math.min(mismatch, (double) TimeBase.HORIZON);
    }

    /** The lowest keys so far. It gathers twice as many as it keeps before it sorts them. */
    private static final class Nearest {
        final long[] values = new long[2 * COUNT];
        int size;
        long worst = Long.MAX_VALUE;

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
            size = Math.min(size, COUNT);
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

    /**
     * The waiting, even when the first stop is served as late as it may be, and the lateness, even when it is served as
     * early as it may be, of a second stop that follows it (Vidal et al., 2013).
     */
    private double mismatch(int first, long drive, int second) {
        long gap = services[first] + drive;
        return WAITING_WEIGHT * (double) DurationSegment.positive(opens[second] - gap - closes[first])
                + LATENESS_WEIGHT * (double) DurationSegment.positive(opens[first] + gap - closes[second]);
    }
}
