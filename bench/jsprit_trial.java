import com.graphhopper.jsprit.core.algorithm.AlgorithmUtil;
import com.graphhopper.jsprit.core.algorithm.ResetAndIniFleetManager;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.recreate.InsertionBuilder;
import com.graphhopper.jsprit.core.algorithm.recreate.InsertionStrategy;
import com.graphhopper.jsprit.core.algorithm.recreate.VehicleSwitched;
import com.graphhopper.jsprit.core.algorithm.ruin.AbstractRuinStrategy;
import com.graphhopper.jsprit.core.algorithm.ruin.JobNeighborhoods;
import com.graphhopper.jsprit.core.algorithm.ruin.JobNeighborhoodsFactory;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinClusters;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinRadial;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinRandom;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinString;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinWorst;
import com.graphhopper.jsprit.core.algorithm.ruin.distance.AvgServiceAndShipmentDistance;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.job.Job;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity.JobActivity;
import com.graphhopper.jsprit.core.problem.vehicle.FiniteFleetManagerFactory;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import dev.milkrun.esri.Reading;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.model.Travel;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.search.Annealer;
import dev.milkrun.solver.search.Construction;
import dev.milkrun.solver.tour.Layout;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Share;
import dev.milkrun.solver.tour.Tours;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tries jsprit on a problem with one kind of vehicle, one load and hard windows: as it ships, or one of its strategies
 * inside milkrun's search. Arguments: REQUEST STRATEGY SECONDS SEED. Prints each used vehicle and its orders.
 */
final class JspritTrial {
    /** The ruins are followed by milkrun's insertion, and the two insertions follow jsprit's string ruin. */
    private enum Strategy {
        STOCK, NOTHING, RADIAL, RANDOM, WORST, CLUSTER, STRING, BEST, REGRET
    }

    private static final double SHARE_OF_TIME = 0.2;
    private static final int BATCH = 100;

    private final Instance instance;
    private final VehicleRoutingProblem problem;
    private final Random random;
    private final double nanos;
    private long began = System.nanoTime();

    private JspritTrial(Instance instance, VehicleRoutingProblem problem, double seconds, long seed) {
        this.instance = instance;
        this.problem = problem;
        random = new Random(seed);
        nanos = seconds * 1e9;
    }

    public static void main(String[] arguments) {
        Reading.Valid request = (Reading.Valid)
                Request.read(Path.of(arguments[0])).interpret(Tool.SOLVE, (name, points) -> List.of(), Clock.systemUTC());
        Instance instance = new Instance(request.problem(), Travel.given(request.problem(), request.matrix()));
        Strategy strategy = Strategy.valueOf(arguments[1].toUpperCase(Locale.ROOT));
        JspritTrial trial =
                new JspritTrial(instance, state(instance), Double.parseDouble(arguments[2]), Long.parseLong(arguments[3]));
        Layout plan = strategy == Strategy.STOCK ? trial.stock() : trial.mixed(strategy);
        for (Vehicle vehicle : instance.vehicles) {
            if (plan.uses(vehicle.index)) {
                System.out.println(plan.jobsOf(vehicle.index)
                        .mapToObj(job -> instance.nameOf(instance.jobs[job].lead()))
                        .collect(Collectors.joining(" ", vehicle.route.name() + " ", "")));
            }
        }
    }

    private static VehicleRoutingProblem state(Instance instance) {
        Vehicle any = instance.vehicles[0];
        int points = instance.problem.depots().size() + instance.jobs.length;
        var costs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(points, false);
        for (int from = 0; from < points; from++) {
            for (int to = 0; to < points; to++) {
                long leg = any.legs.leaving(from, to);
                costs.addTransportTimeAndDistance(from, to, Legs.millis(leg), Legs.ticks(leg));
            }
        }
        var builder = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(costs.build());
        long midnight = any.start().allowed.earliest;
        for (var job : instance.jobs) {
            Node order = job.lead();
            builder.addJob(Service.Builder.newInstance(Integer.toString(job.index))
                    .setLocation(Location.newInstance(order.point))
                    .setServiceTime(order.service)
                    .setTimeWindow(new TimeWindow(Math.max(0, order.allowed.earliest - midnight), order.allowed.latest - midnight))
                    .addSizeDimension(0, (int) order.goods.delivery()[0])
                    .build());
        }
        var type = VehicleTypeImpl.Builder.newInstance("any").addCapacityDimension(0, (int) any.capacity[0]).build();
        for (Vehicle vehicle : instance.vehicles) {
            builder.addVehicle(VehicleImpl.Builder.newInstance(Integer.toString(vehicle.index))
                    .setType(type)
                    .setStartLocation(Location.newInstance(vehicle.start().point))
                    .setLatestArrival(vehicle.end().allowed.latest - midnight)
                    .build());
        }
        return builder.build();
    }

    private double progress() {
        return (System.nanoTime() - began) / nanos;
    }

