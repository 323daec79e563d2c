package dev.milkrun.roads.store;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/** What can be said of a point without loading a network: its time zone, and whether streets are near. */
public final class ZoneIndex {
    public static final String FILE_NAME = "atlas.bin";
    /** The square that the root of the zones' quadtree covers. */
    public static final Square WORLD = new Square(-180, -180, 360);

    private static final int CELLS_PER_DEGREE = 100;

    /** A cell of the quadtree, in degrees. */
    public record Square(double west, double south, double size) {
        public int quarterOf(GeoPoint point) {
            return (point.longitude() < west + size / 2 ? 0 : 1) + (point.latitude() < south + size / 2 ? 0 : 2);
        }

        public Square quarter(int quarter) {
            double half = size / 2;
            return new Square(west + (quarter & 1) * half, south + (quarter >> 1) * half, half);
        }
    }

    private final PagedArray zones;
    private final PagedArray names;
    private final PagedArray cover;

    public ZoneIndex(ColumnFile file) {
        zones = file.column(Section.ZONES);
        names = file.column(Section.TEXTS);
        cover = file.column(Section.COVER);
        // Every job asks every region these questions, so damage here must show when the region is opened.
        for (PagedArray column : List.of(zones, names, cover)) {
            column.slice(0, column.length());
        }
    }

    /** A node is the index of the first of its four children, or the complement of the index of its zone's name. */
    public String zoneAt(GeoPoint point) {
        int node = zones.intAt(0);
        for (Square square = WORLD; node >= 0; ) {
            int quarter = square.quarterOf(point);
            node = zones.intAt((long) node + quarter);
            square = square.quarter(quarter);
        }
        return names.textAt(~node);
    }

    /** Whether a street passes through the point's cell, which is about a kilometre across. */
    public boolean hasStreetsAt(GeoPoint point) {
        long cell = cellOf(point);
        long low = 0;
        for (long high = cover.length(); low < high; ) {
            long middle = (low + high) >>> 1;
            if (cover.longAt(middle) < cell) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < cover.length() && cover.longAt(low) == cell;
    }

    public static long cellOf(GeoPoint point) {
        long row = (long) ((point.latitude() + 90) * CELLS_PER_DEGREE);
        long column = (long) ((point.longitude() + 180) * CELLS_PER_DEGREE);
        return (row << Integer.SIZE) | column;
    }
}
