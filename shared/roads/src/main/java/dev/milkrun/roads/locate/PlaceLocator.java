package dev.milkrun.roads.locate;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Location;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.StopStatus;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A problem's depots and orders on the streets of one travel mode. */
public final class PlaceLocator {
    private static final double FAR_METERS = 500;
    /** A stop this little further off than a street with hours is not worth a warning. */
    private static final double NEGLIGIBLE_METERS = 20;

    private static final Location NOT_LOCATED = new Location(StopStatus.NOT_LOCATED, null, 0);

    private final Problem problem;
    private final RequestWeighting costs;
    private final Streets streets;
    private final StopFinder finder;
    private final IntPredicate connected;

    private final @Nullable Snap[] snaps;
    private final List<Location> locations = new ArrayList<>();
    private final List<Waypoint> waypoints = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final MatrixPoints points;
    private final Precincts precincts;

    /** The connected links are those in no fragment. */
    public PlaceLocator(Problem problem, RequestWeighting costs, IntPredicate connected) {
        this.problem = problem;
        this.costs = costs;
        this.connected = connected;
        streets = costs.network().streets();
        finder = new StopFinder(costs, connected);
        snaps = new Snap[problem.placeCount()];
        Map<Integer, Snap> withHours = new LinkedHashMap<>();
        for (int place = 0; place < snaps.length; place++) {
            locations.add(locate(place, withHours));
        }
        precincts = new Precincts(problem, costs, candidates(withHours));
        withHours.forEach(this::settleHours);
        points = MatrixPoints.directed(problem);
        for (int point = 0; point < points.size(); point++) {
            waypoints.add(waypoint(points.get(point)));
        }
    }

    /** One for each place. */
    public List<Location> locations() {
        return Collections.unmodifiableList(locations);
    }

    /** One for each matrix point. */
    public List<Waypoint> waypoints() {
        return waypoints;
    }

    public List<Message> warnings() {
        return warnings;
    }

    public Precincts precincts() {
        return precincts;
    }

    /** Null if the place has no stop. */
    @Nullable
    Snap snapOf(int place) {
        return snaps[place];
    }

    public Location locationOf(int point) {
        return locations.get(points.get(point).place());
    }

    /** The side that a vehicle has a matrix point on while it drives a link, or while it stands there if on none. */
    public CurbApproach side(int point, int link) {
        Snap snap = Objects.requireNonNull(snaps[points.get(point).place()]);
        Waypoint waypoint = waypoints.get(point);
        int facing = waypoint.turnsFreely() ? link : waypoint.arrivals().get(0).link();
        if (snap.sided()
                && Streets.streetOf(facing) == Streets.streetOf(snap.spot().link())) {
            return facing == snap.spot().link() ? CurbApproach.RIGHT : CurbApproach.LEFT;
        }
        if (!waypoint.turnsFreely()) {
            return points.get(point).side();
        }
        return streets.kind(snap.spot().link()).is(RoadAttribute.LEFT_HAND_TRAFFIC)
                ? CurbApproach.LEFT
                : CurbApproach.RIGHT;
    }

    /** Also notes a street with hours that is nearer than the stop. */
    private Location locate(int number, Map<Integer, Snap> withHours) {
        Place place = problem.place(number);
        GeoPoint point = place.site().accessPoint();
        if (point == null || (place instanceof Order order && order.rule() == AssignmentRule.EXCLUDE)) {
            return NOT_LOCATED;
        }
        Locating.Reach reach = place instanceof Depot
                ? problem.locating().depots()
                : problem.locating().orders();
        Bearing bearing = place.site().bearing();
        Snap nearest = finder.nearest(point, bearing, reach);
        if (nearest == null) {
            if (bearing != null && finder.nearest(point, null, reach) != null) {
                warn(
                        place,
                        "has a Bearing of %.0f degrees, and no street within %s runs that way. Widen its BearingTol, or leave both empty."
                                .formatted(bearing.degrees(), describe(reach.meters())));
            }
            return NOT_LOCATED;
        }
        Snap moved = reach.relocate() && finder.isBarred(nearest)
                ? finder.outsideBarriers(point, nearest, place.site().curb(), reach.meters())
                : null;
        Snap snap = moved == null ? nearest : moved;
        if (!isUsable(snap.spot()) && !isUsable(snap.spot().turned(streets))) {
            return locationAt(snap, place, StopStatus.NOT_TRAVERSABLE);
        }
        snaps[number] = snap;
        Location location = locationAt(snap, place, StopStatus.OK);
        Snap inside = bearing == null && moved == null
                ? finder.onStreetWithHours(point, snap.meters() - NEGLIGIBLE_METERS)
                : null;
        double meters = location.metersToStreet();
        if (inside != null) {
            withHours.put(number, inside);
        } else if (moved != null) {
            warn(
                    place,
                    "is inside a barrier, so the vehicle stops at the nearest open street, %s away."
                            .formatted(describe(meters)));
        } else if (bearing == null && !finder.allowsStopping(snap.link())) {
            warn(
                    place,
                    "has no ordinary street near it, so it is put on a motorway, in a tunnel or on a bridge, %s away. Are its coordinates right?"
                            .formatted(describe(meters)));
        } else if (meters > FAR_METERS && (bearing == null || bearing.latency().isZero())) {
            warn(
                    place,
                    "is %s from the nearest street that the vehicle may use. Are its coordinates right?"
                            .formatted(describe(meters)));
        }
        return location;
    }

