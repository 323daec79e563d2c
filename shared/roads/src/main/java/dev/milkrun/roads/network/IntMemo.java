package dev.milkrun.roads.network;

import java.util.function.IntUnaryOperator;

/**
 * Remembers a function's values, none of them negative, for the numbers below a limit. It allocates a block at a time, so
 * a small job pays little in a large region. Threads that race lose no more than a remembered value.
 */
final class IntMemo {
    private static final int BLOCK_SHIFT = 12;
    private static final int BLOCK_SIZE = 1 << BLOCK_SHIFT;

    private final IntUnaryOperator function;
    /** Each value plus one, so that zero means unknown. */
    private final int[][] blocks;

    IntMemo(int limit, IntUnaryOperator function) {
        this.function = function;
        blocks = new int[(limit >> BLOCK_SHIFT) + 1][];
    }

    int get(int number) {
        int[] block = blocks[number >> BLOCK_SHIFT];
        int known = block == null ? 0 : block[number & (BLOCK_SIZE - 1)];
        return known > 0 ? known - 1 : compute(number);
    }

    private int compute(int number) {
        int[] block = blocks[number >> BLOCK_SHIFT];
        if (block == null) {
            block = new int[BLOCK_SIZE];
            blocks[number >> BLOCK_SHIFT] = block;
        }
        int value = function.applyAsInt(number);
        block[number & (BLOCK_SIZE - 1)] = value + 1;
        return value;
    }
}
