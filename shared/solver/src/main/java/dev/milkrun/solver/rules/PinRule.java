package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A pinned job stays on its route. */
final class PinRule extends SuitabilityRule {
    private PinRule(Instance instance, Sequence route) {
        super(instance, route);
    }

    static Optional<Rules.Factory> of(Instance instance) {
        return Rules.when(Arrays.stream(instance.jobs).anyMatch(Job::isPinned), route -> new PinRule(instance, route));
    }

    @Override
    double penaltyOf(Job job) {
        return job.isPinned() && job.pinnedRoute != route.vehicle.routeIndex ? FORBIDDEN : 0;
    }

    @Override
    void explain(Job job, List<Violation> found) {
        String owner = instance.problem.routes().get(job.pinnedRoute).name();
        found.add(new Violation(
                Constraint.ANCHOR,
                10,
                "may not take %s, which is pinned to %s".formatted(instance.nameOf(job.lead()), owner)));
    }
}
