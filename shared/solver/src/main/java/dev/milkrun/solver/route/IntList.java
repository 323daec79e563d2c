package dev.milkrun.solver.route;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A list of ints that allocates only to grow. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int at) {
        return values[at];
    }

    public void set(int at, int value) {
        values[at] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    /** The last value takes the place of this one, which must be in the list. */
    public void removeValue(int value) {
        int at = 0;
        while (values[at] != value) {
            at++;
        }
        values[at] = values[--size];
    }

    public void clear() {
        size = 0;
    }

    public boolean contains(int value) {
        for (int at = 0; at < size; at++) {
            if (values[at] == value) {
                return true;
            }
        }
        return false;
    }

    public int any(SplittableRandom random) {
        return values[random.nextInt(size)];
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
