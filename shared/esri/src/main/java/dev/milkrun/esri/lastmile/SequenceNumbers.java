package dev.milkrun.esri.lastmile;

import java.util.stream.IntStream;

/** Numbers a route's orders with gaps between them, so that later orders fit in and the printed labels stay right. */
final class SequenceNumbers {
    private SequenceNumbers() {}

    /**
     * The orders' numbers, then the end depot's. If the kept numbers leave too little room, all are given anew.
     *
     * @param kept in driving order, the number that each order must keep, or 0
     */
    static int[] of(int[] kept, int gap) {
        int[] anew =
                IntStream.rangeClosed(1, kept.length + 1).map(at -> at * gap).toArray();
        if (gap == 1) {
            return anew;
        }
        int[] numbers = new int[kept.length + 1];
        long before = 0;
        for (int from = 0; from < numbers.length; ) {
            // The free orders in [from, to) share the room up to the next kept number. After the last, room is endless.
            int to = from;
            while (to < kept.length && kept[to] == 0) {
                to++;
            }
            int steps = to - from + 1;
            long next = to < kept.length ? kept[to] : before + (long) steps * gap;
            if (next - before < steps || next > Integer.MAX_VALUE) {
                return anew;
            }
            for (int step = 1; step <= steps; step++) {
                numbers[from + step - 1] = (int) (before + (next - before) * step / steps);
            }
            before = next;
            from = to + 1;
        }
        return numbers;
    }
}
