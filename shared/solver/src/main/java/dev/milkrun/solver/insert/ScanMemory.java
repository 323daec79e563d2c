package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;

/**
 * What earlier scans found a job to cost, at least, in a route. A search tries the same job in the same route again and
 * again, and mostly learns only that it is too dear. A new entry takes the place of an old one.
 */
final class ScanMemory {
    /** Few enough entries to stay in the processor's cache. */
    private static final int SLOT_BITS = 14;

    /** All is forgotten once the price of breaking a rule has moved by this factor. */
    private static final double PRICE_DRIFT = 1.3;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final long[] keys;
    private final double[] costs;
    private PenaltyWeights prices = PenaltyWeights.STRICT;
    private long era;

    /** One that is not needed takes no room. */
    ScanMemory(boolean needed) {
        keys = new long[needed ? 1 << SLOT_BITS : 0];
        costs = new double[keys.length];
    }

    long keyOf(WorkingRoute route, Job job, PenaltyWeights now) {
        if (differ(now.violation(), prices.violation()) || differ(now.warp(), prices.warp())) {
            prices = now;
            era++;
        }
        long key = (route.fingerprint() + (era << Integer.SIZE) + job.index) * MIXER;
        return (key ^ (key >>> Integer.SIZE)) * MIXER;
    }

    private static boolean differ(double one, double other) {
        return one > PRICE_DRIFT * other || other > PRICE_DRIFT * one;
    }

    double least(long key) {
        return keys[slotOf(key)] == key ? costs[slotOf(key)] : Double.NEGATIVE_INFINITY;
    }

    void put(long key, double least) {
        keys[slotOf(key)] = key;
        costs[slotOf(key)] = least;
    }

    private static int slotOf(long key) {
        return (int) (key >>> (Long.SIZE - SLOT_BITS));
    }
}
