package dev.milkrun.roads.network;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;

/**
 * A packed R-tree (Kamel and Faloutsos, 1993). Streets are stored in Hilbert order, so each box simply covers the next
 * few boxes of the level below. A box is two {@link PackedPoint}s: its south-west and north-east corners.
 */
public final class StreetIndex {
    private static final int FAN_OUT = 8;

    /** A search for the nearest street that suits it. */
    public interface Probe {
        /** The square of the distance beyond which no street is of interest. It shrinks as streets are found. */
        double reachSquared();

        void visit(int street);
    }

    private final PagedArray boxes;
    private final int[] firstOfLevel;

    StreetIndex(ColumnFile file, int streets) {
        boxes = file.column(Section.BOXES);
        firstOfLevel = levels(streets);
    }

    /** Where each level's boxes begin, and where the last level ends. That one has at most {@link #FAN_OUT}. */
    private static int[] levels(int streets) {
        int[] first = {0, streets};
        for (int size = streets; size > FAN_OUT; ) {
            size = (size + FAN_OUT - 1) / FAN_OUT;
            first = Arrays.copyOf(first, first.length + 1);
            first[first.length - 1] = first[first.length - 2] + size;
        }
        return first;
    }

    /** The boxes to store for streets with these points. */
    public static long[] pack(List<long[]> streets) {
        int[] first = levels(streets.size());
        long[] boxes = new long[2 * first[first.length - 1]];
        for (int street = 0; street < streets.size(); street++) {
            enclose(streets.get(street), boxes, street);
        }
        for (int level = 1; level < first.length - 1; level++) {
            for (int box = first[level]; box < first[level + 1]; box++) {
                int child = first[level - 1] + (box - first[level]) * FAN_OUT;
                enclose(Arrays.copyOfRange(boxes, 2 * child, 2 * Math.min(first[level], child + FAN_OUT)), boxes, box);
            }
        }
        return boxes;
    }

    private static void enclose(long[] points, long[] boxes, int box) {
        var x = Arrays.stream(points).mapToInt(PackedPoint::x).summaryStatistics();
        var y = Arrays.stream(points).mapToInt(PackedPoint::y).summaryStatistics();
        boxes[2 * box] = PackedPoint.ofUnits(x.getMin(), y.getMin());
        boxes[2 * box + 1] = PackedPoint.ofUnits(x.getMax(), y.getMax());
    }

    /** Visits each street whose box meets an area given in degrees. */
    public void within(Envelope area, IntConsumer visitor) {
        within(area, visitor, firstOfLevel.length - 2, 0);
    }

    private void within(Envelope area, IntConsumer visitor, int level, int first) {
        int end = first + siblings(level, first);
        for (int box = first; box < end; box++) {
            GeoPoint low = PackedPoint.unpack(corner(level, box, 0));
            GeoPoint high = PackedPoint.unpack(corner(level, box, 1));
            if (!area.intersects(low.toCoordinate(), high.toCoordinate())) {
                continue;
            }
            if (level == 0) {
                visitor.accept(box);
            } else {
                within(area, visitor, level - 1, box * FAN_OUT);
            }
        }
    }

    /** Shows a probe the streets round the plane's origin, nearer boxes first, until none is left within its reach. */
    public void around(LocalProjection plane, Probe probe) {
        around(plane, probe, firstOfLevel.length - 2, 0);
    }

    private void around(LocalProjection plane, Probe probe, int level, int first) {
        double[] gaps = new double[siblings(level, first)];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = gapSquared(plane, corner(level, first + i, 0), corner(level, first + i, 1));
        }
        for (int next = least(gaps, probe.reachSquared()); next >= 0; next = least(gaps, probe.reachSquared())) {
            gaps[next] = Double.POSITIVE_INFINITY;
            if (level == 0) {
                probe.visit(first + next);
            } else {
                around(plane, probe, level - 1, (first + next) * FAN_OUT);
            }
        }
    }

    private static int least(double[] gaps, double bound) {
        int least = -1;
        double gap = bound;
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] < gap) {
                gap = gaps[i];
                least = i;
            }
        }
        return least;
    }

    private static double gapSquared(LocalProjection plane, long low, long high) {
        double east = gap(plane.east(low), plane.east(high));
        double north = gap(plane.north(low), plane.north(high));
        return east * east + north * north;
    }

    private static double gap(double low, double high) {
        return low > 0 ? low : high < 0 ? high : 0;
    }

    private int siblings(int level, int first) {
        return Math.min(FAN_OUT, firstOfLevel[level + 1] - firstOfLevel[level] - first);
    }

    private long corner(int level, int box, int corner) {
        return boxes.longAt(2L * (firstOfLevel[level] + box) + corner);
    }
}
