package dev.milkrun.solver;

import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.cost.AbstractForwardVehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A restart's share as a jsprit problem: a service for each job, a vehicle for each route, and the matrix. The rules
 * are not stated to jsprit, which cannot express most of them. They stay with the modules that move the plan.
 */
final class JspritView {
    private final Instance instance;
    private final Map<Integer, Service> services = new LinkedHashMap<>();
    private final Map<Integer, VehicleImpl> vehicles = new LinkedHashMap<>();
    private final VehicleRoutingProblem problem;

    /** A jsprit solution that remembers what jsprit has no words for: renewals, directions and the ranked score. */
    static final class Found extends VehicleRoutingProblemSolution {
        final RouteSet plan;
        final Score score;

        private Found(List<VehicleRoute> routes, Collection<Service> unassigned, RouteSet plan, Score score) {
            super(routes, new ArrayList<>(unassigned), score.cost());
            this.plan = plan;
            this.score = score;
        }
    }

    JspritView(Instance instance, Subproblem share) {
        this.instance = instance;
        VehicleRoutingProblem.Builder builder = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(new MatrixCosts());
        for (int job : share.jobs()) {
            Service service = Service.Builder.newInstance(Integer.toString(job))
                    .setLocation(location(instance.jobs[job].lead()))
                    .build();
            services.put(job, service);
            builder.addJob(service);
        }
        for (int index : share.vehicles()) {
            VehicleImpl vehicle = VehicleImpl.Builder.newInstance(Integer.toString(index))
                    .setStartLocation(location(instance.vehicles[index].start()))
                    .setEndLocation(location(instance.vehicles[index].end()))
                    .build();
            vehicles.put(index, vehicle);
            builder.addVehicle(vehicle);
        }
        problem = builder.build();
    }

    VehicleRoutingProblem problem() {
        return problem;
    }

    Found solution(RouteSet plan, Score score) {
        Map<Integer, Service> unassigned = new LinkedHashMap<>(services);
        List<VehicleRoute> routes = new ArrayList<>();
        vehicles.forEach((index, vehicle) -> {
            if (plan.uses(index)) {
                VehicleRoute.Builder route = VehicleRoute.Builder.newInstance(vehicle)
                        .setJobActivityFactory(problem.getJobActivityFactory());
                plan.jobsOf(index).forEach(job -> route.addService(unassigned.remove(job)));
                routes.add(route.build());
            }
        });
        return new Found(routes, unassigned.values(), plan, score);
    }

    private static Location location(Node node) {
        return Location.newInstance(node.id);
    }

    private final class MatrixCosts extends AbstractForwardVehicleRoutingTransportCosts {
        @Override
        public double getDistance(Location from, Location to, double time, @Nullable Vehicle vehicle) {
            return (double) LegMatrix.ticks(leg(from, to, vehicle));
        }

        @Override
        public double getTransportTime(
                Location from, Location to, double time, @Nullable Driver driver, @Nullable Vehicle vehicle) {
            return (double) instance.vehicles[indexOf(vehicle)].driving(leg(from, to, vehicle));
        }

        @Override
        public double getTransportCost(
                Location from, Location to, double time, @Nullable Driver driver, @Nullable Vehicle vehicle) {
            return instance.vehicles[indexOf(vehicle)].cost(leg(from, to, vehicle));
        }

        private long leg(Location from, Location to, @Nullable Vehicle vehicle) {
            return instance.vehicles[indexOf(vehicle)].legs.leaving(
                    instance.nodes[from.getIndex()].point, instance.nodes[to.getIndex()].point);
        }

        private static int indexOf(@Nullable Vehicle vehicle) {
            return vehicle == null ? 0 : Integer.parseInt(vehicle.getId());
        }
    }
}
