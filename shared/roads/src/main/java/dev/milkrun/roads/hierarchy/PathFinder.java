package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the one path between two ends that a {@link PhastSweep} prices, and unpacks it into links. One thread's own. */
public final class PathFinder {
    /** A path and its weight. There are no stretches if there is no path. */
    public record ShortestPath(Weight weight, List<LinkSegment> segments) {}

    /** The cheapest way between an end and a vertex: an arc from the label before, or else the seed itself. */
    private record SearchLabel(
            int vertex, long key, @Nullable SearchLabel before, PathEnd.Seed seed) {}

    private final Metric metric;
    private final TurnGraph turns;
    // By depth, the best offer so far for each ancestor of the vertex in hand.
    private final long[] keys;
    private final @Nullable SearchLabel[] offeredBy;

    public PathFinder(Metric metric) {
        this.metric = metric;
        turns = metric.costs.network().turns();
        keys = new long[metric.tree.height()];
        Arrays.fill(keys, Weight.NO_PATH);
        offeredBy = new SearchLabel[keys.length];
    }

    public ShortestPath between(PathEnd departure, PathEnd arrival) {
        List<SearchLabel> forward = climb(departure, ArcDirection.OUT);
        List<SearchLabel> backward = climb(arrival, ArcDirection.IN);
        long best = Weight.NO_PATH;
        int bestForward = -1;
        int bestBackward = -1;
        for (int i = 0, j = 0; i < forward.size() && j < backward.size(); ) {
            int order = Integer.compare(forward.get(i).vertex(), backward.get(j).vertex());
            if (order == 0 && forward.get(i).key() + backward.get(j).key() < best) {
                best = forward.get(i).key() + backward.get(j).key();
                bestForward = i;
                bestBackward = j;
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return bestForward < 0
                ? new ShortestPath(Weight.NONE, List.of())
                : unpack(forward.get(bestForward), backward.get(bestBackward));
    }

    /** The labels of the vertices reached, in ascending order. */
    private List<SearchLabel> climb(PathEnd end, ArcDirection way) {
        List<SearchLabel> labels = new ArrayList<>();
        SeedQueue seeds = new SeedQueue(List.of(end));
        int nextSeed = 0;
        for (int vertex : metric.tree.withAncestors(seeds.vertices())) {
            int depth = metric.tree.depth(vertex);
            SearchLabel before = offeredBy[depth];
            SearchLabel label = before == null ? null : new SearchLabel(vertex, keys[depth], before, before.seed());
            keys[depth] = Weight.NO_PATH;
            offeredBy[depth] = null;
            for (; seeds.isAt(nextSeed, vertex); nextSeed++) {
                PathEnd.Seed seed = seeds.seed(nextSeed);
                if (label == null || seed.weight().key() < label.key()) {
                    label = new SearchLabel(vertex, seed.weight().key(), null, seed);
                }
            }
            if (label != null) {
                labels.add(label);
                offer(label, metric.needed.row(vertex, way));
            }
        }
        return labels;
    }

    private void offer(SearchLabel label, long[] row) {
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            int depth = ArcRow.depth(row, arc);
            if (label.key() + ArcRow.key(row, arc) < keys[depth]) {
                keys[depth] = label.key() + ArcRow.key(row, arc);
                offeredBy[depth] = label;
            }
        }
    }

    private ShortestPath unpack(SearchLabel forward, SearchLabel backward) {
        Deque<Shortcut> pending = new ArrayDeque<>();
        for (SearchLabel label = forward; label.before() != null; label = label.before()) {
            SearchLabel before = label.before();
            pending.addFirst(new Shortcut(before.vertex(), label.vertex(), label.key() - before.key()));
        }
        for (SearchLabel label = backward; label.before() != null; label = label.before()) {
            SearchLabel after = label.before();
            pending.addLast(new Shortcut(label.vertex(), after.vertex(), label.key() - after.key()));
        }
        List<LinkSegment> segments = new ArrayList<>(List.of(forward.seed().piece()));
        Weight weight = forward.seed().weight().plus(backward.seed().weight());
        while (!pending.isEmpty()) {
            Shortcut arc = pending.removeFirst();
            Weight turn = turnOf(arc);
            if (turn.key() == arc.key()) {
                int link = turns.linkOf(arc.from());
                segments.add(new LinkSegment(
                        link, 0, metric.costs.network().streets().ticks(link)));
                weight = weight.plus(turn);
            } else {
                split(arc, pending);
            }
        }
        segments.add(backward.seed().piece());
        return new ShortestPath(weight, segments);
    }

    private record Shortcut(int from, int to, long key) {}

    private Weight turnOf(Shortcut arc) {
        for (long turn : turns.turns(arc.from(), ArcDirection.OUT)) {
            if (TurnGraph.otherEnd(turn) == arc.to()) {
                return metric.costs.arc(arc.from(), arc.to(), turn);
            }
        }
        return Weight.NONE;
    }

    /** Puts the two arcs that a shortcut stands for at the head of the queue. */
    private void split(Shortcut arc, Deque<Shortcut> pending) {
        int fromDepth = metric.tree.depth(arc.from());
        int toDepth = metric.tree.depth(arc.to());
        for (int middle : metric.tree.lower(Math.min(arc.from(), arc.to()))) {
            long first = keyOf(middle, ArcDirection.IN, fromDepth);
            if (first <= arc.key() && keyOf(middle, ArcDirection.OUT, toDepth) == arc.key() - first) {
                pending.addFirst(new Shortcut(middle, arc.to(), arc.key() - first));
                pending.addFirst(new Shortcut(arc.from(), middle, first));
                return;
            }
        }
        throw new IllegalStateException("No two arcs add up to " + arc);
    }

    private long keyOf(int vertex, ArcDirection way, int depth) {
        long[] row = metric.all.row(vertex, way);
        int arc = ArcRow.find(row, depth);
        return arc == ArcRow.ABSENT ? Weight.NO_PATH : ArcRow.key(row, arc);
    }
}
