package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.Streets;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Weighs only the streets round a job, so that a vehicle of its own does not cost a pass over a whole country.
 *
 * <p>The rest of the region keeps the weights of the most lenient mode, which no vehicle beats, and its arcs are marked.
 * If no cheapest path between the job's ends takes a marked arc even at those prices, then none would at the true ones,
 * and the metric is exact. If one does, the vicinity grows.
 */
final class LocalCustomizer {
    /** A plain measure that no true path has. Any sum that holds it is too large for a matrix cell, which is how a marked path is seen. */
    private static final long MARK = Integer.MAX_VALUE;
    /** Allows for the rounding of each link's weight. */
    private static final double SAFETY = 0.99;

    private static final double LEAST_MARGIN_DEGREES = 0.01;
    /** The first margin, as a share of the job's own width. */
    private static final double MARGIN_SHARE = 0.15;

    private static final int MARGIN_GROWTH = 3;
    /** The proof costs a matrix, so a vicinity is tried only while the region is this many times its size. */
    private static final int LEAST_SAVING = 3;

    private final RequestWeighting costs;
    private final Network network;
    private final StoredMetric lenient;
    private final double share;

    LocalCustomizer(RequestWeighting costs, StoredMetric lenient) {
        this.costs = costs;
        this.network = costs.network();
        this.lenient = lenient;
        share = SAFETY * costs.weighting().signature().leastShareOf(lenient.signature());
    }

    /** Null if no vicinity that is worth the trouble can be proved enough. */
    @Nullable
    Metric customize(Terminals terminals) {
        Envelope job = boxOf(terminals.vertices());
        double margin = LEAST_MARGIN_DEGREES + MARGIN_SHARE * Math.max(job.getWidth(), job.getHeight());
        Arcs all = new Arcs(network.turns().vertexCount(), this::markedRow);
        BitSet weighed = new BitSet();
        for (; share > 0 && !job.isNull() && margin < 360; margin *= MARGIN_GROWTH) {
            Envelope box = job.copy();
            box.expandBy(margin);
            BitSet links = linksIn(box);
            if (LEAST_SAVING * links.cardinality() > network.streets().linkCount()) {
                break;
            }
            links.andNot(weighed);
            weighed.or(links);
            new Customizer(costs, all).weigh(network.tree().withAncestors(network.verticesAtEndsOf(links)));
            Metric metric = Metric.pruned(costs, all, terminals);
            if (avoidsMarks(metric, terminals)) {
                return metric;
            }
        }
        return null;
    }

    private Envelope boxOf(int[] vertices) {
        Envelope box = new Envelope();
        for (int vertex : vertices) {
            long point =
                    network.streets().points(Streets.streetOf(network.turns().linkOf(vertex)))[0];
            box.expandToInclude(PackedPoint.unpack(point).toCoordinate());
        }
        return box;
    }

    /** With those that have a barrier, wherever they are, since a polygon can make a street cheaper than any mode. */
    private BitSet linksIn(Envelope box) {
        BitSet links = costs.obstructedLinks();
        network.streets().within(box, street -> links.set(Streets.forward(street), Streets.forward(street + 1)));
        return links;
    }

    private long[] markedRow(int number) {
        long[] row = lenient.wholeRow(number);
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            ArcRow.set(row, arc, ArcRow.depth(row, arc), Weight.shareOfCost(ArcRow.key(row, arc), share), MARK);
        }
        return row;
    }

    private static boolean avoidsMarks(Metric metric, Terminals terminals) {
        int count = terminals.departures().size();
        PhastSweep sweep =
                new PhastSweep(new Targets(metric, terminals), terminals, Math.min(count, PhastSweep.MAX_WIDTH));
        for (int first = 0; first < count; first += PhastSweep.MAX_WIDTH) {
            int[] sources = IntStream.range(first, Math.min(count, first + PhastSweep.MAX_WIDTH))
                    .toArray();
            if (sweep.batch(sources).hasOverflowed()) {
                return false;
            }
        }
        return true;
    }
}
