package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import com.graphhopper.jsprit.core.problem.misc.JobInsertionContext;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.rules.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A caller's own {@link HardRouteConstraint}s, as a rule that the whole search keeps. A route keeps them if each of its
 * jobs, in driving order, would be let onto the route of those before it.
 */
public final class JspritRouteRule implements RouteRule {
    private final Instance instance;
    private final JspritProblem stated;
    private final List<HardRouteConstraint> constraints;
    private final Sequence route;

    private VehicleRoute asStated;
    private @Nullable Job refused;

    private JspritRouteRule(
            Instance instance, JspritProblem stated, List<HardRouteConstraint> constraints, Sequence route) {
        this.instance = instance;
        this.stated = stated;
        this.constraints = constraints;
        this.route = route;
        asStated = stated.emptyRoute(route.vehicle.index);
    }

    public static Rules.Factory of(Instance instance, List<HardRouteConstraint> constraints) {
        JspritProblem stated = new JspritProblem(instance, Subproblem.whole(instance));
        return route -> new JspritRouteRule(instance, stated, constraints, route);
    }

    @Override
    public void summarise() {
        asStated = stated.emptyRoute(route.vehicle.index);
        refused = null;
        for (int at = 1; at < route.size - 1; at++) {
            Node node = route.nodes[at];
            if (node.isOrder()) {
                if (refused == null && node.kind != Node.Kind.PAIR_SECOND && !lets(instance.jobs[node.job], asStated)) {
                    refused = instance.jobs[node.job];
                }
                stated.append(asStated, node, 0);
            }
        }
    }

    @Override
    public boolean admits(Job job) {
        return lets(job, stated.emptyRoute(route.vehicle.index));
    }

    @Override
    public double bound(Job job, double price) {
        return lets(job, asStated) ? 0 : FORBIDDEN;
    }

    private boolean lets(Job job, VehicleRoute onto) {
        JobInsertionContext context = new JobInsertionContext(
                onto,
                stated.job(job.index).orElseThrow(),
                onto.getVehicle(),
                onto.getDriver(),
                onto.getDepartureTime());
        return constraints.stream().allMatch(constraint -> constraint.fulfilled(context));
    }

    @Override
    public double violation() {
        return refused == null ? 0 : FORBIDDEN;
    }

    /** Of Esri's bits, the specialty's is the nearest: this route is not for that order. */
    @Override
    public void explain(List<Violation> found) {
        if (refused != null) {
            found.add(new Violation(
                    Constraint.SPECIALTY,
                    1,
                    "would break a constraint of the caller's own by taking " + instance.nameOf(refused.lead())));
        }
    }
}
