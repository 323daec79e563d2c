package dev.milkrun.roads.locate;

import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.roads.cost.Obstacle;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses where a vehicle stops for a point, which is not always on the nearest road. */
final class StopFinder {
    /** A street to stop on is looked for this much further off than a motorway, tunnel or bridge. */
    private static final double FURTHER_METERS = 500;

    /** A vehicle stops this far short of a barrier. */
    private static final int CLEARANCE_TICKS = 10;

    /** A street from which this many links can be reached is not shut in by the barriers round it. */
    private static final int WAY_OUT_LINKS = 200;

    private final RequestWeighting costs;
    private final Weighting weighting;
    private final Streets streets;
    private final Snapper snapper;
    private final IntPredicate connected;
    /** Whether the last search for the nearest street passed over one for its hours. Few do, so few need a second. */
    private boolean passedHours;

    /** The connected links are those in no fragment. */
    StopFinder(RequestWeighting costs, IntPredicate connected) {
        this.costs = costs;
        this.connected = connected;
        weighting = costs.weighting();
        streets = costs.network().streets();
        snapper = new Snapper(costs);
    }

    /** Barriers aside. Null if there is no street within reach. A moving vehicle stays on whatever road it is on. */
    @Nullable
    Snap nearest(GeoPoint point, @Nullable Bearing bearing, Locating.Reach reach) {
        passedHours = false;
        IntPredicate suits = link -> suits(link, reach.relocate());
        Snap nearest = snapper.snap(point, bearing, reach.meters(), suits);
        if (nearest == null || bearing != null || allowsStopping(nearest.link())) {
            return nearest;
        }
        double meters = Math.min(reach.meters(), nearest.meters() + FURTHER_METERS);
        Snap better = snapper.snap(point, null, meters, link -> allowsStopping(link) && suits.test(link));
        return better == null ? nearest : better;
    }

    private boolean suits(int link, boolean relocate) {
        if (isReachable(link)) {
            return true;
        }
        passedHours |= isClosedByHours(link);
        return !relocate && !is(link, RoadAttribute.FERRY) && !weighting.isOpenEitherWay(link);
    }

    /** For the point that was last snapped: the nearest street that only its hours close, if within some distance. */
    @Nullable
    Snap onStreetWithHours(GeoPoint point, double meters) {
        return passedHours && meters > 0
                ? snapper.snap(point, null, meters, link -> allowsStopping(link) && isClosedByHours(link))
                : null;
    }

    private boolean isClosedByHours(int link) {
        return !weighting.isOpenEitherWay(link)
                && (weighting.isClosedByHours(link) || weighting.isClosedByHours(Streets.reverse(link)));
    }

    boolean isBarred(Snap snap) {
        LinkPosition turned = snap.spot().turned(streets);
        boolean along = costs.isBarred(snap.link(), snap.spot().offset());
        boolean against = costs.isBarred(turned.link(), turned.offset());
        return (along || against)
                && (along || !weighting.isOpen(snap.link()))
                && (against || !weighting.isOpen(turned.link()));
    }

    /** For a point whose stop is barred: the barrier's edge on its own street, or a street with no barrier if nearer. */
    @Nullable
    Snap outsideBarriers(GeoPoint point, Snap barred, CurbApproach curb, double reachMeters) {
        Snap edge = null;
        // A vehicle that must drive on could never leave the barrier's edge.
        if (curb == CurbApproach.EITHER) {
            for (int link : new int[] {barred.link(), Streets.reverse(barred.link())}) {
                Snap before = beforeFirstClosure(point, link);
                edge = before != null && before.meters() <= (edge == null ? reachMeters : edge.meters())
                        ? before
                        : edge;
            }
        }
        Snap clear = snapper.snap(point, null, edge == null ? reachMeters : edge.meters(), this::isClear);
        return clear == null ? edge : clear;
    }

    private @Nullable Snap beforeFirstClosure(GeoPoint point, int link) {
        int offset = costs.closures(link).stream()
                        .mapToInt(Obstacle.Closure::from)
                        .min()
                        .orElse(0)
                - CLEARANCE_TICKS;
        int back = Streets.reverse(link);
        if (offset <= 0
                || !costs.drive(link, 0, offset).exists()
                || !costs.drive(back, streets.ticks(link) - offset, streets.ticks(link))
                        .exists()
                || !leadsOn(link, ArcDirection.IN)
                || !leadsOn(back, ArcDirection.OUT)) {
            return null;
        }
        return new Snap(
                new LinkPosition(link, offset),
                false,
                point.metersTo(streets.shape(link).pointAt(offset)));
    }

    /** Whether a street has no closure, and can be reached and left in each direction that it runs. */
    private boolean isClear(int forward) {
        if (!allowsStopping(forward) || !isReachable(forward)) {
            return false;
        }
        for (int link : new int[] {forward, Streets.reverse(forward)}) {
            if (!costs.closures(link).isEmpty()
                    || (connected.test(link) && !(leadsOn(link, ArcDirection.IN) && leadsOn(link, ArcDirection.OUT)))) {
                return false;
            }
        }
        return true;
    }

    /** A breadth-first search past the barriers. On a tiny map, a quarter of its links is far enough. */
    private boolean leadsOn(int link, ArcDirection direction) {
        TurnGraph turns = costs.network().turns();
        int enough = Math.min(WAY_OUT_LINKS, turns.vertexCount() / 4);
        Set<Integer> reached = new HashSet<>(List.of(turns.vertexOf(link)));
        Deque<Integer> queue = new ArrayDeque<>(reached);
        while (!queue.isEmpty() && reached.size() < enough) {
            int vertex = queue.remove();
            for (long turn : turns.turns(vertex, direction)) {
                int other = TurnGraph.otherEnd(turn);
                int next = turns.linkOf(other);
                boolean turnable = direction == ArcDirection.OUT
                        ? costs.turn(turns.linkOf(vertex), next, turn).exists()
                        : costs.turn(next, turns.linkOf(vertex), turn).exists();
                if (turnable && costs.drive(next, 0, streets.ticks(next)).exists() && reached.add(other)) {
                    queue.add(other);
                }
            }
        }
        return reached.size() >= enough;
    }

    private boolean isReachable(int link) {
        return !is(link, RoadAttribute.FERRY) && (connected.test(link) || connected.test(Streets.reverse(link)));
    }

    boolean allowsStopping(int link) {
        LinkKind kind = streets.kind(link);
        return !kind.is(RoadAttribute.LIMITED_ACCESS)
                && !kind.is(RoadAttribute.TUNNEL)
                && !kind.is(RoadAttribute.BRIDGE);
    }

    private boolean is(int link, RoadAttribute attribute) {
        return streets.kind(link).is(attribute);
    }
}
