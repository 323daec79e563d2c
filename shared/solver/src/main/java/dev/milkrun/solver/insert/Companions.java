package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;

/** The left-out orders at an order's door. They follow it into its route together, until a limit splits them. */
final class Companions {
    private final WorkingSolution solution;
    private final IntList waiting = new IntList();
    private double bulk;

    Companions(WorkingSolution solution) {
        this.solution = solution;
    }

    void gather(Job lead) {
        waiting.clear();
        bulk = lead.bulk;
        int[] door = solution.instance.doors.jobsWith(lead.index);
        solution.evaluator.effort.spend(door.length - 1);
        for (int job : door) {
            if (job != lead.index && solution.vehicleOf(job) == WorkingSolution.UNASSIGNED) {
                waiting.add(job);
                bulk += solution.instance.jobs[job].bulk;
            }
        }
    }

    void dismiss() {
        waiting.clear();
    }

    /** Whether they and their lead are no more than a route's count and load allow. An idle vehicle takes what it can. */
    boolean fit(Sequence route) {
        return waiting.isEmpty()
                || route.orders == 0
                || route.vehicle.hasRoomFor(
                        route.orders + 1 + waiting.size(), route.bulk(solution.instance.jobs, 0, route.size) + bulk);
    }

    /** Puts them behind their lead: all at once if they can, and else in ever smaller lots. */
    void follow(Job lead, PenaltyWeights penalties) {
        for (int placed = 0, lot = waiting.size(); lot > 0 && !solution.evaluator.effort.isOver(); ) {
            if (insert(placed, lot, lead, penalties)) {
                placed += lot;
                lot = Math.min(lot, waiting.size() - placed);
            } else {
                lot /= 2;
            }
        }
    }

    /** Changes nothing if the route would break its rules by more than it does. */
    private boolean insert(int first, int count, Job lead, PenaltyWeights penalties) {
        int vehicle = solution.vehicleOf(lead.index);
        double violation = solution.route(vehicle).violation;
        long warp = solution.route(vehicle).warp;
        Sequence sequence = solution.edit(vehicle);
        int position = sequence.positionOf(lead.index);
        for (int rank = 0; rank < count; rank++) {
            sequence.insert(wayBehind(sequence, position + rank, waiting.get(first + rank)), position + rank);
        }
        solution.evaluator.effort.spend(sequence.size);
        solution.refresh(vehicle);
        WorkingRoute route = solution.route(vehicle);
        if (route.value(penalties) >= PenaltyWeights.UNAFFORDABLE || route.violation > violation || route.warp > warp) {
            sequence.remove(position + 1, position + 1 + count);
            solution.refresh(vehicle);
            return false;
        }
        for (int rank = 0; rank < count; rank++) {
            solution.assign(waiting.get(first + rank), vehicle);
        }
        return true;
    }

    /** Facing as the stop before it does, where it may face either way. */
    private Node wayBehind(Sequence sequence, int position, int job) {
        Node[] ways = solution.instance.jobs[job].calls[0].ways();
        return ways[sequence.vehicle.legs.leaving(sequence.points[position], ways[0].point) == 0 ? 0 : ways.length - 1];
    }
}
