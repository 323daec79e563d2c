package dev.milkrun.roads.network;

import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.Directory;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;

/**
 * A network's GraphHopper graph and location index, in this module's words. A street is its edge, a junction its node and
 * a link its edge key: street {@code s} has links {@code 2s}, as it is drawn, and {@code 2s + 1}.
 */
public final class Streets {
    public static final double METERS_PER_TICK = 0.1;

    private final BaseGraph graph;
    private final LocationIndexTree index;
    private final EdgeValues values;

    private final List<LinkKind> kinds;

    // Weighing asks for these two many times over, and GraphHopper decodes them anew each time.
    private final IntMemo ticksOfStreet;
    private final IntMemo kindOfLink;

    Streets(BaseGraph graph, LocationIndexTree index, EdgeValues values, List<LinkKind> kinds) {
        this.graph = graph;
        this.index = index;
        this.values = values;
        this.kinds = kinds;
        EdgeIntAccess edges = graph.getEdgeAccess();
        ticksOfStreet =
                new IntMemo(count(), street -> (int) (edge(forward(street)).getDistance() / METERS_PER_TICK + 0.5));
        kindOfLink = new IntMemo(linkCount(), link -> values.kind.getInt((link & 1) == 1, streetOf(link), edges));
    }

    /** From the files that a {@link StreetsBuilder} wrote. */
    public static Streets load(Directory directory, List<LinkKind> kinds) {
        EdgeValues values = new EdgeValues();
        BaseGraph graph =
                new BaseGraph.Builder(values.manager).setDir(directory).build();
        graph.loadExisting();
        LocationIndexTree index = new LocationIndexTree(graph, directory);
        index.loadExisting();
        return new Streets(graph, index, values, kinds);
    }

    public BaseGraph graph() {
        return graph;
    }

    public EncodedValueLookup encodedValues() {
        return values.manager;
    }

    public static int streetOf(int link) {
        return link >> 1;
    }

    public static int forward(int street) {
        return 2 * street;
    }

    public static int reverse(int link) {
        return link ^ 1;
    }

    public int count() {
        return graph.getEdges();
    }

    public int linkCount() {
        return 2 * count();
    }

    public EdgeIteratorState edge(int link) {
        return graph.getEdgeIteratorStateForKey(link);
    }

    public int start(int link) {
        return edge(link).getBaseNode();
    }

    public int end(int link) {
        return edge(link).getAdjNode();
    }

    /** The link's length, which is at least one. */
    public int ticks(int link) {
        return ticksOfStreet.get(streetOf(link));
    }

    public List<LinkKind> kinds() {
        return kinds;
    }

    public int kindNumber(int link) {
        return kindOfLink.get(link);
    }

    public LinkKind kind(int link) {
        return kinds.get(kindNumber(link));
    }

    /** Empty when it has none. */
    public String name(int link) {
        return edge(link).getName();
    }

    /** The places that its signs point to; empty when it has none. */
    public String sign(int link) {
        return edge(link).getValue(Parameters.Details.STREET_DESTINATION) instanceof String sign ? sign : "";
    }

    /** The links that leave a junction, closed ones included. */
    public int[] exits(int junction) {
        int[] links = new int[4];
        int count = 0;
        for (EdgeIterator exit = graph.createEdgeExplorer().setBaseNode(junction); exit.next(); ) {
            links = count < links.length ? links : Arrays.copyOf(links, 2 * count);
            links[count++] = exit.getEdgeKey();
        }
        return count == links.length ? links : Arrays.copyOf(links, count);
    }

    /** The street's {@link PackedPoint}s, as it is drawn. */
    public long[] points(int street) {
        return pointsAlong(forward(street));
    }

    public LinkGeometry shape(int link) {
        return new LinkGeometry(pointsAlong(link), ticks(link));
    }

    private long[] pointsAlong(int link) {
        PointList line = edge(link).fetchWayGeometry(FetchMode.ALL);
        long[] points = new long[line.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = PackedPoint.of(line.getLon(i), line.getLat(i));
        }
        return points;
    }

    /** Visits, once each, the streets that meet an area given in degrees, and some that pass close by. */
    public void within(Envelope area, IntConsumer visitor) {
        index.query(new BBox(area.getMinX(), area.getMaxX(), area.getMinY(), area.getMaxY()), visitor::accept);
    }

    /** The same for a circle round a projection's origin. Its radius, in metres, may shrink as streets are visited. */
    public void around(LocalProjection centre, DoubleSupplier radius, IntConsumer visitor) {
        LocationIndex.TileFilter circle = new LocationIndex.TileFilter() {
            @Override
            public boolean acceptAll(BBox tile) {
                return false;
            }

            @Override
            public boolean acceptPartially(BBox tile) {
                return centre.metersTo(tile) <= radius.getAsDouble();
            }
        };
        index.query(circle, visitor::accept);
    }
}