    private Layout stock() {
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem).setRandom(random).buildAlgorithm();
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(found -> progress() >= 1);
        return layout(Solutions.bestOf(algorithm.searchSolutions()).getRoutes());
    }

    private Layout mixed(Strategy strategy) {
        Tours tours = new Tours(instance, Share.whole(instance), Construction.first(instance, random.nextLong()));
        Annealer annealer = new Annealer(tours, new SplittableRandom(random.nextLong()));
        Runnable guest = strategy == Strategy.NOTHING ? () -> {} : guestMove(strategy, tours);
        began = System.nanoTime(); // Setting up the guest is not held against it.
        double guestTime = 0;
        for (long moves = 0; progress() < 1; moves += BATCH) {
            annealer.adapt(progress(), moves / progress());
            for (int move = 0; move < BATCH; move++) {
                annealer.move();
            }
            double now = progress();
            // jsprit knows nothing of priced breaches, so it takes its turn while the plan has none.
            if (guestTime < SHARE_OF_TIME * now && tours.isSound()) {
                guest.run();
                guestTime += progress() - now;
            }
        }
        return tours.saved();
    }

    /** A move on milkrun's working plan, kept if it gains. */
    private Runnable guestMove(Strategy strategy, Tours tours) {
        AbstractRuinStrategy ruin = ruin(strategy);
        ruin.setRandom(random);
        ruin.setRuinShareFactory(() -> 5 + random.nextInt(26));
        InsertionStrategy insertion = insertion(strategy);
        Inserter inserter = new Inserter(tours, new SplittableRandom(random.nextLong()));
        return () -> {
            List<VehicleRoute> routes = routes(tours);
            List<Job> removed = new ArrayList<>(ruin.ruin(routes));
            Collections.shuffle(removed, random);
            boolean theirs = strategy == Strategy.BEST || strategy == Strategy.REGRET;
            Collection<Job> left = theirs ? insertion.insertJobs(routes, removed) : removed;
            take(layout(routes), tours);
            boolean whole = left.stream()
                    .allMatch(job -> inserter.insertNearby(instance.jobs[number(job)], Prices.STRICT, Prices.UNAFFORDABLE, 0.01));
            if (whole && tours.change(Prices.STRICT) < 0) {
                tours.commit();
            } else {
                tours.rollback();
            }
        };
    }

    private AbstractRuinStrategy ruin(Strategy strategy) {
        JobNeighborhoods near = new JobNeighborhoodsFactory()
                .createNeighborhoods(problem, new AvgServiceAndShipmentDistance(problem.getTransportCosts()), 80);
        near.initialise();
        return switch (strategy) {
            case RADIAL -> new RuinRadial(problem, 1, near);
            case RANDOM -> new RuinRandom(problem, 0);
            case WORST -> new RuinWorst(problem, 1);
            case CLUSTER -> new RuinClusters(problem, 1, near);
            default -> {
                RuinString strings = new RuinString(problem, near);
                strings.setNoRoutes(1, 4);
                strings.setStringLength(1, 10);
                yield strings;
            }
        };
    }

    private InsertionStrategy insertion(Strategy strategy) {
        StateManager states = new StateManager(problem);
        ConstraintManager constraints = new ConstraintManager(problem, states);
        AlgorithmUtil.addCoreConstraints(constraints, states, problem);
        var fleet = new FiniteFleetManagerFactory(problem.getVehicles()).createFleetManager();
        InsertionStrategy insertion = new InsertionBuilder(problem, fleet, states, constraints)
                .setInsertionStrategy(strategy == Strategy.REGRET ? InsertionBuilder.Strategy.REGRET : InsertionBuilder.Strategy.BEST)
                .build();
        insertion.addListener(states);
        insertion.addListener(new ResetAndIniFleetManager(fleet));
        insertion.addListener(new VehicleSwitched(fleet));
        return insertion;
    }

    private List<VehicleRoute> routes(Tours tours) {
        List<VehicleRoute> routes = new ArrayList<>();
        for (var vehicle : problem.getVehicles()) {
            Node[] nodes = tours.tour(Integer.parseInt(vehicle.getId())).sequence.toArray();
            if (nodes.length > 2) {
                var route = VehicleRoute.Builder.newInstance(vehicle).setJobActivityFactory(problem.getJobActivityFactory());
                Arrays.stream(nodes, 1, nodes.length - 1)
                        .forEach(node -> route.addService((Service) problem.getJobs().get(Integer.toString(node.job))));
                routes.add(route.build());
            }
        }
        return routes;
    }

    private Layout layout(Collection<VehicleRoute> routes) {
        Map<Integer, Node[]> sequences = new HashMap<>();
        for (VehicleRoute route : routes) {
            Vehicle vehicle = instance.vehicles[Integer.parseInt(route.getVehicle().getId())];
            Stream<Node> orders = route.getActivities().stream()
                    .map(stop -> ((JobActivity) stop).getJob())
                    .map(job -> instance.jobs[number(job)].lead());
            sequences.put(
                    vehicle.index,
                    Stream.of(Stream.of(vehicle.start()), orders, Stream.of(vehicle.end())).flatMap(nodes -> nodes).toArray(Node[]::new));
        }
        return Layout.empty(instance).with(sequences);
    }

    private static void take(Layout layout, Tours tours) {
        for (int vehicle : tours.vehicles) {
            Node[] nodes = layout.of(vehicle);
            if (!Arrays.equals(nodes, tours.tour(vehicle).sequence.toArray())) {
                tours.replace(vehicle, nodes, nodes.length);
                tours.refresh(vehicle);
            }
        }
    }

    private static int number(Job job) {
        return Integer.parseInt(job.getId());
    }
}
