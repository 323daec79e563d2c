package dev.milkrun.roads.locate;

import dev.milkrun.roads.cost.Costs;
import dev.milkrun.roads.cost.Stretch;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.hierarchy.PathEnd;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.Terminals;
import dev.milkrun.roads.network.TurnGraph;
import dev.milkrun.roads.network.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins matrix points to the graph: the vertices next to each, and the paths between those that share a street. */
public final class Ends implements Terminals {
    private static final PathFinder.Found NO_PATH = new PathFinder.Found(Weight.NONE, List.of());
    private static final PathFinder.Found STAY = new PathFinder.Found(Weight.ZERO, List.of());

    private final Costs costs;
    private final TurnGraph turns;
    private final List<Anchor> anchors;
    private final List<PathEnd> departures = new ArrayList<>();
    private final List<PathEnd> arrivals = new ArrayList<>();
    /** The points that are left by each link, and under its complement, those on each junction. */
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

    public Ends(Costs costs, List<Anchor> anchors) {
        this.costs = costs;
        this.turns = costs.network().turns();
        this.anchors = anchors;
        for (int point = 0; point < anchors.size(); point++) {
            add(point, anchors.get(point));
        }
    }

    private void add(int point, Anchor anchor) {
        departures.add(departure(anchor));
        arrivals.add(arrival(anchor));
        for (int key : keys(anchor, anchor.departures())) {
            neighbours.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
        }
    }

    private static int[] keys(Anchor anchor, List<Spot> spots) {
        int[] keys = new int[spots.size() + (anchor.junction() < 0 ? 0 : 1)];
        Arrays.fill(keys, ~anchor.junction());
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

    private PathEnd departure(Anchor anchor) {
        List<PathEnd.Seed> seeds = new ArrayList<>();
        for (Spot spot : anchor.departures()) {
            int link = spot.link();
            Stretch rest =
                    new Stretch(link, spot.offset(), costs.network().streets().ticks(link));
            Weight driven = costs.drive(rest);
            if (driven.exists()) {
                for (long turn : turns.turns(turns.vertexOf(link), Way.OUT)) {
                    int next = TurnGraph.otherEnd(turn);
                    Weight weight = driven.plus(costs.tariff().turn(link, turns.linkOf(next), TurnGraph.bans(turn)));
                    if (weight.exists()) {
                        seeds.add(new PathEnd.Seed(next, weight, rest));
                    }
                }
            }
        }
        return new PathEnd(seeds);
    }

    private PathEnd arrival(Anchor anchor) {
        List<PathEnd.Seed> seeds = new ArrayList<>();
        for (Spot spot : anchor.arrivals()) {
            Stretch approach = new Stretch(spot.link(), 0, spot.offset());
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
        Anchor anchor = anchors.get(target);
        int[] near = {};
        for (int key : keys(anchor, anchor.arrivals())) {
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
    public PathFinder.Found path(int source, int target, PathFinder finder) {
        PathFinder.Found near = shortPath(source, target);
        PathFinder.Found round = finder.between(departures.get(source), arrivals.get(target));
        return near.weight().key() < round.weight().key() ? near : round;
    }

    private PathFinder.Found shortPath(int source, int target) {
        Anchor from = anchors.get(source);
        Anchor to = anchors.get(target);
        PathFinder.Found best = from.sharesJunctionWith(to) ? STAY : NO_PATH;
        for (Spot start : from.departures()) {
            for (Spot end : to.arrivals()) {
                if (start.link() == end.link() && start.offset() <= end.offset()) {
                    Stretch stretch = new Stretch(start.link(), start.offset(), end.offset());
                    Weight weight = costs.drive(stretch);
                    best = weight.key() < best.weight().key() ? new PathFinder.Found(weight, List.of(stretch)) : best;
                }
            }
        }
        return best;
    }
}
