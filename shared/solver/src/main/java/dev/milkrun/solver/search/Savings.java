package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.RouteRule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.LongStream;

/**
 * Clarke and Wright's first plan: every order begins on a route of its own, and routes are joined end to end, the greatest
 * saving first. It is far better than insertion where loads and not windows shape the routes, and a large day has no time
 * to make up for a poor start.
 */
final class Savings {
    private static final int FEWEST_DOORS = 500;
    private static final int NEIGHBOURS = 40;

    /** Orders that follow each other, planned for a vehicle of some type. */
    private static final class Chain {
        final Vehicle vehicle;
        final Node[] orders;
        final double bulk;

        Chain(Vehicle vehicle, Node[] orders, double bulk) {
            this.vehicle = vehicle;
            this.orders = orders;
            this.bulk = bulk;
        }

        int first() {
            return orders[0].job;
        }

        int last() {
            return orders[orders.length - 1].job;
        }

        Chain reversed() {
            Node[] back = new Node[orders.length];
            Arrays.setAll(back, at -> orders[orders.length - 1 - at]);
            return new Chain(vehicle, back, bulk);
        }

        Chain then(Chain next) {
            Node[] both = Arrays.copyOf(orders, orders.length + next.orders.length);
            System.arraycopy(next.orders, 0, both, orders.length, next.orders.length);
            return new Chain(vehicle, both, bulk + next.bulk);
        }

        Sequence on(Vehicle driver) {
            Node[] nodes = new Node[orders.length + 2];
            System.arraycopy(orders, 0, nodes, 1, orders.length);
            Sequence sequence = new Sequence(driver);
            sequence.set(driver, nodes, nodes.length);
            return sequence;
        }
    }

    private final WorkingSolution solution;
    private final Instance instance;
    private final RouteEvaluator evaluator;
    private final Effort effort;

    /** By job. */
    private final Chain[] chains;

    Savings(WorkingSolution solution) {
        this.solution = solution;
        instance = solution.instance;
        evaluator = solution.evaluator;
        effort = evaluator.effort;
        int[] types = solution.idle().toArray();
        chains = Arrays.stream(instance.jobs).map(job -> alone(job, types)).toArray(Chain[]::new);
    }

    static boolean suits(Instance instance) {
        return instance.jobs.length >= FEWEST_DOORS * instance.doors.jobsPerDoor()
                && !instance.features.windows()
                && Arrays.stream(instance.jobs).noneMatch(job -> job.isPair() || job.isPinned() || job.revenue > 0)
                && Arrays.stream(instance.vehicles).allMatch(vehicle -> vehicle.renewals.length == 0);
    }

    /** Fills an empty plan. The longest routes get the vehicles. The orders of the rest stay left out. */
    void build() {
        for (long key : joinsBySaving()) {
            if (effort.isOver()) {
                break;
            }
            int job = (int) key / NEIGHBOURS;
            join(job, instance.neighbours.of(instance.jobs[job])[(int) key % NEIGHBOURS]);
        }
        Arrays.stream(chains)
                .distinct()
                .filter(chain -> chain.orders.length > 1)
                .sorted(Comparator.comparingInt(chain -> -chain.orders.length))
                .forEach(this::dispatch);
    }

    /** On the type of vehicle that has least far to go, and of those the largest. */
    private Chain alone(Job job, int[] types) {
        effort.spend(types.length);
        Vehicle nearest = Arrays.stream(types)
                .mapToObj(vehicle -> instance.vehicles[vehicle])
                .min(Comparator.<Vehicle>comparingLong(
                                vehicle -> vehicle.driving(out(vehicle, job)) + vehicle.driving(home(vehicle, job)))
                        .thenComparingDouble(vehicle -> -vehicle.room))
                .orElseThrow();
        return new Chain(nearest, new Node[] {job.lead()}, job.bulk);
    }

    private static long out(Vehicle vehicle, Job job) {
        return vehicle.legs.leaving(vehicle.start().point, job.lead().point);
    }

    private static long home(Vehicle vehicle, Job job) {
        return vehicle.legs.arriving(job.lead().point, vehicle.end().point);
    }

    /** A key holds a job and its neighbour's rank in its low half. Its high half falls as the saving rises. */
    private long[] joinsBySaving() {
        LongStream.Builder keys = LongStream.builder();
        for (int index = 0; index < chains.length && !effort.isOver(); index++) {
            Job job = instance.jobs[index];
            Vehicle vehicle = chains[index].vehicle;
            int[] neighbours = instance.neighbours.of(job);
            effort.spend(instance.jobs.length / 2);
            for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
                Job next = instance.jobs[neighbours[rank]];
                double saving = vehicle.cost(home(vehicle, job))
                        + vehicle.cost(out(vehicle, next))
                        - vehicle.cost(vehicle.legs.leaving(job.lead().point, next.lead().point));
                // The bits of floats that are not negative sort as the floats do.
                keys.add((long) -Float.floatToIntBits((float) Math.max(0, saving)) << 32 | (index * NEIGHBOURS + rank));
            }
        }
        return keys.build().sorted().toArray();
    }

    /** Puts one job's door straight after another's, if both end their chains and the rules allow it. */
    private void join(int job, int next) {
        Chain head = chains[job];
        Chain tail = chains[next];
        Vehicle vehicle = head.vehicle;
        boolean turns = vehicle.legs.isSymmetric();
        boolean headFits = instance.doors.areSame(head.last(), job);
        boolean tailFits = instance.doors.areSame(tail.first(), next);
        if (head.equals(tail)
                || tail.vehicle.type != vehicle.type
                || !(headFits || (turns && instance.doors.areSame(head.first(), job)))
                || !(tailFits || (turns && instance.doors.areSame(tail.last(), next)))
                || !vehicle.hasRoomFor(head.orders.length + tail.orders.length, head.bulk + tail.bulk)) {
            return;
        }
        Chain joined = (headFits ? head : head.reversed()).then(tailFits ? tail : tail.reversed());
        if (evaluator.feasibleCost(joined.on(vehicle)) < RouteRule.FORBIDDEN) {
            for (Node order : joined.orders) {
                chains[order.job] = joined;
            }
        }
    }

    private void dispatch(Chain chain) {
        for (int vehicle : solution.idle().toArray()) {
            if (instance.vehicles[vehicle].type == chain.vehicle.type) {
                Sequence route = chain.on(instance.vehicles[vehicle]);
                solution.replace(vehicle, route.nodes, route.size);
                solution.refresh(vehicle);
                solution.commit();
            }
        }
    }
}
