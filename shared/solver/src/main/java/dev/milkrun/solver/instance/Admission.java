package dev.milkrun.solver.instance;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which jobs suit a route, by its specialties and its zone. Routes that agree in both share one. */
public final class Admission {
    private final Set<String> specialties;
    private final @Nullable RouteZone zone;
    private final double perMeterOutside;
    private final boolean admitsAll;

    /** Filled on demand, as most routes never meet most jobs. Threads that race write the same value. */
    private final float[] surcharges;

    Admission(Route route, double perMeterOutside, int jobs, boolean specialtiesAsked) {
        specialties = route.specialties();
        zone = route.zone();
        this.perMeterOutside = perMeterOutside;
        admitsAll = zone == null && !specialtiesAsked;
        surcharges = new float[admitsAll ? 0 : jobs];
        Arrays.fill(surcharges, -1);
    }

    double surcharge(Job job) {
        if (admitsAll) {
            return 0;
        }
        float known = surcharges[job.index];
        if (known < 0) {
            known = (float) price(job);
            surcharges[job.index] = known;
        }
        return known;
    }

    private double price(Job job) {
        double penalty = 0;
        for (Job.Call call : job.calls) {
            if (!missingSpecialties(call.order()).isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            double meters = metersOutside(call.order());
            if (meters > 0 && hasHardZone()) {
                return Double.POSITIVE_INFINITY;
            }
            penalty += meters * perMeterOutside;
        }
        return penalty;
    }

    public List<String> missingSpecialties(Order order) {
        return specialties.containsAll(order.specialties())
                ? List.of()
                : order.specialties().stream()
                        .filter(asked -> !specialties.contains(asked))
                        .toList();
    }

    public boolean hasHardZone() {
        return zone != null && zone.hard();
    }

    public double metersOutside(Order order) {
        GeoPoint point = order.site().point();
        return zone == null || point == null ? 0 : zone.metersFrom(point);
    }
}
