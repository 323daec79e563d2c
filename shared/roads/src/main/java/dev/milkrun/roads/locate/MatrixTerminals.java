package dev.milkrun.roads.locate;

import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.hierarchy.PathEnd;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.Terminals;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins matrix points to the graph: the vertices next to each, and the paths between those that share a street. */
public final class MatrixTerminals implements Terminals {
    private static final PathFinder.ShortestPath NO_PATH = new PathFinder.ShortestPath(Weight.NONE, List.of());
    private static final PathFinder.ShortestPath STAY = new PathFinder.ShortestPath(Weight.ZERO, List.of());

    private final RequestWeighting costs;
    private final TurnGraph turns;
    private final List<Waypoint> waypoints;
    private final List<PathEnd> departures = new ArrayList<>();
    private final List<PathEnd> arrivals = new ArrayList<>();
    /** The points that are left by each link, and under its complement, those on each junction. */
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

    public MatrixTerminals(RequestWeighting costs, List<Waypoint> waypoints) {
        this.costs = costs;
        this.turns = costs.network().turns();
        this.waypoints = waypoints;
        for (int point = 0; point < waypoints.size(); point++) {
            add(point, waypoints.get(point));
        }
    }

    private void add(int point, Waypoint waypoint) {
        departures.add(departure(waypoint));
        arrivals.add(arrival(waypoint));
        for (int key : keys(waypoint, waypoint.departures())) {
            neighbours.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
        }
    }

    private static int[] keys(Waypoint waypoint, List<LinkPosition> spots) {
        int[] keys = new int[spots.size() + (waypoint.junction() < 0 ? 0 : 1)];
        Arrays.fill(keys, ~waypoint.junction());
        for (int i = 0; i < spots.size(); i++) {
            keys[i] = spots.get(i).link();
        }
        return keys;
    }

    @Override
    public List<PathEnd> departures() {
        return departures;
    }

    @Override
    public List<PathEnd> arrivals() {
        return arrivals;
    }

    private PathEnd departure(Waypoint waypoint) {
        List<PathEnd.Seed> seeds = new ArrayList<>();
        for (LinkPosition spot : waypoint.departures()) {
            int link = spot.link();
            LinkSegment rest = new LinkSegment(
                    link, spot.offset(), costs.network().streets().ticks(link));
            Weight driven = costs.drive(rest);
            if (driven.exists()) {
                for (long turn : turns.turns(turns.vertexOf(link), ArcDirection.OUT)) {
                    int next = TurnGraph.otherEnd(turn);
                    Weight weight = driven.plus(costs.turn(link, turns.linkOf(next), turn));
                    if (weight.exists()) {
                        seeds.add(new PathEnd.Seed(next, weight, rest));
                    }
                }
            }
        }
        return new PathEnd(seeds);
    }

    private PathEnd arrival(Waypoint waypoint) {
        List<PathEnd.Seed> seeds = new ArrayList<>();
        for (LinkPosition spot : waypoint.arrivals()) {
            LinkSegment approach = new LinkSegment(spot.link(), 0, spot.offset());
            Weight weight = costs.drive(approach);
            int first = weight.exists() ? turns.vertexOf(spot.link()) : TurnGraph.NO_VERTEX;
            for (int vertex = first; vertex != TurnGraph.NO_VERTEX; vertex = turns.nextCopy(vertex)) {
                seeds.add(new PathEnd.Seed(vertex, weight, approach));
            }
        }
        return new PathEnd(seeds);
    }

    @Override
    public int[] sourcesNear(int target) {
        Waypoint waypoint = waypoints.get(target);
        int[] near = {};
        for (int key : keys(waypoint, waypoint.arrivals())) {
            List<Integer> points = neighbours.getOrDefault(key, List.of());
            int count = near.length;
            near = Arrays.copyOf(near, count + points.size());
            for (int point : points) {
                near[count++] = point;
            }
        }
        return near;
    }

    @Override
    public Weight alongOneStreet(int source, int target) {
        return shortPath(source, target).weight();
    }

    /** The path that the matrix prices. */
    public PathFinder.ShortestPath path(int source, int target, PathFinder finder) {
        PathFinder.ShortestPath near = shortPath(source, target);
        PathFinder.ShortestPath round = finder.between(departures.get(source), arrivals.get(target));
        return near.weight().key() < round.weight().key() ? near : round;
    }

    private PathFinder.ShortestPath shortPath(int source, int target) {
        Waypoint from = waypoints.get(source);
        Waypoint to = waypoints.get(target);
        PathFinder.ShortestPath best = from.sharesJunctionWith(to) ? STAY : NO_PATH;
        for (LinkPosition start : from.departures()) {
            for (LinkPosition end : to.arrivals()) {
                if (start.link() == end.link() && start.offset() <= end.offset()) {
                    LinkSegment segment = new LinkSegment(start.link(), start.offset(), end.offset());
                    Weight weight = costs.drive(segment);
                    best = weight.key() < best.weight().key()
                            ? new PathFinder.ShortestPath(weight, List.of(segment))
                            : best;
                }
            }
        }
        return best;
    }
}
