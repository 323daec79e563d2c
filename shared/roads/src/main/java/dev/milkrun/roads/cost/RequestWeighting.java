package dev.milkrun.roads.cost;

import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.TurnGraph;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The weight of any drive or turn for one request: a weighting, with the request's barriers on top. */
public final class RequestWeighting {
    private final Network network;
    private final Weighting weighting;
    private final Map<Integer, List<Obstacle>> obstacles;
    private final BitSet obstructed = new BitSet();

    /** The obstacles are by link. */
    public RequestWeighting(Network network, Weighting weighting, Map<Integer, List<Obstacle>> obstacles) {
        this.network = network;
        this.weighting = weighting;
        this.obstacles = obstacles;
        for (int link : obstacles.keySet()) {
            obstructed.set(link);
        }
    }

    public Network network() {
        return network;
    }

    public Weighting weighting() {
        return weighting;
    }

    public BitSet obstructedLinks() {
        return (BitSet) obstructed.clone();
    }

    /** Whether a place lies in a stretch that a barrier closes. */
    public boolean isBarred(int link, int offset) {
        for (Obstacle obstacle : obstaclesOn(link)) {
            if (obstacle instanceof Obstacle.Closure closure
                    && closure.from() < closure.to()
                    && closure.from() <= offset
                    && offset <= closure.to()) {
                return true;
            }
        }
        return false;
    }

    /** The closures on a link. */
    public List<Obstacle.Closure> closures(int link) {
        return obstaclesOn(link).stream()
                .filter(Obstacle.Closure.class::isInstance)
                .map(Obstacle.Closure.class::cast)
                .toList();
    }

    /** From the start of one vertex's link, along it, and round a turn to the start of another's. */
    public Weight arc(int fromVertex, int toVertex, long turn) {
        int link = network.turns().linkOf(fromVertex);
        Weight turning = turn(link, network.turns().linkOf(toVertex), turn);
        return turning.exists() ? drive(link, 0, network.streets().ticks(link)).plus(turning) : turning;
    }

    /** One of the {@link TurnGraph}'s turns. A polygon that slows the end of a link lengthens the wait there too. */
    public Weight turn(int fromLink, int toLink, long turn) {
        double factor = 1;
        if (obstructed.get(fromLink)) {
            int end = network.streets().ticks(fromLink);
            for (Obstacle obstacle : obstaclesOn(fromLink)) {
                factor *=
                        obstacle instanceof Obstacle.Scaling scaling && scaling.to() == end ? scaling.timeFactor() : 1;
            }
        }
        return weighting.turn(fromLink, toLink, turn, factor);
    }

    /** The turn between two links that follow each other on a path. */
    public Weight turn(int fromLink, int toLink) {
        TurnGraph turns = network.turns();
        for (long turn : turns.turns(turns.vertexOf(fromLink), ArcDirection.OUT)) {
            if (turns.linkOf(TurnGraph.otherEnd(turn)) == toLink) {
                return turn(fromLink, toLink, turn);
            }
        }
        return Weight.NONE;
    }

    public Weight drive(LinkSegment segment) {
        return drive(segment.link(), segment.from(), segment.to());
    }

    public Weight drive(int link, int from, int to) {
        return obstructed.get(link) ? driveObstructed(link, from, to) : weighting.drive(link, to - from, to - from);
    }

    private Weight driveObstructed(int link, int from, int to) {
        Weight weight = driveScaled(link, from, to);
        for (Obstacle obstacle : obstaclesOn(link)) {
            if (obstacle instanceof Obstacle.Closure closure && closure.meets(from, to)) {
                return Weight.NONE;
            }
            if (obstacle instanceof Obstacle.Surcharge surcharge && surcharge.meets(from, to)) {
                weight = weight.plus(weighting.surcharge(surcharge.millis(), surcharge.ticks()));
            }
        }
        return weight;
    }

    /** Goes from one polygon's edge to the next. Where polygons overlap, their factors multiply. */
    private Weight driveScaled(int link, int from, int to) {
        double timedTicks = 0;
        double ticks = 0;
        for (int at = from, next; at < to; at = next) {
            double timeFactor = 1;
            double distanceFactor = 1;
            next = to;
            for (Obstacle obstacle : obstaclesOn(link)) {
                if (obstacle instanceof Obstacle.Scaling scaling && scaling.to() > at) {
                    boolean inside = scaling.from() <= at;
                    next = Math.min(next, inside ? scaling.to() : scaling.from());
                    timeFactor *= inside ? scaling.timeFactor() : 1;
                    distanceFactor *= inside ? scaling.distanceFactor() : 1;
                }
            }
            timedTicks += (next - at) * timeFactor;
            ticks += (next - at) * distanceFactor;
        }
        return weighting.drive(link, timedTicks, ticks);
    }

    private List<Obstacle> obstaclesOn(int link) {
        return obstacles.getOrDefault(link, List.of());
    }
}
