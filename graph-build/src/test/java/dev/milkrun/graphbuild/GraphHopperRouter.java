package dev.milkrun.graphbuild;

import com.graphhopper.routing.DijkstraBidirectionRef;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.util.EdgeIteratorState;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The second oracle: GraphHopper's own router, on the region's graph as GraphHopper's own storage loads it. */
final class GraphHopperRouter implements Weighting {
    private final BaseGraph graph;
    private final RequestWeighting costs;

    GraphHopperRouter(BaseGraph graph, RequestWeighting costs) {
        this.graph = graph;
        this.costs = costs;
    }

    static BaseGraph load(java.nio.file.Path folder) {
        return Streets.load(new GHDirectory(folder.toString(), DAType.RAM_STORE), List.of())
                .graph();
    }

    static double costOf(Weight weight) {
        return weight.exists() ? (double) (weight.key() >> Integer.SIZE) : Double.POSITIVE_INFINITY;
    }

    /** Between two junctions. Empty if its path breaks a ban of several turns, which it has not been told of. */
    OptionalDouble cost(int from, int to) {
        Path path = new DijkstraBidirectionRef(graph, this, TraversalMode.EDGE_BASED).calcPath(from, to);
        if (!path.isFound()) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return isLegal(path.calcEdges()) ? OptionalDouble.of(path.getWeight()) : OptionalDouble.empty();
    }

    private boolean isLegal(List<EdgeIteratorState> edges) {
        TurnGraph turns = costs.network().turns();
        int vertex = edges.isEmpty() ? 0 : turns.vertexOf(edges.get(0).getEdgeKey());
        for (int i = 1; i < edges.size() && vertex != TurnGraph.NO_VERTEX; i++) {
            int from = turns.linkOf(vertex);
            int to = edges.get(i).getEdgeKey();
            vertex = Arrays.stream(turns.turns(vertex, ArcDirection.OUT))
                    .filter(turn -> turns.linkOf(TurnGraph.otherEnd(turn)) == to
                            && costs.turn(from, to, turn).exists())
                    .mapToInt(TurnGraph::otherEnd)
                    .findFirst()
                    .orElse(TurnGraph.NO_VERTEX);
        }
        return vertex != TurnGraph.NO_VERTEX;
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        int link = reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey();
        return costOf(costs.drive(link, 0, (int) Math.round(edge.getDistance() / Streets.METERS_PER_TICK)));
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
        if (inEdge < 0 || outEdge < 0) {
            return 0;
        }
        int from = graph.getEdgeIteratorState(inEdge, viaNode).getEdgeKey();
        int to = graph.getEdgeIteratorState(outEdge, viaNode).getReverseEdgeKey();
        return costs.weighting().isOpen(from) ? costOf(costs.turn(from, to)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
        return 0;
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return true;
    }

    @Override
    public String getName() {
        return "oracle";
    }
}
