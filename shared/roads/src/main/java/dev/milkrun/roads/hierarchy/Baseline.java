package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Costs;
import dev.milkrun.roads.cost.Fragments;
import dev.milkrun.roads.cost.Tariff;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored metric that is nearest to a request's tariff, if any is near, and the way from it to the request's own. */
public final class Baseline {
    private final Network network;
    private final Tariff tariff;
    private final Tariff.Signature signature;
    private @Nullable StoredMetric nearest;
    private BitSet changedKinds = new BitSet();

    public Baseline(Network network, Tariff tariff, List<StoredMetric> stored) {
        this.network = network;
        this.tariff = tariff;
        signature = tariff.signature();
        for (StoredMetric metric : stored) {
            // Other turning rules change every junction, which leaves nothing to reuse.
            if (signature.turnsAlike(metric.signature())) {
                BitSet kinds = signature.kindsPricedOtherwise(metric.signature());
                if (nearest == null || kinds.cardinality() < changedKinds.cardinality()) {
                    nearest = metric;
                    changedKinds = kinds;
                }
            }
        }
    }

    /** The links that are in no {@linkplain Fragments fragment}. */
    public BitSet connectedLinks() {
        return nearest != null && signature.opensAlike(nearest.signature())
                ? nearest.connectedLinks()
                : Fragments.connectedLinks(network, tariff);
    }

    /** A metric for paths between these ends. The costs are the tariff's with any barriers. */
    public Metric customize(Costs costs, List<PathEnd> ends) {
        int vertices = network.turns().vertexCount();
        Arcs all = new Arcs(vertices, nearest == null ? null : nearest::wholeRow);
        if (nearest == null) {
            new Customizer(costs, all).weighAll();
        } else {
            int[] changed = verticesAtEndsOf(changedLinks(costs));
            if (changed.length == 0) {
                return new Metric(costs, all, new Arcs(vertices, nearest::neededRow));
            }
            new Customizer(costs, all).reweigh(changed);
        }
        int[] searched = network.tree().withAncestors(PathEnd.verticesOf(ends));
        return new Metric(costs, all, Pruner.prune(network, all, searched));
    }

    private BitSet changedLinks(Costs costs) {
        BitSet links = costs.obstructedLinks();
        int end = changedKinds.isEmpty() ? 0 : network.streets().linkCount();
        for (int link = 0; link < end; link++) {
            if (changedKinds.get(network.streets().kindNumber(link))) {
                links.set(link);
            }
        }
        return links;
    }

    /** Closing a street can make a dead end of its neighbour, so every turn at both its junctions may change. */
    private int[] verticesAtEndsOf(BitSet links) {
        Streets streets = network.streets();
        BitSet vertices = new BitSet();
        for (int link = links.nextSetBit(0); link >= 0; link = links.nextSetBit(link + 1)) {
            for (int junction : new int[] {streets.start(link), streets.end(link)}) {
                for (int exit : streets.exits(junction)) {
                    addVertices(exit, vertices);
                    addVertices(Streets.reverse(exit), vertices);
                }
            }
        }
        return vertices.isEmpty() ? new int[0] : vertices.stream().toArray();
    }

    private void addVertices(int link, BitSet vertices) {
        TurnGraph turns = network.turns();
        for (int vertex = turns.vertexOf(link); vertex != TurnGraph.NO_VERTEX; vertex = turns.nextCopy(vertex)) {
            vertices.set(vertex);
        }
    }
}
