package dev.milkrun.graphbuild.osm;

import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What may halt a vehicle that drives a street in one direction, up to and including its last node.
 *
 * @param signals sets of traffic lights
 * @param crossings crossings with lights of their own
 * @param stops stop signs, give-way signs and level crossings
 */
public record Controls(int signals, int crossings, int stops) {
    static final Controls NONE = new Controls(0, 0, 0);

    /** Mappers put one junction's lights on its centre, on each approach or on each crossing, all within this of it. */
    private static final double SAME_JUNCTION_METERS = 35;

    private enum Control {
        NONE,
        SIGNAL,
        CROSSING,
        STOP
    }

    /** The tags are those of each of the line's points. */
    static Controls along(PointList line, List<Map<String, Object>> nodeTags, boolean backward, boolean twoWay) {
        if (nodeTags.stream().allMatch(tags -> controlAt(tags) == Control.NONE)) {
            return NONE;
        }
        int last = line.size() - 1;
        double length = DistanceCalcEarth.DIST_EARTH.calcDistance(line);
        List<Control> met = new ArrayList<>();
        Control start = controlAt(nodeTags.get(backward ? last : 0));
        double lastSignal = start == Control.SIGNAL ? 0 : Double.NEGATIVE_INFINITY;
        double meters = 0;
        for (int step = 1; step <= last; step++) {
            int at = backward ? last - step : step;
            int before = backward ? at + 1 : at - 1;
            meters += DistanceCalcEarth.DIST_EARTH.calcDist(
                    line.getLat(before), line.getLon(before), line.getLat(at), line.getLon(at));
            Map<String, Object> tags = nodeTags.get(at);
            Control control = controlAt(tags);
            Object direction = tags.getOrDefault("traffic_signals:direction", tags.get("direction"));
            boolean directed = "forward".equals(direction) || "backward".equals(direction);
            // With no direction, one just past a junction is for the traffic that comes the other way.
            boolean justPast = meters < SAME_JUNCTION_METERS && meters < length / 2;
            boolean facesAway = directed
                    ? "forward".equals(direction) == backward
                    : justPast && (twoWay || control == Control.CROSSING);
            if (!facesAway && meters - lastSignal >= SAME_JUNCTION_METERS) {
                met.add(control);
                lastSignal = control == Control.SIGNAL ? meters : lastSignal;
            }
        }
        int signals = Collections.frequency(met, Control.SIGNAL);
        return new Controls(
                signals,
                signals == 0 && met.contains(Control.CROSSING) ? 1 : 0,
                signals == 0 && met.contains(Control.STOP) ? 1 : 0);
    }

    private static Control controlAt(Map<String, Object> tags) {
        if (tags.isEmpty()) {
            return Control.NONE;
        }
        Object highway = tags.get("highway");
        if ("traffic_signals".equals(highway)) {
            return switch (String.valueOf(tags.get("traffic_signals"))) {
                case "blinker", "emergency" -> Control.NONE;
                case "crossing", "pedestrian_crossing", "crossing_only" -> Control.CROSSING;
                default -> Control.SIGNAL;
            };
        }
        if ("traffic_signals".equals(tags.get("crossing"))) {
            return Control.CROSSING;
        }
        boolean stops =
                "stop".equals(highway) || "give_way".equals(highway) || "level_crossing".equals(tags.get("railway"));
        return stops ? Control.STOP : Control.NONE;
    }
}
