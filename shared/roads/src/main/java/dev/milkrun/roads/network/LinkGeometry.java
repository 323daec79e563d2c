package dev.milkrun.roads.network;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.List;

/** The line of a link, measured in ticks from its start. */
public final class LinkGeometry {
    /** A heading is taken over this much street, so that a kink at a junction does not count as a turn. */
    private static final int HEADING_TICKS = 120;

    private final long[] points;
    private final double[] offsets;
    private final int ticks;

    /** The {@link PackedPoint}s are in the order of driving. */
    public LinkGeometry(long[] points, int ticks) {
        this.points = points;
        this.ticks = ticks;
        offsets = new double[points.length];
        LocalProjection plane = new LocalProjection(PackedPoint.unpack(points[0]));
        for (int i = 1; i < points.length; i++) {
            offsets[i] = offsets[i - 1] + plane.metersBetween(points[i - 1], points[i]);
        }
        double meters = offsets[points.length - 1];
        for (int i = 1; i < points.length; i++) {
            offsets[i] = meters == 0 ? ticks : offsets[i] / meters * ticks;
        }
    }

    /** The offset of the place that lies a share of the way along a segment. */
    public int offsetOf(int segment, double share) {
        return (int) Math.round(offsets[segment] + share * (offsets[segment + 1] - offsets[segment]));
    }

    public GeoPoint pointAt(int offset) {
        int end = 1;
        while (end < points.length - 1 && offsets[end] < offset) {
            end++;
        }
        GeoPoint from = PackedPoint.unpack(points[end - 1]);
        GeoPoint to = PackedPoint.unpack(points[end]);
        if (offset >= offsets[end]) {
            return to;
        }
        double share = (offset - offsets[end - 1]) / (offsets[end] - offsets[end - 1]);
        return new GeoPoint(
                from.longitude() + share * (to.longitude() - from.longitude()),
                from.latitude() + share * (to.latitude() - from.latitude()));
    }

    public List<GeoPoint> line() {
        return between(0, ticks);
    }

    public List<GeoPoint> between(int from, int to) {
        List<GeoPoint> line = new ArrayList<>();
        line.add(pointAt(from));
        for (int i = 1; i < points.length - 1; i++) {
            if (offsets[i] >= from && offsets[i] <= to) {
                line.add(PackedPoint.unpack(points[i]));
            }
        }
        line.add(pointAt(to));
        return line;
    }

    public double startHeading() {
        return heading(0, Math.min(ticks, HEADING_TICKS));
    }

    public double endHeading() {
        return heading(Math.max(0, ticks - HEADING_TICKS), ticks);
    }

    private double heading(int from, int to) {
        LocalProjection plane = new LocalProjection(pointAt(from));
        GeoPoint end = pointAt(to);
        long packed = PackedPoint.of(end.longitude(), end.latitude());
        return LocalProjection.heading(plane.east(packed), plane.north(packed));
    }
}
