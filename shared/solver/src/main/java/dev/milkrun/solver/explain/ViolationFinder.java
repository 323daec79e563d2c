package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.LoadScale;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.Cargo;
import dev.milkrun.solver.route.Positions;
import java.util.ArrayList;
import java.util.List;

/** Lists the rules that a sequence breaks, and by how much. */
final class ViolationFinder {
    private final Instance instance;
    private final Cargo cargo;
    private final Positions positions;
    private final TimeViolations times;

    ViolationFinder(Instance instance) {
        this.instance = instance;
        cargo = Cargo.of(instance);
        positions = new Positions(instance);
        times = new TimeViolations(instance);
    }

    /** Why a vehicle may not take a job at all. */
    List<Violation> ofAdmission(Vehicle vehicle, Job job) {
        List<Violation> violations = new ArrayList<>();
        for (Job.Call call : job.calls) {
            List<String> missing = vehicle.admission.missingSpecialties(call.order());
            if (!missing.isEmpty()) {
                violations.add(
                        new Violation(Constraint.SPECIALTY, 1, "lacks the specialty " + String.join(" and ", missing)));
            }
            double meters = vehicle.admission.hasHardZone() ? vehicle.admission.metersOutside(call.order()) : 0;
            if (meters > 0) {
                violations.add(new Violation(
                        Constraint.HARD_ZONE,
                        meters / 1000,
                        "has a hard zone that ends %s short of %s"
                                .formatted(distance(meters), call.order().name())));
            }
        }
        return violations;
    }

    List<Violation> of(Sequence sequence) {
        List<Violation> violations = new ArrayList<>();
        Vehicle vehicle = sequence.vehicle;
        if (sequence.orders > vehicle.maxOrders) {
            violations.add(new Violation(
                    Constraint.ORDER_COUNT,
                    (double) (sequence.orders - vehicle.maxOrders) / Math.max(1, vehicle.maxOrders),
                    "would have %s, and its MaxOrderCount is %d"
                            .formatted(Units.counted(sequence.orders, "order"), vehicle.maxOrders)));
        }
        if (!positions.allows(sequence)) {
            violations.add(new Violation(Constraint.ANCHOR, 10, "cannot put it where its anchor or sequence asks"));
        }
        addLoad(sequence, violations);
        for (int at = 0; at < sequence.size - 1; at++) {
            if (!LegMatrix.exists(sequence.legs[at])) {
                violations.add(new Violation(
                        Constraint.UNREACHABLE,
                        100,
                        "has no way from %s to %s"
                                .formatted(
                                        instance.nameOf(sequence.nodes[at]), instance.nameOf(sequence.nodes[at + 1]))));
                return violations;
            }
        }
        addDriving(sequence, violations);
        times.add(sequence, violations);
        return violations;
    }

    private void addLoad(Sequence sequence, List<Violation> violations) {
        cargo.refresh(sequence);
        LoadScale scale = instance.loadScale;
        for (int d = 0; d < scale.dimensions(); d++) {
            long excess = cargo.excess(d);
            if (excess > 0) {
                violations.add(new Violation(
                        Constraint.CAPACITY,
                        (double) excess / (double) Math.max(excess, sequence.vehicle.capacity[d]),
                        "would carry %s more than its capacity of %s%s"
                                .formatted(
                                        scale.quantity(excess, d).toPlainString(),
                                        sequence.vehicle.route.capacity().get(d).toPlainString(),
                                        scale.dimensions() > 1 ? " in dimension " + (d + 1) : "")));
            }
        }
    }

    private void addDriving(Sequence sequence, List<Violation> violations) {
        Vehicle vehicle = sequence.vehicle;
        long driving = sequence.driving - vehicle.maxDriving;
        if (driving > 0 && vehicle.route.limits().travelTime() != null) {
            violations.add(new Violation(
                    Constraint.TRAVEL_TIME,
                    (double) driving / (double) sequence.driving,
                    "would drive %s longer than its MaxTotalTravelTime".formatted(Violation.time(driving))));
        }
        long ticks = sequence.ticks - vehicle.maxTicks;
        if (ticks > 0) {
            violations.add(new Violation(
                    Constraint.DISTANCE,
                    (double) ticks / (double) sequence.ticks,
                    "would drive %s further than its MaxTotalDistance"
                            .formatted(distance((double) ticks * vehicle.legs.metersPerTick()))));
        }
    }

    private String distance(double meters) {
        return instance.problem.units().describeMeters(meters);
    }
}
