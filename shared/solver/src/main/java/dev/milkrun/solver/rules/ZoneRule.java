package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.RouteZone;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A vehicle takes no order outside its hard zone, and pays by the metre for one outside its soft zone. */
final class ZoneRule extends SuitabilityRule {
    private static final float UNKNOWN = -1;

    /**
     * By type of vehicle, the penalty of each job; empty with no zone. It is filled on demand, as most routes never meet
     * most jobs. Threads that race write the same value.
     */
    private final float[][] penalties;

    private ZoneRule(Instance instance, float[][] penalties, Sequence route) {
        super(instance, route);
        this.penalties = penalties;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        Map<RouteZone, float[]> byZone = new HashMap<>();
        float[][] penalties = new float[instance.typeCount()][0];
        for (Vehicle vehicle : instance.vehicles) {
            RouteZone zone = vehicle.route.zone();
            if (zone != null) {
                penalties[vehicle.type] = byZone.computeIfAbsent(zone, unused -> new float[instance.jobs.length]);
            }
        }
        byZone.values().forEach(ofZone -> Arrays.fill(ofZone, UNKNOWN));
        return Rules.when(!byZone.isEmpty(), route -> new ZoneRule(instance, penalties, route));
    }

    @Override
    double penaltyOf(Job job) {
        RouteZone zone = route.vehicle.route.zone();
        if (zone == null) {
            return 0;
        }
        float[] known = penalties[route.vehicle.type];
        if (known[job.index] == UNKNOWN) {
            double meters =
                    Arrays.stream(job.calls).mapToDouble(this::metersOutside).sum();
            known[job.index] =
                    (float) (meters > 0 && zone.hard() ? FORBIDDEN : meters * instance.weights.outsideZone());
        }
        return known[job.index];
    }

    @Override
    void explain(Job job, List<Violation> found) {
        for (Job.Call call : job.calls) {
            double meters = metersOutside(call);
            if (meters > 0) {
                found.add(new Violation(
                        Constraint.HARD_ZONE,
                        meters / 1000,
                        "has a hard zone that ends %s short of %s"
                                .formatted(
                                        instance.problem.units().describeMeters(meters),
                                        call.order().name())));
            }
        }
    }

    private double metersOutside(Job.Call call) {
        RouteZone zone = route.vehicle.route.zone();
        GeoPoint point = call.order().site().point();
        return zone == null || point == null ? 0 : zone.metersFrom(point);
    }
}
