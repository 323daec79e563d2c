package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One trip as a travelling salesman's tour, with the local search that suits a long one: reversing a stretch (2-opt) and
 * swapping two that follow each other (Or-opt, of any length). The second turns nothing round, so it suits one-way streets.
 * Stop 0 stands for the depots at both ends, and stays first.
 */
final class Tour {
    /** How many neighbours are tried for the first new leg of a move, and for the second. */
    private static final int BREADTH = 24;

    private static final int SECOND_BREADTH = 8;

    private final Vehicle vehicle;
    private final int[] points;
    private final int endPoint;
    private final int[][] neighbours;
    private final double leastGain;
    private final int size;
    private final int[] order;
    private final int[] position;
    private final int[] kept;
    private final IntList active = new IntList();
    private final boolean[] isActive;
    private int firstChanged;
    private int lastChanged;
    private double gain;

    /**
     * @param points of each stop, in the order in which they now stand
     * @param neighbours of each stop, nearest first
     */
    Tour(Vehicle vehicle, int[] points, int endPoint, int[][] neighbours, double leastGain) {
        this.vehicle = vehicle;
        this.points = points;
        this.endPoint = endPoint;
        this.neighbours = neighbours;
        this.leastGain = leastGain;
        size = points.length;
        order = IntStream.range(0, size).toArray();
        position = order.clone();
        kept = order.clone();
        isActive = new boolean[size];
        firstChanged = size;
    }

    int stopAt(int at) {
        return order[at == size ? 0 : at];
    }

    int positionOf(int stop) {
        return position[stop];
    }

    void wake(int stop) {
        if (!isActive[stop]) {
            isActive[stop] = true;
            active.add(stop);
        }
    }

    /** Turns A B C D E into A D C B E, which no single move can undo. Each cut follows a position, and they ascend. */
    void doubleBridge(int first, int second, int third, int fourth) {
        swap(first, second, fourth);
        swap(first, first + third - second, first + fourth - second);
    }

    /** Moves until no stop that is awake has a gain to offer. Returns the gain since the last keep or undo. */
    double descend(Effort effort) {
        while (!active.isEmpty()) {
            int stop = active.removeLast();
            isActive[stop] = false;
            effort.spend(2 * BREADTH);
            if (!effort.isOver() && !improveLeaving(stop)) {
                improveArriving(stop);
            }
        }
        return gain;
    }

    void keep() {
        settle(order, kept);
    }

    void undo() {
        settle(kept, order);
    }

    private void settle(int[] from, int[] to) {
        for (int at = firstChanged; at <= lastChanged; at++) {
            to[at] = from[at];
            position[from[at]] = at;
        }
        firstChanged = size;
        lastChanged = 0;
        gain = 0;
    }

    /** Tries to put a neighbour straight after a stop. As Lin and Kernighan do, it goes on only while it is gaining. */
    private boolean improveLeaving(int stop) {
        int at = position[stop];
        for (int rank = 0; rank < Math.min(BREADTH, neighbours[stop].length); rank++) {
            int next = position[neighbours[stop][rank]];
            double sofar = leg(at, at + 1) - leg(at, next);
            if (sofar <= 0) {
                return false;
            }
            if (reverseIfCheaper(Math.min(at, next) + 1, Math.max(at, next)) || swapIfCheaper(at, next, sofar)) {
                return true;
            }
        }
        return false;
    }

    private void improveArriving(int stop) {
        int at = position[stop];
        for (int rank = 0; at > 0 && rank < Math.min(BREADTH, neighbours[stop].length); rank++) {
            int other = position[neighbours[stop][rank]];
            if (leg(at - 1, at) <= leg(other, at) || reverseIfCheaper(Math.min(at, other), Math.max(at, other) - 1)) {
                return;
            }
        }
    }

    /** With a new leg from {@code at} to {@code next}, the stop before that needs a new successor, between there and {@code at}. */
    private boolean swapIfCheaper(int at, int next, double sofar) {
        int[] near = neighbours[order[next - 1]];
        for (int rank = 0; rank < Math.min(SECOND_BREADTH, near.length); rank++) {
            int third = position[near[rank]];
            double more = sofar + leg(next - 1, next) - leg(next - 1, third);
            if (more <= 0) {
                return false;
            }
            boolean between = next < at ? next < third && third <= at : next < third || third <= at;
            if (between && more + leg(third - 1, third) - leg(third - 1, at + 1) > leastGain) {
                int[] cuts = {at, next - 1, third - 1};
                Arrays.sort(cuts);
                swap(cuts[0], cuts[1], cuts[2]);
                return true;
            }
        }
        return false;
    }

    /** Swaps the stretch between the first two cuts with that between the last two. */
    private void swap(int first, int second, int third) {
        gain += leg(first, first + 1)
                + leg(second, second + 1)
                + leg(third, third + 1)
                - leg(first, second + 1)
                - leg(third, first + 1)
                - leg(second, third + 1);
        wakeAround(first);
        wakeAround(second);
        wakeAround(third);
        int[] moved = Arrays.copyOfRange(order, first + 1, second + 1);
        System.arraycopy(order, second + 1, order, first + 1, third - second);
        System.arraycopy(moved, 0, order, third + 1 - moved.length, moved.length);
        renumber(first + 1, third);
    }

    private boolean reverseIfCheaper(int from, int to) {
        if (from >= to) {
            return false;
        }
        double saved = leg(from - 1, from) + leg(to, to + 1) - leg(from - 1, to) - leg(from, to + 1);
        if (saved <= leastGain) {
            return false;
        }
        for (int at = from; at < to && !vehicle.legs.isSymmetric(); at++) {
            saved += leg(at, at + 1) - leg(at + 1, at);
        }
        if (saved <= leastGain) {
            return false;
        }
        gain += saved;
        wakeAround(from - 1);
        wakeAround(to);
        for (int low = from, high = to; low < high; low++, high--) {
            int stop = order[low];
            order[low] = order[high];
            order[high] = stop;
        }
        renumber(from, to);
        return true;
    }

    private void wakeAround(int cut) {
        wake(order[cut]);
        wake(stopAt(cut + 1));
    }

    private void renumber(int from, int to) {
        for (int at = from; at <= to; at++) {
            position[order[at]] = at;
        }
        firstChanged = Math.min(firstChanged, from);
        lastChanged = Math.max(lastChanged, to);
    }

    /** The cost of driving from one position to another. */
    private double leg(int from, int to) {
        return vehicle.cost(vehicle.legs.leaving(points[order[from]], to == size ? endPoint : points[order[to]]));
    }
}
