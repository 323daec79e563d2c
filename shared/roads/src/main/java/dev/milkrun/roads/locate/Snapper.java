package dev.milkrun.roads.locate;

import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.LocalProjection;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the nearest place on a street. */
final class Snapper {
    /** Nearer to the centre line than this, a point is on neither side. Maps are stored to about a centimetre. */
    private static final double CENTRE_LINE_METERS = 0.05;

    /** Most points are this near a street. The search widens from here. */
    private static final double FIRST_RADIUS_METERS = 40;

    private final RequestWeighting costs;
    private final Streets streets;
    private final Weighting weighting;

    Snapper(RequestWeighting costs) {
        this.costs = costs;
        streets = costs.network().streets();
        weighting = costs.weighting();
    }

    /** Null if no street that suits lies within reach. The predicate is asked about a street's forward link. */
    @Nullable
    Snap snap(GeoPoint point, @Nullable Bearing bearing, double reachMeters, IntPredicate suits) {
        Search search = new Search(new LocalProjection(point), bearing, reachMeters, suits);
        search.run();
        if (search.link < 0) {
            return null;
        }
        LinkPosition spot =
                new LinkPosition(search.link, streets.shape(search.link).offsetOf(search.segment, search.share));
        if (bearing == null) {
            boolean sided = Math.abs(search.metersRight) >= CENTRE_LINE_METERS;
            return new Snap(sided && search.metersRight < 0 ? spot.turned(streets) : spot, sided, search.reach);
        }
        // A moving vehicle is on the side of the road that traffic keeps to, wherever its fix fell.
        boolean along = Math.abs(LocalProjection.turn(search.heading, bearing.degrees())) <= 90;
        LinkPosition moved = driveOn(along ? spot : spot.turned(streets), bearing.latency());
        return new Snap(
                streets.kind(moved.link()).is(RoadAttribute.LEFT_HAND_TRAFFIC) ? moved.turned(streets) : moved,
                true,
                search.reach);
    }

    /** Where a vehicle will be after a time, going as straight as it may at each junction. */
    private LinkPosition driveOn(LinkPosition from, Duration time) {
        Set<Integer> driven = new HashSet<>();
        LinkPosition at = from;
        for (double millis = (double) time.toMillis(); millis > 0 && driven.add(at.link()); ) {
            int link = at.link();
            int ticksLeft = streets.ticks(link) - at.offset();
            double ticks = millis / weighting.millisPerTick(link);
            int next = ticks > ticksLeft ? straightOn(link) : -1;
            if (next < 0) {
                return new LinkPosition(link, at.offset() + (int) Math.min(ticksLeft, Math.round(ticks)));
            }
            millis -= ticksLeft * weighting.millisPerTick(link) + weighting.millis(costs.turn(link, next));
            at = new LinkPosition(next, 0);
        }
        return at;
    }

    private int straightOn(int link) {
        TurnGraph turns = costs.network().turns();
        if (!weighting.isOpen(link)) {
            return -1;
        }
        double heading = streets.shape(link).endHeading();
        double least = Double.POSITIVE_INFINITY;
        int straightest = -1;
        for (long turn : turns.turns(turns.vertexOf(link), ArcDirection.OUT)) {
            int next = turns.linkOf(TurnGraph.otherEnd(turn));
            double angle =
                    Math.abs(LocalProjection.turn(heading, streets.shape(next).startHeading()));
            if (angle < least
                    && next != Streets.reverse(link)
                    && !streets.kind(next).is(RoadAttribute.FERRY)
                    && costs.turn(link, next, turn).exists()) {
                least = angle;
                straightest = next;
            }
        }
        return straightest;
    }

    /**
     * The best segment so far, of the streets that GraphHopper's location index finds. The index's own search would not do:
     * it gives up after a few tiles, and a bearing must be tested on each segment of a street.
     */
    private final class Search {
        final LocalProjection plane;
        private final @Nullable Bearing bearing;
        private final IntPredicate suits;
        double reach;

        int link = -1;
        int segment;
        double share;
        double metersRight;
        double heading;

        Search(LocalProjection plane, @Nullable Bearing bearing, double reachMeters, IntPredicate suits) {
            this.plane = plane;
            this.bearing = bearing;
            this.suits = suits;
            reach = Math.max(reachMeters, CENTRE_LINE_METERS);
        }

        void run() {
            double searched = 0;
            while (searched < reach) {
                double radius = Math.max(FIRST_RADIUS_METERS, 3 * searched);
                streets.around(plane, () -> Math.min(radius, reach), this::visit);
                searched = radius;
            }
        }

        private void visit(int street) {
            PointList line = streets.edge(Streets.forward(street)).fetchWayGeometry(FetchMode.ALL);
            double x = plane.eastOf(line.getLon(0));
            double y = plane.northOf(line.getLat(0));
            for (int i = 1; i < line.size(); i++) {
                double nextX = plane.eastOf(line.getLon(i));
                double nextY = plane.northOf(line.getLat(i));
                consider(Streets.forward(street), i - 1, x, y, nextX - x, nextY - y);
                x = nextX;
                y = nextY;
            }
        }

        /** A segment that starts at (x, y), in metres from the point, and runs so far east and north. */
        private void consider(int candidate, int index, double x, double y, double east, double north) {
            double lengthSquared = east * east + north * north;
            // The foot of the perpendicular from the origin, as a share of the segment: -start . direction /
            // |direction|^2.
            double along = -(x * east + y * north) / lengthSquared;
            along = along < 0 ? 0 : along > 1 ? 1 : along;
            double gapEast = x + along * east;
            double gapNorth = y + along * north;
            // A segment of no length gives NaN here, and so is passed over.
            double gapSquared = gapEast * gapEast + gapNorth * gapNorth;
            if (gapSquared < reach * reach
                    && (bearing == null || follows(bearing, east, north))
                    && (candidate == link
                            || (!streets.kind(candidate).is(RoadAttribute.POINT) && suits.test(candidate)))) {
                reach = Math.sqrt(gapSquared);
                link = candidate;
                segment = index;
                share = along;
                // The cross product of the direction and the start, which is positive if the origin is on the right.
                metersRight = (east * y - north * x) / Math.sqrt(lengthSquared);
                heading = bearing == null ? 0 : LocalProjection.heading(east, north);
            }
        }

        private static boolean follows(Bearing bearing, double east, double north) {
            double angle = Math.abs(LocalProjection.turn(LocalProjection.heading(east, north), bearing.degrees()));
            return Math.min(angle, 180 - angle) <= bearing.toleranceDegrees() / 2;
        }
    }
}
