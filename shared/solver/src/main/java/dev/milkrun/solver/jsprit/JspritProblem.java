package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.problem.AbstractJob;
import com.graphhopper.jsprit.core.problem.HasId;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Delivery;
import com.graphhopper.jsprit.core.problem.job.Pickup;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import dev.milkrun.model.Order;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A subproblem in jsprit's own terms: deliveries, pickups, services and shipments with their sizes, windows and skills, and
 * vehicles with their types, hours and costs. What jsprit cannot express is stated more loosely than it is, and
 * {@link JspritConstraints} holds the rest. Times are the solver's milliseconds.
 */
public final class JspritProblem {
    /** A sum of loads must fit jsprit's ints. */
    private static final int LOAD_BITS = 29;

    private final Instance instance;
    /** By the solver's index. Those outside the subproblem are missing. */
    private final Map<Integer, AbstractJob> jobs = new LinkedHashMap<>();

    private final Map<Integer, VehicleImpl> vehicles = new LinkedHashMap<>();
    private final Map<Integer, VehicleTypeImpl> types = new HashMap<>();
    /** For each dimension, the low bits that are dropped from every load. */
    private final int[] shifts;

    private final VehicleRoutingProblem problem;

    public JspritProblem(Instance instance, Subproblem share) {
        this.instance = instance;
        shifts = IntStream.range(0, instance.loadScale.dimensions())
                .map(this::shiftOf)
                .toArray();
        share.jobs().forEach(job -> jobs.put(job, state(instance.jobs[job])));
        Map<Integer, Vehicle> firstOfType = new HashMap<>();
        for (int index : share.vehicles()) {
            Vehicle vehicle = instance.vehicles[index];
            vehicles.put(index, state(vehicle, firstOfType.computeIfAbsent(vehicle.type, type -> vehicle)));
        }
        problem = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(new JspritCosts(instance))
                .addAllJobs(jobs.values())
                .addAllVehicles(vehicles.values())
                .build();
    }

    public VehicleRoutingProblem problem() {
        return problem;
    }

    /** The solver's index of a job or a vehicle is its id. */
    static int indexOf(HasId stated) {
        return Integer.parseInt(stated.getId());
    }

    Optional<AbstractJob> job(int index) {
        return Optional.ofNullable(jobs.get(index));
    }

    VehicleImpl vehicle(int index) {
        return Objects.requireNonNull(vehicles.get(index));
    }

    /** A plan's orders in their routes. Renewals and directions are not among jsprit's activities. */
    public VehicleRoutingProblemSolution solution(RouteSet plan, double cost) {
        Map<Integer, AbstractJob> unassigned = new LinkedHashMap<>(jobs);
        List<VehicleRoute> routes = new ArrayList<>();
        for (int vehicle : vehicles.keySet()) {
            if (plan.uses(vehicle)) {
                routes.add(route(plan.sequence(instance.vehicles[vehicle])));
                plan.jobsOf(vehicle).forEach(unassigned::remove);
            }
        }
        return new VehicleRoutingProblemSolution(routes, new ArrayList<>(unassigned.values()), cost);
    }

    /** jsprit keeps each activity to one window, which here is the first that the vehicle can make. */
    private VehicleRoute route(Sequence sequence) {
        VehicleRoute route = emptyRoute(sequence.vehicle.index);
        long clock = sequence.nodes[0].allowed.earliestEnd();
        for (int at = 1; at < sequence.size - 1; at++) {
            Node node = sequence.nodes[at];
            clock = sequence.vehicle.arrival(sequence.nodes[at - 1], node, sequence.legs[at - 1], clock);
            if (node.isOrder()) {
                clock = Math.max(clock, (long) append(route, node, clock).getTheoreticalEarliestOperationStartTime());
            }
            clock += node.service;
        }
        return route;
    }

    VehicleRoute emptyRoute(int vehicle) {
        return VehicleRoute.Builder.newInstance(vehicle(vehicle)).build();
    }

    /** Adds an order to the end of a route that reaches it at a given time. */
    TourActivity append(VehicleRoute route, Node order, long arrival) {
        TourActivity activity = problem.copyAndGetActivities(job(order.job).orElseThrow())
                .get(order.kind == Node.Kind.PAIR_SECOND ? 1 : 0);
        for (TimeWindow window : windows(order)) {
            activity.setTheoreticalEarliestOperationStartTime(window.getStart());
            activity.setTheoreticalLatestOperationStartTime(window.getEnd());
            if ((double) arrival <= window.getEnd()) {
                break;
            }
        }
        route.getTourActivities().addActivity(activity);
        return activity;
    }

    private AbstractJob state(Job job) {
        return job.isPair() ? shipment(job) : service(job);
    }

