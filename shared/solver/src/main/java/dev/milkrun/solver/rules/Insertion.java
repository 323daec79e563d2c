package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One way to put a job into a route: an order alone, an order beside a new renewal, or a pair. Scans reuse it. */
public final class Insertion {
    public int vehicle;
    /** What it is expected to add to the plan's value. */
    public double estimate;

    private int count;
    private final @Nullable Node[] nodes = new Node[2];
    private final int[] after = new int[2];

    /** Becomes one node, which follows a position of the unchanged route. */
    public Insertion of(Node node, int position) {
        count = 0;
        return then(node, position);
    }

    /** Gains a second node, further along. */
    public Insertion then(Node node, int position) {
        nodes[count] = node;
        after[count++] = position;
        return this;
    }

    public void copy(Insertion other) {
        count = other.count;
        for (int index = 0; index < count; index++) {
            nodes[index] = other.nodes[index];
            after[index] = other.after[index];
        }
    }

    public int count() {
        return count;
    }

    public Node node(int index) {
        return Objects.requireNonNull(nodes[index]);
    }

    public int after(int index) {
        return after[index];
    }

    /** The order, or the pair's first. */
    public Node order() {
        return node(renewsFirst() ? 1 : 0);
    }

    public boolean isPair() {
        return node(0).kind == Node.Kind.PAIR_FIRST;
    }

    public boolean renewsFirst() {
        return !node(0).isOrder();
    }

    public boolean renewsAfter() {
        return !node(count - 1).isOrder();
    }

    /** The sum of a measure over the new legs that replace the one leaving a position, less that leg's own. */
    long detour(Sequence route, int position, LongUnaryOperator measure) {
        LegMatrix legs = route.vehicle.legs;
        long added = -measure.applyAsLong(route.legs[position]);
        int from = route.points[position];
        for (int index = 0; index < count; index++) {
            if (after[index] == position) {
                added += measure.applyAsLong(legs.arriving(from, node(index).point));
                from = node(index).point;
            }
        }
        return added + measure.applyAsLong(legs.leaving(from, route.points[position + 1]));
    }

    /** The same over all the legs that it replaces. */
    long detour(Sequence route, LongUnaryOperator measure) {
        int last = after[count - 1];
        return detour(route, after[0], measure) + (last == after[0] ? 0 : detour(route, last, measure));
    }

    public void applyTo(Sequence sequence) {
        for (int index = count - 1; index >= 0; index--) {
            sequence.insert(node(index), after[index]);
        }
    }
}
