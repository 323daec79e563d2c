package dev.milkrun.roads.cost;

/**
 * What a path costs, how long it takes and how long it is. Of time and length, one is minimised and the other only
 * settles ties; the {@link Weighting} knows which is which.
 *
 * @param key the cost in the upper half and the tie-breaker in the lower, so that one addition sums both, and one
 *     comparison picks the same path in every algorithm
 * @param plain the measure that is minimised, without the factors that avoid and prefer roads
 */
public record Weight(long key, long plain) {
    /** The key of no path. Two keys up to this can be added without overflow, as long as one is below it. */
    public static final long NO_PATH = 1L << 62;

    public static final Weight ZERO = new Weight(0, 0);
    public static final Weight NONE = new Weight(NO_PATH, 0);

    /** About twelve days. Whatever costs more counts as closed. */
    private static final double LARGEST = NO_PATH >> Integer.SIZE;

    static Weight of(double cost, double tieBreaker, double plain) {
        if (cost < LARGEST - 1 && tieBreaker < LARGEST && plain < LARGEST) {
            return new Weight(((long) (cost + 0.5) << Integer.SIZE) | (long) (tieBreaker + 0.5), (long) (plain + 0.5));
        }
        return NONE;
    }

    public static long tieBreakerOf(long key) {
        return key & 0xFFFF_FFFFL;
    }

    /** The key of a share of a key's cost, which wins every tie. */
    public static long shareOfCost(long key, double share) {
        return (long) ((key >> Integer.SIZE) * share) << Integer.SIZE;
    }

    public boolean exists() {
        return key < NO_PATH;
    }

    public Weight plus(Weight other) {
        return exists() && key + other.key < NO_PATH ? new Weight(key + other.key, plain + other.plain) : NONE;
    }
}
