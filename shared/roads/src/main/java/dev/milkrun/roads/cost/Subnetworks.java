package dev.milkrun.roads.cost;

import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Tells the links that a vehicle can get round on from the scraps that a map leaves unconnected, by Tarjan's strongly
 * connected components. Barriers and the U-turn policy play no part: what they cut off is unreachable, not a scrap.
 */
public final class Subnetworks {
    /** A component with less link than this is a scrap, unless it is the largest: 2 km of two-way street. */
    private static final long ISLAND_TICKS = 40_000;

    private static final int DONE = Integer.MAX_VALUE;

    private final TurnGraph turns;
    private final Streets streets;
    private final Weighting weighting;
    private final BitSet connected = new BitSet();
    private int[] largest = {};
    private long largestTicks;

    /** One more than each vertex's place on the stack; zero before its visit. */
    private final int[] place;

    private final int[] stack;
    private int stackSize;

    /** A vertex on the path of the depth-first search. */
    private static final class SearchFrame {
        final int vertex;
        final long[] turns;
        int nextTurn;
        int lowest;

        SearchFrame(int vertex, long[] turns, int place) {
            this.vertex = vertex;
            this.turns = turns;
            this.lowest = place;
        }
    }

    private Subnetworks(Network network, Weighting weighting) {
        this.turns = network.turns();
        this.streets = network.streets();
        this.weighting = weighting;
        place = new int[turns.vertexCount()];
        stack = new int[turns.vertexCount()];
    }

    /** The links that are in no fragment. */
    public static BitSet connectedLinks(Network network, Weighting weighting) {
        Subnetworks search = new Subnetworks(network, weighting);
        for (int vertex = 0; vertex < search.place.length; vertex++) {
            if (search.place[vertex] == 0 && weighting.isOpen(search.turns.linkOf(vertex))) {
                search.explore(vertex);
            }
        }
        // A network of one-way streets with no circuit at all has no main part to prefer.
        search.keep(
                search.largest.length > 0
                        ? search.largest
                        : IntStream.range(0, search.place.length)
                                .filter(vertex -> search.place[vertex] == DONE)
                                .toArray());
        return search.connected;
    }

    static boolean isIsland(int vertices, long ticks) {
        return vertices > 1 && ticks >= ISLAND_TICKS;
    }

    private void explore(int root) {
        Deque<SearchFrame> path = new ArrayDeque<>();
        path.push(enter(root));
        while (!path.isEmpty()) {
            advance(path);
        }
    }

    private SearchFrame enter(int vertex) {
        stack[stackSize++] = vertex;
        place[vertex] = stackSize;
        return new SearchFrame(vertex, turns.turns(vertex, ArcDirection.OUT), stackSize);
    }

    private void advance(Deque<SearchFrame> path) {
        SearchFrame visit = path.getFirst();
        while (visit.nextTurn < visit.turns.length) {
            long turn = visit.turns[visit.nextTurn++];
            int next = TurnGraph.otherEnd(turn);
            if (weighting.isLegal(turns.linkOf(visit.vertex), turns.linkOf(next), turn)) {
                if (place[next] == 0) {
                    path.push(enter(next));
                    return;
                }
                visit.lowest = Math.min(visit.lowest, place[next]);
            }
        }
        path.pop();
        if (visit.lowest == place[visit.vertex]) {
            popComponent(visit.lowest - 1);
        } else {
            path.getFirst().lowest = Math.min(path.getFirst().lowest, visit.lowest);
        }
    }

    private void popComponent(int first) {
        int[] component = Arrays.copyOfRange(stack, first, stackSize);
        stackSize = first;
        long ticks = 0;
        for (int vertex : component) {
            place[vertex] = DONE;
            ticks += streets.ticks(turns.linkOf(vertex));
        }
        if (isIsland(component.length, ticks)) {
            keep(component);
        }
        if (component.length > 1 && ticks > largestTicks) {
            largest = component;
            largestTicks = ticks;
        }
    }

    private void keep(int[] component) {
        for (int vertex : component) {
            connected.set(turns.linkOf(vertex));
        }
    }
}
