package dev.milkrun.roads.cost;

/**
 * What a path costs, how long it is and how long it takes.
 *
 * @param key the cost that paths minimise in the upper half and the ticks in the lower, so that one addition sums both
 *     and one comparison settles a tie in cost by length, the same way in every algorithm
 */
public record Weight(long key, long millis) {
    /** The key of no path. Two keys up to this can be added without overflow, as long as one is below it. */
    public static final long NO_PATH = 1L << 62;

    public static final Weight ZERO = new Weight(0, 0);
    public static final Weight NONE = new Weight(NO_PATH, 0);

    /** About twelve days or 100,000 km. Whatever costs more counts as closed. */
    private static final double LARGEST = NO_PATH >> Integer.SIZE;

    static Weight of(double cost, double millis, double ticks) {
        if (cost < LARGEST - 1 && millis < LARGEST && ticks < LARGEST) {
            return new Weight(((long) (cost + 0.5) << Integer.SIZE) | (long) (ticks + 0.5), (long) (millis + 0.5));
        }
        return NONE;
    }

    public static long ticksOf(long key) {
        return key & 0xFFFF_FFFFL;
    }

    public boolean exists() {
        return key < NO_PATH;
    }

    public long ticks() {
        return ticksOf(key);
    }

    public Weight plus(Weight other) {
        return exists() && key + other.key < NO_PATH ? new Weight(key + other.key, millis + other.millis) : NONE;
    }
}
