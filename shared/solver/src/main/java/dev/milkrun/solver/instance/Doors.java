package dev.milkrun.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Groups the orders that one call could serve: those at the same place, with the same hours. A pair has a door to itself.
 */
public final class Doors {
    /** The legs to a few points tell nearly all places apart, so few orders need to be compared with each other. */
    private static final int LANDMARKS = 4;

    private static final int STAND_INS = 2;

    private record Signature(List<Long> legs, Window hours) {}

    /** For each job, the jobs at its door, the least bulky first. They share one array. */
    private final int[][] jobsAt;

    private final int[] ranks;
    private final boolean anyIsMixed;
    private int count;

    Doors(Job[] jobs, Vehicle[] vehicles) {
        jobsAt = new int[jobs.length][];
        ranks = new int[jobs.length];
        Map<Signature, List<Job>> alike = new HashMap<>();
        for (Job job : jobs) {
            if (job.isPair() || vehicles.length == 0 || !LegMatrix.exists(leg(vehicles[0], job, job))) {
                add(job.index);
            } else {
                List<Long> legs = IntStream.range(0, LANDMARKS)
                        .mapToObj(mark -> leg(vehicles[0], job, jobs[mark * jobs.length / LANDMARKS]))
                        .toList();
                alike.computeIfAbsent(new Signature(legs, job.lead().hull), none -> new ArrayList<>())
                        .add(job);
            }
        }
        for (List<Job> left : alike.values()) {
            while (!left.isEmpty()) {
                Job first = left.get(0);
                add(left.stream()
                        .filter(job -> job.index == first.index || leg(vehicles[0], first, job) == 0)
                        .sorted(Comparator.comparingDouble(job -> job.bulk))
                        .mapToInt(job -> job.index)
                        .toArray());
                left.removeIf(job -> jobsAt[job.index] != null);
            }
        }
        anyIsMixed = Arrays.stream(jobs)
                .anyMatch(job -> job.bulk != jobs[of(job.index)].bulk || job.revenue != jobs[of(job.index)].revenue);
    }

    private static long leg(Vehicle vehicle, Job from, Job to) {
        return vehicle.legs.leaving(from.lead().point, to.lead().point);
    }

    private void add(int... door) {
        for (int rank = 0; rank < door.length; rank++) {
            jobsAt[door[rank]] = door;
            ranks[door[rank]] = rank;
        }
        count++;
    }

    public boolean anyIsShared() {
        return count < jobsAt.length;
    }

    /** Whether the orders at some door differ in size or revenue. */
    public boolean anyIsMixed() {
        return anyIsMixed;
    }

    public double jobsPerDoor() {
        return count == 0 ? 1 : (double) jobsAt.length / count;
    }

    /** A door goes by the index of its first job. */
    public int of(int job) {
        return jobsAt[job][0];
    }

    /** The jobs at a job's door, itself among them. Not to be changed. */
    public int[] jobsWith(int job) {
        return jobsAt[job];
    }

    public boolean areSame(int job, int other) {
        return of(job) == of(other);
    }

    /** Whether a job is one of the few that stand for its door among another's neighbours. The jobs at a door take turns. */
    boolean standsForItsDoor(int job, int seenFrom) {
        int size = jobsAt[job].length;
        return size <= STAND_INS
                || Math.floorMod(ranks[job] - (areSame(job, seenFrom) ? ranks[seenFrom] + 1 : seenFrom), size)
                        < STAND_INS;
    }
}