    /** jsprit has no order that both delivers and picks up, and is told of the delivery. */
    private Service service(Job job) {
        Order order = job.calls[0].order();
        Node node = job.lead();
        String id = Integer.toString(job.index);
        boolean delivers = !order.delivery().allZero();
        Service.Builder<?> service = delivers
                ? Delivery.Builder.newInstance(id)
                : order.collects() ? Pickup.Builder.newInstance(id) : Service.Builder.newInstance(id);
        service.setName(order.name());
        service.setUserData(order);
        service.setLocation(Location.newInstance(node.id));
        service.setServiceTime((double) node.service);
        service.setPriority(priority(job));
        order.specialties().forEach(service::addRequiredSkill);
        windows(node).forEach(service::addTimeWindow);
        for (int d = 0; d < shifts.length; d++) {
            service.addSizeDimension(d, size(delivers ? node.goods.delivery() : node.goods.pickup(), d));
        }
        return service.build();
    }

    private Shipment shipment(Job job) {
        Node pickup = job.lead();
        Node delivery = job.calls[1].node();
        Order first = job.calls[0].order();
        Shipment.Builder shipment = Shipment.Builder.newInstance(Integer.toString(job.index))
                .setName(first.name())
                .setUserData(first)
                .setPickupLocation(Location.newInstance(pickup.id))
                .setPickupServiceTime((double) pickup.service)
                .setDeliveryLocation(Location.newInstance(delivery.id))
                .setDeliveryServiceTime((double) delivery.service)
                .addAllRequiredSkills(first.specialties())
                .addAllRequiredSkills(job.calls[1].order().specialties())
                .setPriority(priority(job));
        windows(pickup).forEach(shipment::addPickupTimeWindow);
        windows(delivery).forEach(shipment::addDeliveryTimeWindow);
        for (int d = 0; d < shifts.length; d++) {
            shipment.addSizeDimension(d, size(pickup.goods.change(), d));
        }
        return shipment.build();
    }

    private static int priority(Job job) {
        return job.isPinned() ? 1 : 2;
    }

    /** jsprit's windows are hard and apart, so each runs to its deadline, and those that then meet are joined. */
    private static List<TimeWindow> windows(Node node) {
        List<TimeWindow> windows = new ArrayList<>();
        for (Window window : node.windows) {
            double opens = (double) DurationSegment.positive(window.opens());
            double deadline = Math.max(opens, (double) window.deadline());
            if (!windows.isEmpty() && windows.get(windows.size() - 1).getEnd() >= opens) {
                TimeWindow before = windows.remove(windows.size() - 1);
                opens = before.getStart();
                deadline = Math.max(deadline, before.getEnd());
            }
            windows.add(TimeWindow.newInstance(opens, deadline));
        }
        return windows;
    }

    /** Vehicles of one type share their depots' locations, by which jsprit knows them to be alike. */
    private VehicleImpl state(Vehicle vehicle, Vehicle firstOfType) {
        long leaves = vehicle.start().allowed.earliestEnd();
        return VehicleImpl.Builder.newInstance(Integer.toString(vehicle.index))
                .setUserData(vehicle.route)
                .setType(types.computeIfAbsent(vehicle.type, type -> typeOf(vehicle)))
                .setStartLocation(Location.newInstance(firstOfType.start().id))
                .setEndLocation(Location.newInstance(firstOfType.end().id))
                .setEarliestStart((double) leaves)
                .setLatestArrival((double) Math.max(leaves, vehicle.end().allowed.latest))
                .addAllSkills(vehicle.route.specialties())
                .build();
    }

    /** jsprit knows no renewals, so a vehicle that has them is given room for everything. */
    private VehicleTypeImpl typeOf(Vehicle vehicle) {
        VehicleTypeImpl.Builder type = VehicleTypeImpl.Builder.newInstance(Integer.toString(vehicle.type))
                .setUserData(vehicle)
                .setFixedCost(vehicle.rates.fixed())
                .setCostPerDistance(vehicle.rates.perTick())
                .setCostPerTransportTime(vehicle.rates.leastPerMilli());
        for (int d = 0; d < shifts.length; d++) {
            type.addCapacityDimension(
                    d, vehicle.renewals.length > 0 ? 1 << (LOAD_BITS + 1) : size(vehicle.capacity, d));
        }
        return type.build();
    }

    /** Rounding every amount down keeps whatever fits fitting. */
    private int size(long[] amounts, int dimension) {
        return (int) Math.min(amounts[dimension] >> shifts[dimension], 1 << (LOAD_BITS + 1));
    }

    private int shiftOf(int dimension) {
        long total = Arrays.stream(instance.jobs)
                .map(job -> job.lead().goods)
                .mapToLong(goods ->
                        goods.delivery()[dimension] + Math.max(goods.pickup()[dimension], goods.change()[dimension]))
                .sum();
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - LOAD_BITS);
    }
}
