package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;

/** A route's loads. Overloads are summed over its trips and dimensions, in mean orders. */
public interface Cargo {
    static Cargo of(Instance instance) {
        double[] weights = instance.loadScale.weights;
        return instance.features.loadProfile() ? new ProfiledCargo(weights) : new TotalCargo(weights);
    }

    void refresh(Sequence sequence);

    /** Catches up with a sequence that has gained one node. */
    default void gained(Sequence sequence, Node node) {
        refresh(sequence);
    }

    double overload();

    /** How far the fullest moment is over capacity in one dimension. */
    long excess(int dimension);

    /** The least overload that an order can add, wherever it goes, unless a new renewal comes with it. */
    double leastAdded(Node order);

    /** The overload that an order adds when it follows a position. */
    double added(Node order, int after);

    /** The same when a new renewal comes with the order, just before or just after it. It can be negative. */
    double addedWithRenewal(Node order, int after, boolean renewalFirst);

    /** The overload that a pair's cargo adds by being on board as the vehicle leaves a position. */
    double addedByPair(Node first, int leaving);
}
