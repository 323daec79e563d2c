package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.network.EliminationTree;

/** A hierarchy that is weighed for one request. It serves only the terminals that it was customized for. */
public final class Metric {
    final RequestWeighting costs;
    final EliminationTree tree;
    /** For unpacking shortcuts. */
    final Arcs all;
    /** For searching. */
    final Arcs needed;

    Metric(RequestWeighting costs, Arcs all, Arcs needed) {
        this.costs = costs;
        this.tree = costs.network().tree();
        this.all = all;
        this.needed = needed;
    }

    static Metric pruned(RequestWeighting costs, Arcs all, Terminals terminals) {
        int[] searched = costs.network().tree().withAncestors(terminals.vertices());
        return new Metric(costs, all, WitnessPruner.prune(costs.network(), all, searched));
    }
}
