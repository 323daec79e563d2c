package dev.milkrun.solver.oracle;

import java.util.stream.LongStream;

/** The seeds of a property test. {@code -Dproblems=20000 -DfirstSeed=1} makes a long run. */
public final class Seeds {
    private Seeds() {}

    public static LongStream orByDefault(int count) {
        long first = Long.getLong("firstSeed", 1);
        return LongStream.range(first, first + Integer.getInteger("problems", count));
    }

    /** A problem of three to six orders, which the oracle can solve outright. */
    public static Sample small(long seed) {
        return Generator.mixed(seed, Math.min(6, 3 + Math.floorMod(seed, 5)));
    }
}
