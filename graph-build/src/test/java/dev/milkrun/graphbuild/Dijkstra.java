package dev.milkrun.graphbuild;

import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.locate.LinkPosition;
import dev.milkrun.roads.locate.Waypoint;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The matrix's slow twin: a plain search of the turn graph, which knows nothing of the hierarchy or its seeds. */
final class Dijkstra {
    private record Reached(int vertex, Weight weight) {}

    private final RequestWeighting costs;
    private final TurnGraph turns;
    private final Waypoint source;
    private final Weight[] settled;
    private final PriorityQueue<Reached> queue = new PriorityQueue<>(
            Comparator.comparingLong(reached -> reached.weight().key()));

    Dijkstra(RequestWeighting costs, Waypoint source) {
        this.costs = costs;
        this.source = source;
        turns = costs.network().turns();
        settled = new Weight[turns.vertexCount()];
        for (LinkPosition start : source.departures()) {
            if (costs.weighting().isOpen(start.link())) {
                driveOn(turns.vertexOf(start.link()), start.offset(), Weight.ZERO);
            }
        }
        while (!queue.isEmpty()) {
            Reached next = queue.poll();
            if (settled[next.vertex()] == null) {
                settled[next.vertex()] = next.weight();
                driveOn(next.vertex(), 0, next.weight());
            }
        }
    }

    private void driveOn(int vertex, int offset, Weight before) {
        int link = turns.linkOf(vertex);
        Weight atEnd =
                before.plus(costs.drive(link, offset, costs.network().streets().ticks(link)));
        for (long turn : turns.turns(vertex, ArcDirection.OUT)) {
            int next = TurnGraph.otherEnd(turn);
            Weight weight = atEnd.plus(costs.turn(link, turns.linkOf(next), turn));
            if (weight.exists() && settled[next] == null) {
                queue.add(new Reached(next, weight));
            }
        }
    }

    Weight to(Waypoint target) {
        if (source.junction() >= 0
                && source.junction() == target.junction()
                && (source.turnsFreely() || target.turnsFreely())) {
            return Weight.ZERO;
        }
        List<Weight> ways = new ArrayList<>(List.of(Weight.NONE));
        for (LinkPosition end : target.arrivals()) {
            for (int vertex = turns.vertexOf(end.link());
                    vertex != TurnGraph.NO_VERTEX;
                    vertex = turns.nextCopy(vertex)) {
                if (settled[vertex] != null) {
                    ways.add(settled[vertex].plus(costs.drive(end.link(), 0, end.offset())));
                }
            }
            source.departures().stream()
                    .filter(start -> start.link() == end.link() && start.offset() <= end.offset())
                    .forEach(start -> ways.add(costs.drive(end.link(), start.offset(), end.offset())));
        }
        return Collections.min(ways, Comparator.comparingLong(Weight::key));
    }
}
