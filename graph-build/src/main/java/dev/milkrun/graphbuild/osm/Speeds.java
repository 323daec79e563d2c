package dev.milkrun.graphbuild.osm;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReaderUtility;
import com.graphhopper.reader.osm.WaySegmentParser;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMMaxSpeedParser;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;

/** Average speeds in km/h: GraphHopper's for a car, from a road's class, surface and speed limit. */
final class Speeds extends CarAverageSpeedParser {
    private static final String FERRY_KMH = "milkrun:ferry_kmh";
    private static final double UNTIMED_FERRY_KMH = 10;
    /** A truck makes this share of a car's speed, and any vehicle this share of its limit. */
    private static final double SHARE = 0.9;

    private static final double TRUCK_TOP_KMH = 85;

    Speeds() {
        // The parser is only asked for its figures, so nothing is ever stored in these.
        super(VehicleSpeed.create("car", 7, 2, true), FerrySpeed.create());
    }

    /** A ferry's timetable is for the whole crossing, so its speed is noted before the way is cut into streets. */
    static void timeFerry(ReaderWay way, WaySegmentParser.CoordinateSupplier coordinates) {
        if (!FerrySpeedCalculator.isFerry(way) || !way.hasTag("duration")) {
            return;
        }
        PointList line = new PointList();
        for (long node : way.getNodes().toArray()) {
            GHPoint point = coordinates.getCoordinate(node);
            if (point == null) {
                return;
            }
            line.add(point.lat, point.lon);
        }
        long seconds = secondsOf(way.getTag("duration"));
        if (seconds > 0) {
            way.setTag(FERRY_KMH, Math.max(0.5, DistanceCalcEarth.DIST_EARTH.calcDistance(line) / seconds * 3.6));
        }
    }

    private static long secondsOf(String duration) {
        try {
            return OSMReaderUtility.parseDuration(duration);
        } catch (IllegalArgumentException malformed) {
            return 0;
        }
    }

    float car(ReaderWay way, boolean backward) {
        if (FerrySpeedCalculator.isFerry(way)) {
            return way.getTag(FERRY_KMH, UNTIMED_FERRY_KMH).floatValue();
        }
        return (float) applyMaxSpeed(way, applyBadSurfaceSpeed(way, getSpeed(way)), backward);
    }

    float truck(ReaderWay way, boolean backward) {
        double limit = OSMMaxSpeedParser.parseMaxspeedString(way.getTag("maxspeed:hgv"));
        double top = limit > 0 ? Math.min(TRUCK_TOP_KMH, limit * SHARE) : TRUCK_TOP_KMH;
        return (float) Math.min(top, car(way, backward) * SHARE);
    }
}
