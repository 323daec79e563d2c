package dev.milkrun.roads.network;

import com.graphhopper.search.KVStorage;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.DataAccess;
import com.graphhopper.storage.Directory;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import dev.milkrun.model.GeoPoint;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a GraphHopper graph and its location index. Streets become its edges, numbered in the order of adding. */
public final class StreetsBuilder {
    /** The side of the location index's smallest tiles. Snapping looks at every street in a tile. */
    private static final int TILE_METERS = 150;

    /** The index cannot tile a map with no width or no height, such as one straight street. */
    private static final double MARGIN_DEGREES = 0.001;

    /** GraphHopper's files grow by this much, and a street's line must fit in it: OpenStreetMap allows 2,000 points. */
    private static final int SEGMENT_BYTES = 1 << 16;

    /**
     * One street.
     *
     * @param points {@link PackedPoint}s, ends included
     * @param forwardKind an index into the kinds
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Edge(
            int from, int to, long[] points, int ticks, int forwardKind, int backwardKind, String name, String sign) {}

    private final EdgeValues values = new EdgeValues();
    private final List<LinkKind> kinds;
    private final Directory directory;
    private final BaseGraph graph;

    /** With no folder, the graph is kept in memory alone. */
    public StreetsBuilder(List<LinkKind> kinds, @Nullable Path folder) {
        this.kinds = kinds;
        directory =
                new GHDirectory(
                        folder == null ? "" : folder.toString(), folder == null ? DAType.RAM : DAType.RAM_STORE) {
                    @Override
                    public DataAccess create(String name, DAType type, int segmentSize) {
                        return super.create(name, type, SEGMENT_BYTES);
                    }
                };
        graph = new BaseGraph.Builder(values.manager).setDir(directory).create();
    }

    public void add(Edge street) {
        long[] points = street.points();
        place(street.from(), points[0]);
        place(street.to(), points[points.length - 1]);
        PointList between = new PointList(points.length - 2, false);
        for (int i = 1; i < points.length - 1; i++) {
            GeoPoint point = PackedPoint.unpack(points[i]);
            between.add(point.latitude(), point.longitude());
            graph.getBounds().update(point.latitude(), point.longitude());
        }
        EdgeIteratorState edge = graph.edge(street.from(), street.to())
                .setDistance(street.ticks() * Streets.METERS_PER_TICK)
                .setWayGeometry(between)
                .set(values.kind, street.forwardKind(), street.backwardKind());
        values.describe(edge, kinds.get(street.forwardKind()), kinds.get(street.backwardKind()));
        Map<String, KVStorage.KValue> texts = new LinkedHashMap<>();
        if (!street.name().isEmpty()) {
            texts.put(Parameters.Details.STREET_NAME, new KVStorage.KValue(KVStorage.cutString(street.name())));
        }
        if (!street.sign().isEmpty()) {
            texts.put(
                    Parameters.Details.STREET_DESTINATION,
                    new KVStorage.KValue(KVStorage.cutString(street.sign()), null));
        }
        edge.setKeyValues(texts);
    }

    private void place(int junction, long packed) {
        GeoPoint point = PackedPoint.unpack(packed);
        graph.getNodeAccess().setNode(junction, point.latitude(), point.longitude());
    }

    /** Also writes the files, if there is a folder. */
    public Streets build() {
        BBox bounds = graph.getBounds();
        if (graph.getEdges() == 0) {
            bounds.update(0, 0);
        }
        // Rounded as the stored bounds will be, so that the index is read with the tiles that it was written with.
        bounds.update(rounded(bounds.minLat - MARGIN_DEGREES), rounded(bounds.minLon - MARGIN_DEGREES));
        bounds.update(rounded(bounds.maxLat + MARGIN_DEGREES), rounded(bounds.maxLon + MARGIN_DEGREES));
        graph.freeze();
        graph.flush();
        LocationIndexTree index = new LocationIndexTree(graph, directory).setMinResolutionInMeter(TILE_METERS);
        index.prepareIndex();
        return new Streets(graph, index, values, kinds);
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * PackedPoint.UNITS_PER_DEGREE) / PackedPoint.UNITS_PER_DEGREE;
    }
}
