package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem compiled for the search: whole milliseconds, whole quantities and numbered nodes. Restarts share it. */
public final class Instance {
    /** Up to this many jobs, the last pass takes no short cuts. */
    private static final int SMALL = 40;

    public final Problem problem;
    public final TimeBase clock;
    public final PointOrder pointOrder;
    public final LoadScale loadScale;
    public final ObjectiveWeights weights;
    public final Features features;
    public final Node[] nodes;
    public final Job[] jobs;
    public final Vehicle[] vehicles;
    public final Doors doors;
    public final Neighbours neighbours;
    public final TypicalStep scale;

    /** From 1 with no pairs to 2 with nothing else. */
    public final double ordersPerJob;

    public Instance(Problem problem, Travel travel) {
        this(problem, travel, Map.of(), false);
    }

    /**
     * @param underway by the index of their routes
     * @param namesMatter whether some rule may tell apart vehicles that differ in name alone
     */
    public Instance(Problem problem, Travel travel, Map<Integer, Underway> underway, boolean namesMatter) {
        this.problem = problem;
        clock = TimeBase.of(problem);
        loadScale = new LoadScale(problem.orders().stream()
                .filter(order -> order.rule() != AssignmentRule.EXCLUDE)
                .toList());
        weights = ObjectiveWeights.of(problem, travel);
        pointOrder = new PointOrder(problem, travel);
        NodeFactory factory = new NodeFactory(problem, travel.points(), pointOrder, clock, loadScale, underway);
        List<Job> allJobs = new JobFactory(problem, factory, clock, loadScale).build();
        List<Vehicle> fleet = new VehicleFactory(problem, travel, factory, clock, loadScale, weights)
                .build(pointOrder, underway, namesMatter);
        features = Features.of(problem, factory.made(), allJobs, fleet, weights);
        nodes = factory.made().toArray(Node[]::new);
        jobs = allJobs.toArray(Job[]::new);
        ordersPerJob =
                allJobs.stream().mapToInt(job -> job.calls.length).average().orElse(1);
        vehicles = fleet.toArray(Vehicle[]::new);
        doors = new Doors(jobs, vehicles);
        neighbours = new Neighbours(jobs, doors, vehicles, features.windows());
        scale = TypicalStep.of(jobs, vehicles, neighbours, weights);
    }

    public boolean isSmall() {
        return jobs.length <= SMALL;
    }

    /** The orders of all jobs. */
    public Stream<Order> orders() {
        return Arrays.stream(jobs).flatMap(job -> Arrays.stream(job.calls)).map(Job.Call::order);
    }

    public Order orderOf(Node node) {
        return jobs[node.job].callOf(node).order();
    }

    /** None for a route that is excluded or can never start. */
    public OptionalInt vehicleOfRoute(int route) {
        return IntStream.range(0, vehicles.length)
                .filter(vehicle -> vehicles[vehicle].routeIndex == route)
                .findFirst();
    }

    /** The drive to a job from the nearest depot. */
    public double millisFromDepot(Job job) {
        long least = TravelMatrix.UNREACHABLE;
        for (int depot = 0; depot < problem.depots().size(); depot++) {
            least = Math.min(
                    least, LegMatrix.millis(vehicles[0].legs.leaving(pointOrder.ownPoint(depot), job.lead().point)));
        }
        return (double) least;
    }

    public String nameOf(Node node) {
        return node.place == Node.NONE ? "its end" : problem.place(node.place).name();
    }

    public int typeCount() {
        return Arrays.stream(vehicles)
                .mapToInt(vehicle -> vehicle.type + 1)
                .max()
                .orElse(0);
    }
}
