package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.cost.VehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import org.jspecify.annotations.Nullable;

/** The matrix, with its traffic, as jsprit asks for it. A location's index is a node's id, and a distance is in ticks. */
final class JspritCosts implements VehicleRoutingTransportCosts {
    private final Instance instance;

    JspritCosts(Instance instance) {
        this.instance = instance;
    }

    @Override
    public double getDistance(Location from, Location to, double time, @Nullable Vehicle vehicle) {
        return (double) LegMatrix.ticks(leg(from, to, vehicle));
    }

    @Override
    public double getTransportTime(
            Location from, Location to, double leaves, @Nullable Driver driver, @Nullable Vehicle vehicle) {
        long leg = leg(from, to, vehicle);
        return (double)
                (instance.features.traffic() && LegMatrix.exists(leg)
                        ? own(vehicle).arrival(node(from), node(to), leg, (long) leaves) - (long) leaves
                        : own(vehicle).driving(leg));
    }

    @Override
    public double getBackwardTransportTime(
            Location from, Location to, double arrives, @Nullable Driver driver, @Nullable Vehicle vehicle) {
        long leg = leg(from, to, vehicle);
        return (double)
                (instance.features.traffic() && LegMatrix.exists(leg)
                        ? (long) arrives - own(vehicle).departure(node(from), node(to), leg, (long) arrives)
                        : own(vehicle).driving(leg));
    }

    /** At the rates of the vehicle's type, for the fixed time: jsprit does not know when a route will start. */
    @Override
    public double getTransportCost(
            Location from, Location to, double leaves, @Nullable Driver driver, @Nullable Vehicle vehicle) {
        long leg = leg(from, to, vehicle);
        if (vehicle == null) {
            return own(null).cost(leg);
        }
        VehicleTypeImpl.VehicleCostParams rates = vehicle.getType().getVehicleCostParams();
        return rates.perDistanceUnit * (double) LegMatrix.ticks(leg)
                + rates.perTransportTimeUnit * (double) own(vehicle).driving(leg);
    }

    @Override
    public double getBackwardTransportCost(
            Location from, Location to, double arrives, @Nullable Driver driver, @Nullable Vehicle vehicle) {
        return getTransportCost(from, to, arrives, driver, vehicle);
    }

    /** Where a stop can be passed in either direction, jsprit gets the quickest leg. */
    private long leg(Location from, Location to, @Nullable Vehicle vehicle) {
        LegMatrix legs = own(vehicle).legs;
        Node origin = node(from);
        Node goal = node(to);
        return Math.min(
                Math.min(legs.leaving(origin.point, goal.point), legs.leaving(origin.point, goal.reversed().point)),
                Math.min(
                        legs.leaving(origin.reversed().point, goal.point),
                        legs.leaving(origin.reversed().point, goal.reversed().point)));
    }

    private Node node(Location location) {
        return instance.nodes[location.getIndex()];
    }

    private dev.milkrun.solver.instance.Vehicle own(@Nullable Vehicle stated) {
        return stated != null && stated.getType().getUserData() instanceof dev.milkrun.solver.instance.Vehicle own
                ? own
                : instance.vehicles[0];
    }
}
