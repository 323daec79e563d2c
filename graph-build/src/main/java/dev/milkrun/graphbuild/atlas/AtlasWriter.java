package dev.milkrun.graphbuild.atlas;

import com.carrotsearch.hppc.IntArrayList;
import dev.milkrun.graphbuild.graph.Texts;
import dev.milkrun.graphbuild.osm.Road;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.Section;
import dev.milkrun.roads.store.ZoneIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Gathers where a region's streets are, and writes the file that {@link ZoneIndex} reads. */
public final class AtlasWriter {
    /** A border between zones is followed to about this many degrees: 75 m. */
    private static final double FINEST_SQUARE = 0.001;
    /** A cell with its corners in one zone is taken to lie in it once it is this small: 1.2 km. */
    private static final double COARSEST_SQUARE = 0.02;

    private final Envelope box = new Envelope();
    /** A point of a street for each cell of the cover. */
    private final Map<Long, GeoPoint> cover = new TreeMap<>();

    private final Map<GeoPoint, ZoneId> known = new HashMap<>();
    private final IntArrayList nodes = IntArrayList.from(0);
    private final Texts names = new Texts();

    public void add(RoadMap map) {
        for (Road road : map.roads()) {
            for (long packed : road.points()) {
                GeoPoint point = PackedPoint.unpack(packed);
                box.expandToInclude(point.longitude(), point.latitude());
                cover.putIfAbsent(ZoneIndex.cellOf(point), point);
            }
        }
    }

    public boolean isEmpty() {
        return cover.isEmpty();
    }

    public RegionManifest.Bounds bounds() {
        return new RegionManifest.Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public void write(TimeZones zones, Path file) throws IOException {
        int root = node(ZoneIndex.WORLD, List.copyOf(cover.values()), zones);
        nodes.set(0, root);
        try (ColumnWriter out = new ColumnWriter(file)) {
            out.write(Section.ZONES, nodes.toArray());
            names.writeTo(out);
            out.write(
                    Section.COVER,
                    cover.keySet().stream().mapToLong(Long::longValue).toArray());
        }
    }

    /** Splits a square while it holds streets or straddles a border, and joins quarters that turn out alike. */
    private int node(ZoneIndex.Square square, List<GeoPoint> streets, TimeZones zones) {
        List<ZoneId> corners = IntStream.range(0, 4)
                .mapToObj(corner -> known.computeIfAbsent(corner(square, corner), zones::at))
                .toList();
        boolean straddles = corners.stream().distinct().count() > 1;
        double finest = straddles && isNearStreets(square)
                ? FINEST_SQUARE
                : streets.isEmpty() ? Double.MAX_VALUE : COARSEST_SQUARE;
        if (square.size() <= finest || !meetsBounds(square)) {
            return ~names.indexOf(corners.get(0).getId());
        }
        int[] quarters = new int[4];
        Arrays.setAll(
                quarters,
                quarter -> node(
                        square.quarter(quarter),
                        streets.stream()
                                .filter(point -> square.quarterOf(point) == quarter)
                                .toList(),
                        zones));
        if (Arrays.stream(quarters).distinct().count() == 1) {
            return quarters[0];
        }
        nodes.add(quarters);
        return nodes.size() - quarters.length;
    }

    private boolean meetsBounds(ZoneIndex.Square square) {
        return box.intersects(new Envelope(
                square.west(), square.west() + square.size(), square.south(), square.south() + square.size()));
    }

    /** A large square always counts, and a small one if it touches a cell of the cover. */
    private boolean isNearStreets(ZoneIndex.Square square) {
        return square.size() > COARSEST_SQUARE
                || IntStream.range(0, 4)
                        .anyMatch(corner -> cover.containsKey(ZoneIndex.cellOf(corner(square, corner))));
    }

    /** Moved into the region's bounds, as the points that are looked up will be. */
    private GeoPoint corner(ZoneIndex.Square square, int corner) {
        return bounds().nearestTo(new GeoPoint(
                square.west() + (corner & 1) * square.size(), square.south() + (corner >> 1) * square.size()));
    }
}
