package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;

/**
 * Moves the streets of a format 1 region into a GraphHopper graph in memory. Every street keeps its number, so the
 * region's turns, hierarchy and weights serve as they are.
 */
final class FormatOneStreets {
    // The ints of a street's record. Names, signs and points are indices into their own columns.
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int FORWARD_KIND = 2;
    private static final int BACKWARD_KIND = 3;
    private static final int TICKS = 4;
    private static final int NAME = 5;
    private static final int SIGN = 6;
    private static final int POINTS_END = 7;
    private static final int RECORD_INTS = 8;

    private FormatOneStreets() {}

    static Streets read(ColumnFile file) {
        PagedArray records = file.column(Section.STREETS);
        PagedArray points = file.column(Section.POINTS);
        PagedArray texts = file.column(Section.TEXTS);
        StreetsBuilder builder = new StreetsBuilder(StoredKinds.read(file), null);
        int pointsStart = 0;
        for (long at = 0; at < 2 * records.length(); at += RECORD_INTS) {
            int pointsEnd = records.intAt(at + POINTS_END);
            builder.add(new StreetsBuilder.Edge(
                    records.intAt(at + FROM),
                    records.intAt(at + TO),
                    points.slice(pointsStart, pointsEnd),
                    records.intAt(at + TICKS),
                    records.intAt(at + FORWARD_KIND),
                    records.intAt(at + BACKWARD_KIND),
                    texts.textAt(records.intAt(at + NAME)),
                    texts.textAt(records.intAt(at + SIGN))));
            pointsStart = pointsEnd;
        }
        return builder.build();
    }
}
