package dev.milkrun.roads.cost;

import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.TurnGraph;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a link is in no {@linkplain Subnetworks fragment} by looking round it, so that a small job does not pay for
 * a search of a large region. Once its looks have used up their allowance, it makes that search after all.
 */
public final class SubnetworkProbe implements IntPredicate {
    private static final int FIRST_LOOK = 128;
    private static final int GROWTH = 4;

    private final Network network;
    private final TurnGraph turns;
    private final Weighting weighting;
    private final BitSet proven = new BitSet();
    private long visitsLeft;
    private @Nullable BitSet whole;

    public SubnetworkProbe(Network network, Weighting weighting, long mostVisits) {
        this.network = network;
        this.turns = network.turns();
        this.weighting = weighting;
        visitsLeft = mostVisits;
    }

    @Override
    public boolean test(int link) {
        if (whole == null && weighting.isOpen(link) && !settle(link)) {
            whole = Subnetworks.connectedLinks(network, weighting);
        }
        return (whole == null ? proven : whole).get(link);
    }

    /** Returns whether the answer is known. Until some island has been seen, a scrap may be the largest part there is. */
    private boolean settle(int link) {
        for (int vertex = turns.vertexOf(link); vertex != TurnGraph.NO_VERTEX; vertex = turns.nextCopy(vertex)) {
            if (!proven.get(link) && !lookRound(vertex)) {
                return false;
            }
        }
        return !proven.isEmpty();
    }

    /** Ends with an island's worth of the vertex's component, or with all of it. Returns false if it gives up. */
    private boolean lookRound(int vertex) {
        for (long most = FIRST_LOOK; visitsLeft > 0; most *= GROWTH) {
            for (ArcDirection way : ArcDirection.values()) {
                Set<Integer> reached = reach(vertex, way, any -> true, most);
                Set<Integer> circuit = reach(
                        vertex,
                        way == ArcDirection.OUT ? ArcDirection.IN : ArcDirection.OUT,
                        reached::contains,
                        Long.MAX_VALUE);
                long ticks = circuit.stream()
                        .mapToLong(member -> network.streets().ticks(turns.linkOf(member)))
                        .sum();
                if (Subnetworks.isIsland(circuit.size(), ticks)) {
                    circuit.forEach(member -> proven.set(turns.linkOf(member)));
                    return true;
                }
                if (reached.size() < most) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<Integer> reach(int from, ArcDirection way, IntPredicate within, long most) {
        Set<Integer> reached = new HashSet<>(List.of(from));
        Deque<Integer> queue = new ArrayDeque<>(reached);
        while (!queue.isEmpty() && reached.size() < most) {
            int vertex = queue.remove();
            for (long turn : turns.turns(vertex, way)) {
                int next = TurnGraph.otherEnd(turn);
                int tail = turns.linkOf(way == ArcDirection.OUT ? vertex : next);
                int head = turns.linkOf(way == ArcDirection.OUT ? next : vertex);
                if (within.test(next)
                        && weighting.isOpen(tail)
                        && weighting.isLegal(tail, head, turn)
                        && reached.add(next)) {
                    queue.add(next);
                }
            }
        }
        visitsLeft -= reached.size();
        return reached;
    }
}