    private Location locationAt(Snap snap, Place place, StopStatus status) {
        GeoPoint snapped = streets.shape(snap.link()).pointAt(snap.spot().offset());
        return new Location(
                status, snapped, Objects.requireNonNull(place.site().point()).metersTo(snapped));
    }

    private String describe(double meters) {
        return problem.units().describeMeters(meters);
    }

    private List<Precincts.PrecinctOrder> candidates(Map<Integer, Snap> withHours) {
        List<Precincts.PrecinctOrder> candidates = new ArrayList<>();
        withHours.forEach((place, inside) -> {
            if (problem.place(place) instanceof Order && !finder.isBarred(inside)) {
                double saved = Objects.requireNonNull(snaps[place]).meters() - inside.meters();
                candidates.add(
                        new Precincts.PrecinctOrder(place - problem.depots().size(), inside, saved));
            }
        });
        return candidates;
    }

    private void settleHours(int number, Snap inside) {
        Place place = problem.place(number);
        Weighting weighting = costs.weighting();
        String hours = weighting.describeHours(
                weighting.isClosedByHours(inside.link()) ? inside.link() : Streets.reverse(inside.link()));
        Instant deadline = precincts.deadline(number - problem.depots().size());
        if (deadline == null) {
            warn(
                    place,
                    "is on a street that is %s, so the vehicle stops at the nearest open street, %s away."
                            .formatted(hours, describe(locations.get(number).metersToStreet())));
        } else {
            snaps[number] = inside;
            locations.set(number, locationAt(inside, place, StopStatus.OK));
            LocalTime latest =
                    LocalTime.ofInstant(deadline, weighting.hours().zone()).truncatedTo(ChronoUnit.MINUTES);
            warn(place, "is on a street that is %s, so its service must begin by %s.".formatted(hours, latest));
        }
    }

    private boolean isUsable(LinkPosition spot) {
        return costs.weighting().isOpen(spot.link()) && !costs.isBarred(spot.link(), spot.offset());
    }

    private Waypoint waypoint(MatrixPoints.Point point) {
        Snap snap = snaps[point.place()];
        if (snap == null) {
            return Waypoint.NOWHERE;
        }
        if (point.side() == CurbApproach.EITHER) {
            return Waypoint.turningFreely(snap.spot(), streets);
        }
        List<LinkPosition> only = List.of(curbside(snap, point));
        return new Waypoint(only, only, snap.spot().junction(streets), false);
    }

    /** A precinct's links are connected only while they are open. */
    private boolean runs(int link) {
        return connected.test(link) || precincts.admittedKinds().get(streets.kindNumber(link));
    }

    private LinkPosition curbside(Snap snap, MatrixPoints.Point point) {
        LinkPosition wanted = snap.having(point.side(), streets);
        LinkPosition other = wanted.turned(streets);
        if (runs(wanted.link()) || !runs(other.link())) {
            return wanted;
        }
        Place place = problem.place(point.place());
        if (snap.sided() && place.site().curb() != CurbApproach.NO_UTURN) {
            warn(
                    place,
                    "cannot be had on the vehicle's %s, as its street runs one way. It is served from the other side."
                            .formatted(point.side().name().toLowerCase(Locale.ROOT)));
        }
        return other;
    }

    private void warn(Place place, String text) {
        warnings.add(Message.warning((place instanceof Depot ? "Depot \"" : "Order \"") + place.name() + "\" " + text));
    }
}
