package dev.milkrun.solver.flat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * For each job, the jobs that could best stand next to it, nearest first. Nearness weighs the waiting and lateness that
 * two windows force, as well as the drive. A list is made when first asked for, so no time limit waits on all of them.
 */
public final class Neighbours {
    private static final int COUNT = 80;
    private static final double WAITING_WEIGHT = 0.2;
    private static final double LATENESS_WEIGHT = 1;

    private final Job[] jobs;
    private final List<Legs> modes;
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

    private int[] nearest(Job job) {
        int count = Math.min(COUNT, jobs.length - 1);
        // A key is a nearness above an owner. Keys gather until the buffer is full, and then the worse ones are cut.
        long[] keys = new long[4 * COUNT];
        int size = 0;
        long worst = Long.MAX_VALUE;
        for (Job.Call call : job.calls) {
            Node node = call.node();
            Legs legs = modeServing(node);
            for (int other = 0; other < points.length; other++) {
                long drive = Legs.millis(legs.leaving(node.point, points[other]));
                if (drive << 20 < worst && owners[other] != job.index) {
                    keys[size++] = (drive + (windows ? mismatch(node, drive, other) : 0)) << 20 | owners[other];
                    if (size == keys.length) {
                        Arrays.sort(keys);
                        size = 2 * COUNT;
                        worst = keys[size - 1];
                    }
                }
            }
        }
        Arrays.sort(keys, 0, size);
        return Arrays.stream(keys, 0, size)
                .mapToInt(key -> (int) (key & 0xFFFFF))
                .distinct()
                .limit(count)
                .toArray();
    }

    private Legs modeServing(Node node) {
        for (Legs legs : modes) {
            if (Legs.exists(legs.leaving(node.point, node.point))) {
                return legs;
            }
        }
        return modes.get(0);
    }

    private long mismatch(Node node, long drive, int other) {
        Span own = node.punctual;
        double before = mismatch(own.earliest, own.latest, node.service + drive, opens[other], closes[other]);
        double after = mismatch(opens[other], closes[other], services[other] + drive, own.earliest, own.latest);
        return (long) Math.min(Math.min(before, after), (double) Clock.HORIZON);
    }

    private static double mismatch(long opens, long closes, long gap, long nextOpens, long nextCloses) {
        return WAITING_WEIGHT * (double) Span.positive(nextOpens - gap - closes)
                + LATENESS_WEIGHT * (double) Span.positive(opens + gap - nextCloses);
    }
}
