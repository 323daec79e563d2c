package dev.milkrun.roads.locate;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Location;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.hierarchy.MetricPlanner;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Estimates, before there is a plan, how much of a job's driving will be on town streets. A plan's legs are mostly of two
 * sorts: between an order and its nearest neighbour, once for each order, and between an order and a depot, twice for
 * each route. A few of each are driven by a car with no barriers, whose weights the region has ready.
 */
public final class TownShare {
    private static final int SAMPLED_ORDERS = 8;

    /** A leg shorter than this is judged by the street that it starts on, which saves finding its path. */
    private static final double SHORT_LEG_METERS = 1_500;

    private final Network network;
    private final MetricPlanner planner;
    private final PlaceLocator places;
    private final RequestWeighting car;
    private double townMillis;
    private double allMillis;

    private TownShare(Network network, StoredMetrics stored, PlaceLocator places) {
        this.network = network;

        this.places = places;
        car = new RequestWeighting(network, new Weighting(network.streets(), TravelMode.DEFAULT), Map.of());
        planner = new MetricPlanner(network, car.weighting(), stored);
    }

    /** From zero to one. */
    public static double of(Problem problem, Network network, StoredMetrics stored, PlaceLocator places) {
        TownShare share = new TownShare(network, stored, places);
        int[] depots = share.located(0, problem.depots().size());
        int[] orders = share.located(problem.depots().size(), problem.placeCount());
        long routes = problem.routes().stream().filter(Route::included).count();
        double depotLegsAnOrder = 2.0 * Math.min(routes, orders.length) / Math.max(1, orders.length);
        int samples = Math.min(SAMPLED_ORDERS, orders.length);
        for (int sample = 0; sample < samples; sample++) {
            int order = orders[sample * orders.length / samples];
            share.addLegToNearest(order, orders, 1 - depotLegsAnOrder / 2);
            share.addLegToNearest(order, depots, depotLegsAnOrder);
        }
        return share.allMillis > 0 ? share.townMillis / share.allMillis : 1;
    }

    private int[] located(int from, int to) {
        return IntStream.range(from, to)
                .filter(place -> places.snapOf(place) != null)
                .toArray();
    }

    private void addLegToNearest(int place, int[] others, double count) {
        GeoPoint point = pointOf(place);
        double east = Math.cos(Math.toRadians(point.latitude()));
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int other : others) {
            double x = (pointOf(other).longitude() - point.longitude()) * east;
            double y = pointOf(other).latitude() - point.latitude();
            if (other != place && x * x + y * y < least) {
                least = x * x + y * y;
                nearest = other;
            }
        }
        if (nearest < 0) {
            return;
        }
        double meters = point.metersTo(pointOf(nearest));
        if (meters < SHORT_LEG_METERS) {
            add(snapOf(place).link(), count * meters / Streets.METERS_PER_TICK);
        } else {
            path(place, nearest).forEach(segment -> add(segment.link(), count * segment.ticks()));
        }
    }

    private List<LinkSegment> path(int from, int to) {
        List<Waypoint> ends = new ArrayList<>();
        for (int place : new int[] {from, to}) {
            ends.add(Waypoint.turningFreely(snapOf(place).spot(), network.streets()));
        }
        MatrixTerminals terminals = new MatrixTerminals(car, ends);
        PathFinder finder = new PathFinder(planner.customize(car, terminals));
        return terminals.path(0, 1, finder).segments();
    }

    private void add(int link, double ticks) {
        double millis = ticks * car.weighting().millisPerTick(link);
        allMillis += millis;
        townMillis += network.streets().kind(link).is(RoadAttribute.TOWN) ? millis : 0;
    }

    private Snap snapOf(int place) {
        return Objects.requireNonNull(places.snapOf(place));
    }

    private GeoPoint pointOf(int place) {
        Location location = places.locations().get(place);
        return Objects.requireNonNull(location.snapped());
    }
}
