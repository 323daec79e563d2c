package dev.milkrun.roads.draw;

import com.graphhopper.util.EdgeIteratorState;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.VehicleClass;

/**
 * What GraphHopper's turn instructions ask of a vehicle: which streets are open to it, and how fast they are. They use the
 * speed only to tell a main road from a side road, so it goes by the class alone, and not by how busy the street is.
 */
final class InstructionWeighting implements com.graphhopper.routing.weighting.Weighting {
    private final Streets streets;
    private final Weighting weighting;

    InstructionWeighting(Streets streets, Weighting weighting) {
        this.streets = streets;
        this.weighting = weighting;
    }

    /** A road that is closed only to this vehicle counts as open, since its driver could take it by mistake. */
    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        int link = reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey();
        boolean open = weighting.isOpen(link)
                || VehicleClass.CAR.isIn(streets.kind(link).everOpen());
        return open && !streets.kind(link).is(RoadAttribute.POINT) ? edge.getDistance() : Double.POSITIVE_INFINITY;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        double kmh =
                switch (streets.kind(edge.getEdgeKey()).roadClass()) {
                    case MOTORWAY -> 90;
                    case MAIN -> 55;
                    case THROUGH -> 45;
                    case LOCAL, FERRY -> 30;
                    case MINOR -> 20;
                };
        return Math.round(edge.getDistance() * 3_600 / kmh);
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 1;
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return false;
    }

    @Override
    public String getName() {
        return "instructions";
    }
}
