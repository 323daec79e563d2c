package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.rules.RouteRules;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.rules.Violation;
import java.util.ArrayList;
import java.util.List;

/** Lists the rules that a sequence breaks, and by how much. */
final class ViolationFinder {
    private final Instance instance;
    private final Effort effort;
    private final Sequence sequence;
    private final RouteRules rules;
    private final TimeViolations times;

    ViolationFinder(Rules all, Effort effort) {
        this.effort = effort;
        instance = all.instance;
        sequence = new Sequence(instance.vehicles[0]);
        rules = all.watch(sequence);
        times = new TimeViolations(instance, sequence, rules, effort);
    }

    /** Why a vehicle may not take a job at all; empty if it may. */
    List<Violation> refusals(Vehicle vehicle, Job job) {
        sequence.set(vehicle, vehicle.skeleton, vehicle.skeleton.length);
        for (int call = job.calls.length - 1; call >= 0; call--) {
            sequence.insert(job.calls[call].node(), 0);
        }
        rules.summarise();
        List<Violation> found = new ArrayList<>();
        rules.explainRefusal(job, found);
        return found;
    }

    List<Violation> of(Sequence judged) {
        effort.spend(100 + 4L * judged.size);
        sequence.copy(judged);
        rules.summarise();
        List<Violation> found = new ArrayList<>();
        rules.explain(found);
        for (int at = 0; at < sequence.size - 1; at++) {
            if (!LegMatrix.exists(sequence.legs[at])) {
                found.add(new Violation(
                        Constraint.UNREACHABLE,
                        100,
                        "has no way from %s to %s"
                                .formatted(
                                        instance.nameOf(sequence.nodes[at]), instance.nameOf(sequence.nodes[at + 1]))));
                return found;
            }
        }
        times.add(found);
        return found;
    }
}
