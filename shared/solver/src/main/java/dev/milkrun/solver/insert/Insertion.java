package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to put a job into a route: an order alone, an order with a new renewal, or a pair. */
final class Insertion {
    int vehicle;
    double quote;

    /** The part of the quote that pays for overload. */
    double load;

    int count;

    /** In driving order, each with the position in the unchanged route that it follows. */
    final @Nullable Node[] nodes = new Node[2];

    final int[] after = new int[2];

    Insertion then(Node node, int position) {
        nodes[count] = node;
        after[count++] = position;
        return this;
    }

    Node node(int index) {
        return Objects.requireNonNull(nodes[index]);
    }

    void applyTo(Sequence sequence) {
        for (int index = count - 1; index >= 0; index--) {
            sequence.insert(node(index), after[index]);
        }
    }
}
