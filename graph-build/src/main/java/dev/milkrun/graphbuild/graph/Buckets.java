package dev.milkrun.graphbuild.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Numbered items, listed by the group that each belongs to. */
final class Buckets {
    /** Where each group begins in {@link #items}, and where the last ends. */
    final int[] first;

    final int[] items;

    /** An item whose group is negative is left out. */
    Buckets(int groupCount, int itemCount, IntUnaryOperator groupOf) {
        first = new int[groupCount + 1];
        for (int item = 0; item < itemCount; item++) {
            int group = groupOf.applyAsInt(item);
            if (group >= 0) {
                first[group + 1]++;
            }
        }
        for (int group = 0; group < groupCount; group++) {
            first[group + 1] += first[group];
        }
        items = new int[first[groupCount]];
        int[] next = first.clone();
        for (int item = 0; item < itemCount; item++) {
            int group = groupOf.applyAsInt(item);
            if (group >= 0) {
                items[next[group]++] = item;
            }
        }
    }

    int size(int group) {
        return first[group + 1] - first[group];
    }

    int[] of(int group) {
        return Arrays.copyOfRange(items, first[group], first[group + 1]);
    }
}
