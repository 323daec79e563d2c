package dev.milkrun.roads.draw;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Stop;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.locate.MatrixTerminals;
import dev.milkrun.roads.locate.PlaceLocator;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** The way driven to each of an itinerary's stops from the one before, and where each stop is. */
public final class LegPaths {
    private final List<Stop> stops;
    private final RequestWeighting costs;
    private final PlaceLocator places;
    private final List<List<LinkSegment>> legs = new ArrayList<>();

    public LegPaths(
            Itinerary itinerary, RequestWeighting costs, PlaceLocator places, MatrixTerminals ends, PathFinder finder) {
        this.stops = itinerary.stops();
        this.costs = costs;
        this.places = places;
        int lastPoint = Stop.NONE;
        for (int row = 0; row < stops.size(); row++) {
            int point = stops.get(row).point();
            if (point != Stop.NONE) {
                share(lastPoint == Stop.NONE ? List.of() : path(ends.path(lastPoint, point, finder)), row);
                lastPoint = point;
            }
        }
        share(List.of(), stops.size() - 1);
    }

    private static List<LinkSegment> path(PathFinder.ShortestPath found) {
        if (!found.weight().exists()) {
            throw new IllegalArgumentException("The itinerary joins two stops that no path does");
        }
        return found.segments();
    }

    /** Cuts a path at the breaks on it, by the distances of the rows up to {@code lastRow}. */
    private void share(List<LinkSegment> path, int lastRow) {
        Deque<LinkSegment> rest = new ArrayDeque<>(path);
        for (int row = legs.size(); row < lastRow; row++) {
            legs.add(take(rest, stops.get(row).meters() / Streets.METERS_PER_TICK));
        }
        if (legs.size() == lastRow) {
            legs.add(List.copyOf(rest));
        }
    }

    private List<LinkSegment> take(Deque<LinkSegment> path, double ticks) {
        List<LinkSegment> taken = new ArrayList<>();
        for (double left = ticks; left >= 0.5 && !path.isEmpty(); ) {
            LinkSegment next = path.removeFirst();
            long counted = costs.weighting().ticks(costs.drive(next));
            if (counted > left) {
                int cut = next.from() + (int) Math.round(next.ticks() * left / counted);
                path.addFirst(new LinkSegment(next.link(), cut, next.to()));
                next = new LinkSegment(next.link(), next.from(), cut);
            }
            taken.add(next);
            left -= (double) counted;
        }
        return taken;
    }

    /** Some of the stretches may have no length: they show how a stop at a junction is left or reached. */
    List<LinkSegment> to(int row) {
        return legs.get(row);
    }

    RouteDrawing.StopPosition position(int row) {
        int point = stops.get(row).point();
        if (point == Stop.NONE) {
            return new RouteDrawing.StopPosition(pointOf(row), 0, null, null);
        }
        int arriving = linkInto(row);
        int leaving = linkOutOf(row);
        return new RouteDrawing.StopPosition(
                pointOf(row),
                places.locationOf(point).metersToStreet(),
                places.side(point, arriving >= 0 ? arriving : leaving),
                places.side(point, leaving >= 0 ? leaving : arriving));
    }

    /** A break is where the vehicle has got to, and a virtual depot where the route's nearest real stop is. */
    private GeoPoint pointOf(int row) {
        for (int at = row; at >= 0; at--) {
            if (stops.get(at).point() != Stop.NONE) {
                return snapped(stops.get(at));
            }
            if (!to(at).isEmpty()) {
                LinkSegment last = to(at).get(to(at).size() - 1);
                return costs.network().streets().shape(last.link()).pointAt(last.to());
            }
        }
        return snapped(stops.stream()
                .filter(stop -> stop.point() != Stop.NONE)
                .findFirst()
                .orElseThrow());
    }

    private GeoPoint snapped(Stop stop) {
        return Objects.requireNonNull(places.locationOf(stop.point()).snapped());
    }

    /** The last link that the vehicle moved on before a stop, or -1. */
    int linkInto(int row) {
        for (int at = row; at >= 0; at--) {
            if (moves(at)) {
                return to(at).get(to(at).size() - 1).link();
            }
        }
        return -1;
    }

    private int linkOutOf(int row) {
        for (int at = row + 1; at < legs.size(); at++) {
            if (moves(at)) {
                return to(at).get(0).link();
            }
        }
        return -1;
    }

    private boolean moves(int row) {
        return to(row).stream().anyMatch(segment -> segment.ticks() > 0);
    }
}
