package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Window;
import java.util.Arrays;

/** The labels at one position that no other dominates. */
final class ParetoFront {

    Label[] labels = new Label[24];
    int size;

    /** Returns whether the label was kept. At most {@code width} stay for each count of breaks. */
    boolean offer(Label label, int width) {
        int kept = 0;
        int rivals = 0;
        for (int at = 0; at < size; at++) {
            Label other = labels[at];
            boolean rival = other.breaks == label.breaks;
            if (rival && other.dominates(label)) {
                return false; // Dominance is transitive, so the label has removed nothing yet.
            }
            if (!rival || !label.dominates(other)) {
                labels[kept++] = other;
                rivals += rival ? 1 : 0;
            }
        }
        size = kept;
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
        }
        labels[size++] = label;
        if (rivals >= width) {
            dropLeastPromising(label.breaks);
        }
        return true;
    }

    /** Spares the earliest label, which is the likeliest to stay feasible. */
    private void dropLeastPromising(int breaks) {
        long earliest = Window.NEVER;
        for (int at = 0; at < size; at++) {
            earliest = labels[at].breaks == breaks ? Math.min(earliest, labels[at].clock) : earliest;
        }
        int worst = size - 1;
        long worstLoss = Long.MIN_VALUE;
        for (int at = 0; at < size; at++) {
            Label label = labels[at];
            long loss = label.clock + label.lateness;
            if (label.breaks == breaks && label.clock > earliest && loss > worstLoss) {
                worst = at;
                worstLoss = loss;
            }
        }
        labels[worst] = labels[--size];
    }
}
