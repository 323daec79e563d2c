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
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A problem's depots and orders on the streets of one travel mode. */
public final class PlaceLocator {
    private static final double FAR_METERS = 500;
    private static final Location NOT_LOCATED = new Location(StopStatus.NOT_LOCATED, null, 0);

    private final Problem problem;
    private final RequestWeighting costs;
    private final Streets streets;
    private final Snapper snapper;
    private final IntPredicate connected;

    private final @Nullable Snap[] snaps;
    private final List<Location> locations = new ArrayList<>();
    private final List<Waypoint> anchors = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final MatrixPoints points;

    /** The connected links are those in no fragment. */
    public PlaceLocator(Problem problem, RequestWeighting costs, IntPredicate connected) {
        this.problem = problem;
        this.costs = costs;
        this.connected = connected;
        streets = costs.network().streets();
        snapper = new Snapper(costs.network(), costs.weighting());
        snaps = new Snap[problem.placeCount()];
        for (int place = 0; place < snaps.length; place++) {
            locations.add(locate(place));
        }
        points = MatrixPoints.directed(problem);
        for (int point = 0; point < points.size(); point++) {
            anchors.add(anchor(points.get(point)));
        }
    }

    /** One for each place. */
    public List<Location> locations() {
        return Collections.unmodifiableList(locations);
    }

    /** One for each matrix point. */
    public List<Waypoint> anchors() {
        return anchors;
    }

    public List<Message> warnings() {
        return warnings;
    }

    public Location locationOf(int point) {
        return locations.get(points.get(point).place());
    }

    /** The side that a vehicle has a matrix point on while it drives a link, or while it stands there if on none. */
    public CurbApproach side(int point, int link) {
        Snap snap = Objects.requireNonNull(snaps[points.get(point).place()]);
        Waypoint anchor = anchors.get(point);
        int facing = anchor.turnsFreely() ? link : anchor.arrivals().get(0).link();
        if (snap.sided()
                && Streets.streetOf(facing) == Streets.streetOf(snap.spot().link())) {
            return facing == snap.spot().link() ? CurbApproach.RIGHT : CurbApproach.LEFT;
        }
        if (!anchor.turnsFreely()) {
            return points.get(point).side();
        }
        return streets.kind(snap.spot().link()).is(RoadAttribute.LEFT_HAND_TRAFFIC)
                ? CurbApproach.LEFT
                : CurbApproach.RIGHT;
    }

    private Location locate(int number) {
        Place place = problem.place(number);
        GeoPoint point = place.site().point();
        if (point == null || (place instanceof Order order && order.rule() == AssignmentRule.EXCLUDE)) {
            return NOT_LOCATED;
        }
        Locating.Reach reach = place instanceof Depot
                ? problem.locating().depots()
                : problem.locating().orders();
        Snap snap = snapper.snap(
                Objects.requireNonNull(place.site().accessPoint()),
                place.site().bearing(),
                reach.meters(),
                link -> suits(link, reach.relocate()));
        if (snap == null) {
            return NOT_LOCATED;
        }
        GeoPoint snapped = streets.shape(snap.spot().link()).pointAt(snap.spot().offset());
        double meters = point.metersTo(snapped);
        if (!isUsable(snap.spot()) && !isUsable(snap.spot().turned(streets))) {
            return new Location(StopStatus.NOT_TRAVERSABLE, snapped, meters);
        }
        snaps[number] = snap;
        Bearing bearing = place.site().bearing();
        if (meters > FAR_METERS && (bearing == null || bearing.latency().isZero())) {
            warn(
                    place,
                    "is %s from the nearest street that the vehicle may use. Are its coordinates right?"
                            .formatted(problem.units().describeMeters(meters)));
        }
        return new Location(StopStatus.OK, snapped, meters);
    }

    private boolean suits(int link, boolean relocate) {
        return !streets.kind(link).is(RoadAttribute.FERRY)
                && (connected.test(link)
                        || connected.test(Streets.reverse(link))
                        || (!relocate && !costs.weighting().isOpenEitherWay(link)));
    }

    private boolean isUsable(LinkPosition spot) {
        return costs.weighting().isOpen(spot.link()) && !costs.isBarred(spot.link(), spot.offset());
    }

    private Waypoint anchor(MatrixPoints.Point point) {
        Snap snap = snaps[point.place()];
        if (snap == null) {
            return Waypoint.NOWHERE;
        }
        int junction = snap.spot().junction(streets);
        if (point.side() != CurbApproach.EITHER) {
            List<LinkPosition> only = List.of(curbside(snap, point));
            return new Waypoint(only, only, junction, false);
        }
        if (junction < 0) {
            List<LinkPosition> both = List.of(snap.spot(), snap.spot().turned(streets));
            return new Waypoint(both, both, junction, true);
        }
        List<LinkPosition> arrivals = new ArrayList<>();
        List<LinkPosition> departures = new ArrayList<>();
        for (int exit : streets.exits(junction)) {
            departures.add(new LinkPosition(exit, 0));
            arrivals.add(new LinkPosition(exit, 0).turned(streets));
        }
        return new Waypoint(arrivals, departures, junction, true);
    }

    private LinkPosition curbside(Snap snap, MatrixPoints.Point point) {
        LinkPosition wanted = snap.having(point.side(), streets);
        LinkPosition other = wanted.turned(streets);
        if (connected.test(wanted.link()) || !connected.test(other.link())) {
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
