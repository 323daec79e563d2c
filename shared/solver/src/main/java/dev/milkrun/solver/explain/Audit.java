package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.LoadScale;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Cargo;
import dev.milkrun.solver.tour.Positions;
import java.util.ArrayList;
import java.util.List;

/** Lists the rules that a sequence breaks, and by how much. */
final class Audit {
    private final Instance instance;
    private final Cargo cargo;
    private final Positions positions;
    private final TimeAudit times;

    Audit(Instance instance) {
        this.instance = instance;
        cargo = Cargo.of(instance);
        positions = new Positions(instance);
        times = new TimeAudit(instance);
    }

    /** Why a vehicle may not take a job at all. */
    List<Breach> ofAdmission(Vehicle vehicle, Job job) {
        List<Breach> breaches = new ArrayList<>();
        for (Job.Call call : job.calls) {
            List<String> missing = vehicle.admission.missingSpecialties(call.order());
            if (!missing.isEmpty()) {
                breaches.add(
                        new Breach(Constraint.SPECIALTY, 1, "lacks the specialty " + String.join(" and ", missing)));
            }
            double meters = vehicle.admission.hasHardZone() ? vehicle.admission.metersOutside(call.order()) : 0;
            if (meters > 0) {
                breaches.add(new Breach(
                        Constraint.HARD_ZONE,
                        meters / 1000,
                        "has a hard zone that ends %s short of %s"
                                .formatted(distance(meters), call.order().name())));
            }
        }
        return breaches;
    }

    List<Breach> of(Sequence sequence) {
        List<Breach> breaches = new ArrayList<>();
        Vehicle vehicle = sequence.vehicle;
        if (sequence.orders > vehicle.maxOrders) {
            breaches.add(new Breach(
                    Constraint.ORDER_COUNT,
                    (double) (sequence.orders - vehicle.maxOrders) / Math.max(1, vehicle.maxOrders),
                    "would have %s, and its MaxOrderCount is %d"
                            .formatted(Units.counted(sequence.orders, "order"), vehicle.maxOrders)));
        }
        if (!positions.allows(sequence)) {
            breaches.add(new Breach(Constraint.ANCHOR, 10, "cannot put it where its anchor or sequence asks"));
        }
        addLoad(sequence, breaches);
        for (int at = 0; at < sequence.size - 1; at++) {
            if (!Legs.exists(sequence.legs[at])) {
                breaches.add(new Breach(
                        Constraint.UNREACHABLE,
                        100,
                        "has no way from %s to %s"
                                .formatted(
                                        instance.nameOf(sequence.nodes[at]), instance.nameOf(sequence.nodes[at + 1]))));
                return breaches;
            }
        }
        addDriving(sequence, breaches);
        times.add(sequence, breaches);
        return breaches;
    }

    private void addLoad(Sequence sequence, List<Breach> breaches) {
        cargo.refresh(sequence);
        LoadScale scale = instance.loadScale;
        for (int d = 0; d < scale.dimensions(); d++) {
            long excess = cargo.excess(d);
            if (excess > 0) {
                breaches.add(new Breach(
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

    private void addDriving(Sequence sequence, List<Breach> breaches) {
        Vehicle vehicle = sequence.vehicle;
        long driving = sequence.driving - vehicle.maxDriving;
        if (driving > 0 && vehicle.route.limits().travelTime() != null) {
            breaches.add(new Breach(
                    Constraint.TRAVEL_TIME,
                    (double) driving / (double) sequence.driving,
                    "would drive %s longer than its MaxTotalTravelTime".formatted(Breach.time(driving))));
        }
        long ticks = sequence.ticks - vehicle.maxTicks;
        if (ticks > 0) {
            breaches.add(new Breach(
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
