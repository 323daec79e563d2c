package dev.milkrun.graphbuild.graph;

import dev.milkrun.roads.network.LocalProjection;
import dev.milkrun.roads.network.PackedPoint;
import java.util.Arrays;

/**
 * A lightest cut between the nodes at two ends of a cell, seen along one direction: inertial flow (Schild and Sommer,
 * 2015), with Dinic's algorithm for the flow.
 */
final class InertialCut {
    /** The share of the nodes at each end that the cut must separate. */
    private static final double END_SHARE = 0.25;

    private static final int UNREACHED = -1;

    private final Subgraph cell;
    private final int[] sources;
    private final boolean[] isSink;
    private final int[] spare;
    private final int[] level;
    private final int[] nextExit;
    /** The queue of one search and the path of the other. */
    private final int[] work;

    private int flow;
    private int reached;

    /** The cell is connected and has at least two nodes. */
    InertialCut(Subgraph cell, double angle) {
        this.cell = cell;
        int nodes = cell.points.length;
        int[] order = along(angle);
        int endSize = Math.max(1, (int) (nodes * END_SHARE));
        sources = Arrays.copyOf(order, endSize);
        isSink = new boolean[nodes];
        for (int i = nodes - endSize; i < nodes; i++) {
            isSink[order[i]] = true;
        }
        spare = new int[cell.tails.length];
        Arrays.setAll(spare, half -> cell.weights[half / 2]);
        level = new int[nodes];
        nextExit = new int[nodes];
        work = new int[nodes];
        while (findLevels()) {
            System.arraycopy(cell.exits.first, 0, nextExit, 0, nodes);
            for (int source : sources) {
                while (augment(source)) {
                    flow++;
                }
            }
        }
    }

    /** The cut's weight for each node on its smaller side. Less is better. */
    double sparsity() {
        return (double) flow / Math.min(reached, level.length - reached);
    }

    /** Zero or one, by node. */
    int[] sides() {
        return Arrays.stream(level).map(value -> value == UNREACHED ? 1 : 0).toArray();
    }

    private int[] along(double angle) {
        LocalProjection plane = new LocalProjection(PackedPoint.unpack(cell.points[0]));
        double east = Math.cos(angle);
        double north = Math.sin(angle);
        long[] order = new long[cell.points.length];
        for (int node = 0; node < order.length; node++) {
            long meters = (long) (plane.east(cell.points[node]) * east + plane.north(cell.points[node]) * north);
            order[node] = (meters << Integer.SIZE) | node;
        }
        Arrays.sort(order);
        int[] nodes = new int[order.length];
        Arrays.setAll(nodes, i -> (int) order[i]);
        return nodes;
    }

    /** Whether spare capacity still leads to a sink. */
    private boolean findLevels() {
        Arrays.fill(level, UNREACHED);
        reached = 0;
        for (int source : sources) {
            level[source] = 0;
            work[reached++] = source;
        }
        boolean found = false;
        for (int i = 0; i < reached; i++) {
            int node = work[i];
            found |= isSink[node];
            for (int at = cell.exits.first[node]; at < cell.exits.first[node + 1] && !isSink[node]; at++) {
                int half = cell.exits.items[at];
                if (spare[half] > 0 && level[cell.head(half)] == UNREACHED) {
                    level[cell.head(half)] = level[node] + 1;
                    work[reached++] = cell.head(half);
                }
            }
        }
        return found;
    }

    /** Sends one unit from a source to a sink along rising levels, if it can. */
    private boolean augment(int source) {
        int length = 0;
        for (int node = source; !isSink[node]; ) {
            if (nextExit[node] == cell.exits.first[node + 1]) {
                if (length == 0) {
                    return false;
                }
                node = cell.tails[work[--length]];
                nextExit[node]++;
                continue;
            }
            int half = cell.exits.items[nextExit[node]];
            if (spare[half] > 0 && level[cell.head(half)] == level[node] + 1) {
                work[length++] = half;
                node = cell.head(half);
            } else {
                nextExit[node]++;
            }
        }
        for (int i = 0; i < length; i++) {
            spare[work[i]]--;
            spare[work[i] ^ 1]++;
        }
        return true;
    }
}
