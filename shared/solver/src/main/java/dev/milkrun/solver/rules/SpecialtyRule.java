package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A vehicle offers every specialty that its orders ask for. */
final class SpecialtyRule extends SuitabilityRule {
    /** By type of vehicle, the jobs that it suits. */
    private final BitSet[] suited;

    private SpecialtyRule(Instance instance, BitSet[] suited, Sequence route) {
        super(instance, route);
        this.suited = suited;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        if (instance.orders().allMatch(order -> order.specialties().isEmpty())) {
            return Optional.empty();
        }
        Map<Set<String>, BitSet> byOffer = new HashMap<>();
        BitSet[] suited = new BitSet[instance.typeCount()];
        for (Vehicle vehicle : instance.vehicles) {
            suited[vehicle.type] =
                    byOffer.computeIfAbsent(vehicle.route.specialties(), offered -> suitedTo(offered, instance));
        }
        return Optional.of(route -> new SpecialtyRule(instance, suited, route));
    }

    private static BitSet suitedTo(Set<String> offered, Instance instance) {
        BitSet suited = new BitSet();
        for (Job job : instance.jobs) {
            suited.set(
                    job.index,
                    offered.containsAll(job.calls[0].order().specialties())
                            && offered.containsAll(
                                    job.calls[job.calls.length - 1].order().specialties()));
        }
        return suited;
    }

    @Override
    double penaltyOf(Job job) {
        return suited[route.vehicle.type].get(job.index) ? 0 : FORBIDDEN;
    }

    @Override
    void explain(Job job, List<Violation> found) {
        String missing = Arrays.stream(job.calls)
                .flatMap(call -> call.order().specialties().stream())
                .filter(asked -> !route.vehicle.route.specialties().contains(asked))
                .distinct()
                .map(instance.problem::spelling)
                .collect(Collectors.joining(" and "));
        found.add(new Violation(Constraint.SPECIALTY, 1, "lacks the specialty " + missing));
    }
}
