package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/**
 * Of plans that cost the same, finds the one that a dispatcher would: one call at an address, neighbours together, a street
 * in one pass. All three show as a lower sum of the square roots of the legs, since of two ways to split the same driving,
 * that sum is least for many short legs and one long one. So it moves whole calls while that sum falls and the cost does not rise.
 */
final class TieBreaker {
    private static final int NEIGHBOURS = 12;
    /** A move may cost a second's driving, but no more than this share of a typical step, where seconds are a lot. */
    private static final double MOST_STEPS = 0.005;

    private final WorkingSolution solution;
    private final Effort effort;
    private final double tolerance;

    /** The orders from one position up to another, which share a place. */
    private record Call(int vehicle, int from, int to) {}

    TieBreaker(WorkingSolution solution) {
        this.solution = solution;
        effort = solution.evaluator.effort;
        Instance instance = solution.instance;
        tolerance = Math.min(1_000 * instance.weights.driving(), MOST_STEPS * instance.scale.cost());
    }

    /** Returns whether it has moved anything. */
    boolean run() {
        boolean any = false;
        while (pass()) {
            any = true;
        }
        return any;
    }

    private boolean pass() {
        boolean moved = false;
        for (int vehicle : solution.vehicles) {
            for (int at = 1; at < sequence(vehicle).size - 1 && !effort.isOver(); ) {
                Call call = callAt(vehicle, at);
                moved |= call.to() > at && relocate(call);
                at = Math.max(at + 1, call.to());
            }
        }
        return moved;
    }

    private Sequence sequence(int vehicle) {
        return solution.route(vehicle).sequence;
    }

    private Call callAt(int vehicle, int from) {
        Sequence sequence = sequence(vehicle);
        int to = from;
        while (sequence.nodes[to].kind == Node.Kind.ORDER && (to == from || sequence.legs[to - 1] == 0)) {
            to++;
        }
        return new Call(vehicle, from, to);
    }

    private boolean relocate(Call call) {
        Job lead = solution.instance.jobs[sequence(call.vehicle()).nodes[call.from()].job];
        int[] neighbours = solution.instance.neighbours.of(lead);
        effort.spend(solution.instance.jobs.length / 20);
        for (int rank = 0; rank < Math.min(neighbours.length, NEIGHBOURS + call.to() - call.from()); rank++) {
            int vehicle = solution.vehicleOf(neighbours[rank]);
            if (vehicle >= 0) {
                int position = sequence(vehicle).positionOf(neighbours[rank]);
                effort.spend(1 + position / 8);
                if (move(call, vehicle, position - 1) || move(call, vehicle, position)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean move(Call call, int vehicle, int after) {
        boolean sameRoute = vehicle == call.vehicle();
        if ((sameRoute && after >= call.from() - 1 && after < call.to())
                || change(call, vehicle, after, (driver, leg) -> Math.sqrt((double) LegMatrix.millis(leg))) > -1e-3
                || change(call, vehicle, after, Vehicle::cost) > tolerance
                || isPlainlyLate(call, vehicle, after)) {
            return false;
        }
        Node[] nodes = Arrays.copyOfRange(sequence(call.vehicle()).nodes, call.from(), call.to());
        solution.edit(call.vehicle()).remove(call.from(), call.to());
        int at = sameRoute && after >= call.to() ? after - nodes.length : after;
        for (Node node : nodes) {
            solution.edit(vehicle).insert(node, at++);
            solution.assign(node.job, vehicle);
        }
        solution.refresh(call.vehicle());
        solution.refresh(vehicle);
        effort.spend(4L * sequence(vehicle).size);
        boolean kept = solution.editsAreFeasible() && solution.change(PenaltyWeights.STRICT) <= tolerance;
        if (kept) {
            solution.commit();
        } else {
            solution.rollback();
        }
        return kept;
    }

    /** Spares the scheduler most of the moves that windows rule out. Within a route, the call's old place may give time back. */
    private boolean isPlainlyLate(Call call, int vehicle, int after) {
        if (!solution.instance.features.windows()) {
            return false;
        }
        Node[] moved = sequence(call.vehicle()).nodes;
        WorkingRoute target = solution.route(vehicle);
        boolean sameRoute = vehicle == call.vehicle();
        long free = sameRoute && after >= call.to()
                ? moved[after].allowed.earliestEnd()
                : target.allowed.earliestLeave(after);
        long due = sameRoute && after < call.from()
                ? moved[after + 1].allowed.latest
                : target.allowed.latestBegin(after + 1);
        DurationSegment first = moved[call.from()].allowed;
        return free > first.latest || Math.max(free, first.earliest) + first.duration > due;
    }

    /** What moving a call would add to the sum of a measure over all legs. */
    private double change(Call call, int vehicle, int after, ToDoubleBiFunction<Vehicle, Long> measure) {
        Sequence old = sequence(call.vehicle());
        Sequence target = sequence(vehicle);
        LegMatrix legs = target.vehicle.legs;
        return measure.applyAsDouble(
                        old.vehicle, old.vehicle.legs.leaving(old.points[call.from() - 1], old.points[call.to()]))
                - measure.applyAsDouble(old.vehicle, old.legs[call.from() - 1])
                - measure.applyAsDouble(old.vehicle, old.legs[call.to() - 1])
                + measure.applyAsDouble(target.vehicle, legs.leaving(target.points[after], old.points[call.from()]))
                + measure.applyAsDouble(
                        target.vehicle, legs.leaving(old.points[call.to() - 1], target.points[after + 1]))
                - measure.applyAsDouble(target.vehicle, target.legs[after]);
    }
}
