package dev.milkrun.roads.network;

/** A constant that is stored as one bit of a mask. New constants go last, or the region's format changes. */
public interface Flag {
    int ordinal();

    default int bit() {
        return 1 << ordinal();
    }

    default boolean isIn(int mask) {
        return (mask & bit()) != 0;
    }
}
