package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Stretch;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.TurnGraph;
import dev.milkrun.roads.network.Way;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the one path between two ends that a {@link Sweep} prices, and unpacks it into links. One thread's own. */
public final class PathFinder {
    /** A path and its weight. There are no stretches if there is no path. */
    public record Found(Weight weight, List<Stretch> stretches) {}

    /** The cheapest way between an end and a vertex: an arc from the label before, or else the seed itself. */
    private record Label(int vertex, long key, @Nullable Label before, PathEnd.Seed seed) {}

    private final Metric metric;
    private final TurnGraph turns;
    // By depth, the best offer so far for each ancestor of the vertex in hand.
    private final long[] keys;
    private final @Nullable Label[] offeredBy;

    public PathFinder(Metric metric) {
        this.metric = metric;
        turns = metric.costs.network().turns();
        keys = new long[metric.tree.height()];
        Arrays.fill(keys, Weight.NO_PATH);
        offeredBy = new Label[keys.length];
    }

    public Found between(PathEnd departure, PathEnd arrival) {
        List<Label> forward = climb(departure, Way.OUT);
        List<Label> backward = climb(arrival, Way.IN);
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
                ? new Found(Weight.NONE, List.of())
                : unpack(forward.get(bestForward), backward.get(bestBackward));
    }

    /** The labels of the vertices reached, in ascending order. */
    private List<Label> climb(PathEnd end, Way way) {
        List<Label> labels = new ArrayList<>();
        SeedQueue seeds = new SeedQueue(List.of(end));
        int nextSeed = 0;
        for (int vertex : metric.tree.withAncestors(seeds.vertices())) {
            int depth = metric.tree.depth(vertex);
            Label before = offeredBy[depth];
            Label label = before == null ? null : new Label(vertex, keys[depth], before, before.seed());
            keys[depth] = Weight.NO_PATH;
            offeredBy[depth] = null;
            for (; seeds.isAt(nextSeed, vertex); nextSeed++) {
                PathEnd.Seed seed = seeds.seed(nextSeed);
                if (label == null || seed.weight().key() < label.key()) {
                    label = new Label(vertex, seed.weight().key(), null, seed);
                }
            }
            if (label != null) {
                labels.add(label);
                offer(label, metric.needed.row(vertex, way));
            }
        }
        return labels;
    }

    private void offer(Label label, long[] row) {
        for (int arc = 0; arc < row.length; arc += Row.STEP) {
            int depth = Row.depth(row, arc);
            if (label.key() + Row.key(row, arc) < keys[depth]) {
                keys[depth] = label.key() + Row.key(row, arc);
                offeredBy[depth] = label;
            }
        }
    }

    private Found unpack(Label forward, Label backward) {
        Deque<Shortcut> pending = new ArrayDeque<>();
        for (Label label = forward; label.before() != null; label = label.before()) {
            Label before = label.before();
            pending.addFirst(new Shortcut(before.vertex(), label.vertex(), label.key() - before.key()));
        }
        for (Label label = backward; label.before() != null; label = label.before()) {
            Label after = label.before();
            pending.addLast(new Shortcut(label.vertex(), after.vertex(), label.key() - after.key()));
        }
        List<Stretch> stretches = new ArrayList<>(List.of(forward.seed().piece()));
        Weight weight = forward.seed().weight().plus(backward.seed().weight());
        while (!pending.isEmpty()) {
            Shortcut arc = pending.removeFirst();
            Weight turn = turnOf(arc);
            if (turn.key() == arc.key()) {
                int link = turns.linkOf(arc.from());
                stretches.add(
                        new Stretch(link, 0, metric.costs.network().streets().ticks(link)));
                weight = weight.plus(turn);
            } else {
                split(arc, pending);
            }
        }
        stretches.add(backward.seed().piece());
        return new Found(weight, stretches);
    }

    private record Shortcut(int from, int to, long key) {}

    private Weight turnOf(Shortcut arc) {
        for (long turn : turns.turns(arc.from(), Way.OUT)) {
            if (TurnGraph.otherEnd(turn) == arc.to()) {
                return metric.costs.arc(arc.from(), arc.to(), TurnGraph.bans(turn));
            }
        }
        return Weight.NONE;
    }

    /** Puts the two arcs that a shortcut stands for at the head of the queue. */
    private void split(Shortcut arc, Deque<Shortcut> pending) {
        int fromDepth = metric.tree.depth(arc.from());
        int toDepth = metric.tree.depth(arc.to());
        for (int middle : metric.tree.lower(Math.min(arc.from(), arc.to()))) {
            long first = keyOf(middle, Way.IN, fromDepth);
            if (first <= arc.key() && keyOf(middle, Way.OUT, toDepth) == arc.key() - first) {
                pending.addFirst(new Shortcut(middle, arc.to(), arc.key() - first));
                pending.addFirst(new Shortcut(arc.from(), middle, first));
                return;
            }
        }
        throw new IllegalStateException("No two arcs add up to " + arc);
    }

    private long keyOf(int vertex, Way way, int depth) {
        long[] row = metric.all.row(vertex, way);
        int arc = Row.find(row, depth);
        return arc == Row.ABSENT ? Weight.NO_PATH : Row.key(row, arc);
    }
}
