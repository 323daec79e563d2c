package dev.milkrun.solver.rules;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Stop;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Each order that leaves the vehicle which an earlier plan gave it costs {@code change_weight}. */
final class ChangeRule extends SuitabilityRule {
    /** By job; {@link Node#NONE} for a new one. */
    private final int[] earlierRoutes;

    private final double perOrder;

    private ChangeRule(Instance instance, int[] earlierRoutes, Sequence route) {
        super(instance, route);
        this.earlierRoutes = earlierRoutes;
        perOrder = instance.problem.replanning().changeWeight() * 60_000 * instance.weights.driving();
    }

    static Optional<Rules.Factory> of(Instance instance) {
        Problem problem = instance.problem;
        int[] byPlace = new int[problem.placeCount()];
        Arrays.fill(byPlace, Node.NONE);
        for (Itinerary earlier : problem.replanning().earlier()) {
            earlier.stopsOf(Stop.Kind.ORDER).stream()
                    .filter(stop -> !Replanning.isGone(stop))
                    .forEach(stop -> byPlace[problem.placeOfOrder(stop.index())] = earlier.route());
        }
        int[] byJob = Arrays.stream(instance.jobs)
                .mapToInt(job -> byPlace[job.lead().place])
                .toArray();
        return Rules.when(problem.replanning().changeWeight() > 0, route -> new ChangeRule(instance, byJob, route));
    }

    @Override
    double penaltyOf(Job job) {
        int earlier = earlierRoutes[job.index];
        return earlier == Node.NONE || earlier == route.vehicle.routeIndex ? 0 : perOrder * job.calls.length;
    }

    @Override
    void explain(Job job, List<Violation> found) {
        // It forbids nothing.
    }
}
