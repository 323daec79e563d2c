package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.SubnetworkProbe;
import dev.milkrun.roads.cost.Subnetworks;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.Network;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The stored metric that is nearest to a request's weighting, if any is near, and the way from it to the request's own. */
public final class MetricPlanner {
    /** Once a request changes more than one link in this many, weighing only round the job is likely to be quicker. */
    private static final int FEW_LINKS = 100;

    /** Probing for fragments may cost a small part of what searching the whole region would. */
    private static final int VERTICES_PER_VISIT = 8;

    /** About what probing costs for each place. A job that would use up the allowance goes straight to the whole search. */
    private static final int VISITS_A_PLACE = 20;

    private final Network network;
    private final Weighting weighting;
    private final Weighting.Signature signature;
    private final StoredMetrics stored;
    private @Nullable StoredMetric nearest;
    private BitSet changedKinds = new BitSet();

    public MetricPlanner(Network network, Weighting weighting, StoredMetrics stored) {
        this.stored = stored;
        this.network = network;
        this.weighting = weighting;
        signature = weighting.signature();
        for (StoredMetric metric : stored.all()) {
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

    /** The links that are in no {@linkplain Subnetworks fragment}, for a job with so many places. */
    public IntPredicate connectedLinks(int places) {
        for (StoredMetric metric : stored.all()) {
            if (signature.opensAlike(metric.signature())) {
                return metric.connectedLinks()::get;
            }
        }
        int allowance = network.turns().vertexCount() / VERTICES_PER_VISIT;
        return new SubnetworkProbe(network, weighting, (long) places * VISITS_A_PLACE > allowance ? 0 : allowance);
    }

    /** The costs are the weighting's with any barriers. */
    public Metric customize(RequestWeighting costs, Terminals terminals) {
        if (nearest == null) {
            return weighAfresh(costs, terminals);
        }
        int vertices = network.turns().vertexCount();
        Arcs all = new Arcs(vertices, nearest::wholeRow);
        BitSet changed = changedLinks(costs);
        if (changed.isEmpty()) {
            return new Metric(costs, all, new Arcs(vertices, nearest::neededRow));
        }
        boolean many = changed.cardinality() > network.streets().linkCount() / FEW_LINKS;
        Metric local = many ? new LocalCustomizer(costs, stored.lenient()).customize(terminals) : null;
        if (local != null) {
            return local;
        }
        new Customizer(costs, all).reweigh(network.verticesAtEndsOf(changed));
        return Metric.pruned(costs, all, terminals);
    }

    private Metric weighAfresh(RequestWeighting costs, Terminals terminals) {
        Metric local = new LocalCustomizer(costs, stored.lenient()).customize(terminals);
        if (local != null) {
            return local;
        }
        Arcs all = new Arcs(network.turns().vertexCount(), null);
        new Customizer(costs, all).weighAll();
        return Metric.pruned(costs, all, terminals);
    }

    private BitSet changedLinks(RequestWeighting costs) {
        BitSet links = costs.obstructedLinks();
        int end = changedKinds.isEmpty() ? 0 : network.streets().linkCount();
        for (int link = 0; link < end; link++) {
            if (changedKinds.get(network.streets().kindNumber(link))) {
                links.set(link);
            }
        }
        return links;
    }
}
