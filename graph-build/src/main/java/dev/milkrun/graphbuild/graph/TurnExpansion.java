package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.milkrun.graphbuild.osm.Ban;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the {@link TurnGraph} of a map. Bans are matched as Aho and Corasick match words: a vertex is the longest run of
 * links just driven that begins some ban, so overlapping restrictions hold together. Vertices are not yet in order.
 */
final class TurnExpansion {
    final IntArrayList linkOfVertex = new IntArrayList();
    final int[] vertexOfLink;
    // By turn.
    final IntArrayList tails = new IntArrayList();
    final IntArrayList heads = new IntArrayList();
    /** As {@link TurnGraph#terms} packs them, with no delay. */
    final IntArrayList bans = new IntArrayList();

    private final RoadMap map;
    private final Buckets exits;
    private final Map<List<Integer>, Integer> banned = new HashMap<>();
    private final Map<List<Integer>, Integer> copies = new LinkedHashMap<>();

    TurnExpansion(RoadMap map, Buckets exits) {
        this.map = map;
        this.exits = exits;
        vertexOfLink = new int[2 * map.roads().size()];
        Arrays.setAll(
                vertexOfLink,
                link -> map.traffic().includesAny(map.kind(link).everOpen()) ? addVertex(link) : TurnGraph.NO_VERTEX);
        map.bans().forEach(this::addBan);
        for (int link = 0; link < vertexOfLink.length; link++) {
            if (vertexOfLink[link] != TurnGraph.NO_VERTEX) {
                addTurns(List.of(link), vertexOfLink[link]);
            }
        }
        copies.forEach(this::addTurns);
    }

    private int addVertex(int link) {
        linkOfVertex.add(link);
        return linkOfVertex.size() - 1;
    }

    private void addBan(Ban ban) {
        List<Integer> links = ban.links();
        if (links.stream().allMatch(link -> vertexOfLink[link] != TurnGraph.NO_VERTEX)) {
            int terms = ban.timed() ? TurnGraph.terms(0, ban.vehicles(), 0) : TurnGraph.terms(ban.vehicles(), 0, 0);
            banned.merge(links, terms, (a, b) -> a | b);
            for (int length = 2; length < links.size(); length++) {
                copies.computeIfAbsent(links.subList(0, length), run -> addVertex(run.get(run.size() - 1)));
            }
        }
    }

    private void addTurns(List<Integer> driven, int vertex) {
        int junction = map.start(Streets.reverse(driven.get(driven.size() - 1)));
        for (int next : exits.of(junction)) {
            if (vertexOfLink[next] != TurnGraph.NO_VERTEX) {
                List<Integer> run = new ArrayList<>(driven);
                run.add(next);
                addTurn(vertex, run, next);
            }
        }
    }

    private void addTurn(int vertex, List<Integer> run, int next) {
        int head = vertexOfLink[next];
        int terms = 0;
        for (int start = run.size() - 2; start >= 0; start--) {
            List<Integer> ending = run.subList(start, run.size());
            terms |= banned.getOrDefault(ending, 0);
            head = copies.getOrDefault(ending, head);
        }
        if (map.traffic().includesAny(map.kind(next).everOpen() & ~TurnGraph.bans(terms))) {
            tails.add(vertex);
            heads.add(head);
            bans.add(terms);
        }
    }
}
