package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Reorders one long trip by iterated local search on its {@link Tour}. Short strings cannot untangle such a trip. The tour
 * knows only driving, so the move is for problems with no windows or pairs, and the rules judge its outcome as a whole.
 */
final class LongTripMove {
    private static final int FEWEST_CALLS = 80;
    /** Of all moves. It sinks while the rules turn the outcomes down. */
    private static final double MOST_RATE = 0.05;

    private static final double LEAST_RATE = 0.001;
    private static final int ORDERS_PER_KICK = 6;
    /** A kick's cuts lie at the ends of walks of this many steps from one neighbour to the next. */
    private static final int WALK = 6;

    private static final int WALK_NEIGHBOURS = 24;

    private final WorkingSolution solution;
    private final SplittableRandom random;
    private final boolean applies;
    private double rate = MOST_RATE;

    LongTripMove(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        Instance instance = solution.instance;
        long trips = Arrays.stream(solution.vehicles)
                .mapToObj(vehicle -> solution.route(vehicle).sequence)
                .filter(sequence -> sequence.orders > 0)
                .mapToLong(sequence -> sequence.size - 1 - sequence.orders)
                .sum();
        applies = !instance.features.windows()
                && Arrays.stream(instance.jobs).noneMatch(Job::isPair)
                && solution.jobs.length - solution.unassigned.orders()
                        >= FEWEST_CALLS * instance.doors.jobsPerDoor() * Math.max(1, trips);
    }

    /** Whether the plan's trips are long on average. */
    boolean applies() {
        return applies;
    }

    boolean isDue() {
        return applies && random.nextDouble() < rate;
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double temperature) {
        int job = solution.jobs[random.nextInt(solution.jobs.length)];
        int vehicle = solution.vehicleOf(job);
        if (vehicle < 0 || !solution.route(vehicle).isFeasible()) {
            return false;
        }
        Sequence sequence = solution.route(vehicle).sequence;
        Node[] nodes = sequence.toArray();
        int depot = sequence.tripStart(sequence.positionOf(job));
        int end = depot + 1;
        while (nodes[end].isOrder()) {
            end++;
        }
        Node[] trip = Arrays.copyOfRange(nodes, depot, end);
        int[][] neighbours = neighboursWithin(trip);
        Tour tour = new Tour(
                sequence.vehicle,
                Arrays.copyOfRange(sequence.points, depot, end),
                nodes[end].point,
                neighbours,
                1e-6 * solution.instance.scale.cost());
        double dearer = -search(tour, neighbours, temperature);
        for (int at = 1; at < trip.length; at++) {
            nodes[depot + at] = trip[tour.stopAt(at)];
        }
        solution.edit(vehicle).set(sequence.vehicle, nodes, nodes.length);
        solution.refresh(vehicle);
        boolean kept = solution.editsAreFeasible()
                && solution.change(PenaltyWeights.STRICT) <= Math.max(0, dearer) + temperature;
        rate = Math.max(LEAST_RATE, Math.min(MOST_RATE, kept ? 2 * rate : rate / 2));
        return kept;
    }

    private int[][] neighboursWithin(Node[] trip) {
        Instance instance = solution.instance;
        int[] stopOfJob = new int[instance.jobs.length];
        for (int stop = 1; stop < trip.length; stop++) {
            stopOfJob[trip[stop].job] = stop;
        }
        int[][] neighbours = new int[trip.length][0];
        int[] found = new int[WALK_NEIGHBOURS];
        for (int stop = 1; stop < trip.length; stop++) {
            int count = 0;
            int[] near = instance.neighbours.of(instance.jobs[trip[stop].job]);
            for (int rank = 0; rank < near.length && count < found.length; rank++) {
                found[count] = stopOfJob[near[rank]];
                count += found[count] > 0 ? 1 : 0;
            }
            neighbours[stop] = Arrays.copyOf(found, count);
        }
        return neighbours;
    }

    /** Returns what it has gained. */
    private double search(Tour tour, int[][] neighbours, double temperature) {
        Effort effort = solution.evaluator.effort;
        IntStream.range(1, neighbours.length).forEach(tour::wake);
        double gained = tour.descend(effort);
        tour.keep();
        for (int kicks = neighbours.length / ORDERS_PER_KICK; kicks > 0 && !effort.isOver(); kicks--) {
            kick(tour, neighbours);
            double gain = tour.descend(effort);
            if (gain > -Annealer.allowance(temperature, random)) {
                gained += gain;
                tour.keep();
            } else {
                tour.undo();
            }
        }
        return gained;
    }

    /** Its four cuts lie near each other on the map, or along the tour. */
    private void kick(Tour tour, int[][] neighbours) {
        int[] cuts = new int[4];
        int stop = random.nextInt(1, neighbours.length);
        boolean onTheMap = random.nextBoolean();
        for (int cut = 0; cut < cuts.length; cut++) {
            cuts[cut] = tour.positionOf(stop);
            for (int step = 0; step < WALK; step++) {
                stop = onTheMap && neighbours[stop].length > 0
                        ? neighbours[stop][random.nextInt(neighbours[stop].length)]
                        : tour.stopAt((tour.positionOf(stop) + random.nextInt(WALK)) % neighbours.length);
            }
        }
        Arrays.sort(cuts);
        if (cuts[0] < cuts[1] && cuts[1] < cuts[2] && cuts[2] < cuts[3]) {
            tour.doubleBridge(cuts[0], cuts[1], cuts[2], cuts[3]);
        }
    }
}
