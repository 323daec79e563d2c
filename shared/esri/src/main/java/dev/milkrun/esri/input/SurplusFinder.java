package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Stop;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds the goods that vehicles have aboard for orders which have been cancelled since the earlier plan. */
final class SurplusFinder {
    private final Problem problem;
    private final EarlierPlan earlier;
    private final Instant now;

    /** For the delivery of each pair, its pickup. */
    private final Map<EarlierPlan.Visit, EarlierPlan.Visit> pickups = new HashMap<>();

    SurplusFinder(Problem problem, EarlierPlan earlier, Instant now) {
        this.problem = problem;
        this.earlier = earlier;
        this.now = now;
        Map<String, EarlierPlan.Visit> visits = earlier.visitsTo(problem.orders());
        for (OrderPair pair : problem.pairs()) {
            EarlierPlan.Visit first =
                    visits.get(problem.orders().get(pair.first()).name());
            EarlierPlan.Visit second =
                    visits.get(problem.orders().get(pair.second()).name());
            if (first != null && second != null) {
                pickups.put(second, first);
            }
        }
    }

    /** A cancelled order that the vehicle should have reached by now counts as delivered. */
    Optional<Replanning.Surplus> on(Itinerary itinerary) {
        String route = problem.routes().get(itinerary.route()).name();
        List<EarlierPlan.Visit> visits = earlier.routes().getOrDefault(Spelling.fold(route), List.of());
        List<Stop> stops = itinerary.stops();
        Instant loaded = null;
        Quantities goods = Quantities.NONE;
        for (int row = 0; row < stops.size(); row++) {
            Stop stop = stops.get(row);
            if (stop.kind() == Stop.Kind.DEPOT) {
                if (!stop.departure().isBefore(now)) {
                    break;
                }
                loaded = stop.departure();
            } else if (Replanning.isGone(stop) && stop.arrival().isAfter(now) && isPickedUp(visits.get(row))) {
                goods = goods.plus(timesOf(visits.get(row)).delivery());
            }
        }
        return loaded == null || goods.allZero()
                ? Optional.empty()
                : Optional.of(new Replanning.Surplus(route, goods, loaded));
    }

    private boolean isPickedUp(EarlierPlan.Visit delivery) {
        EarlierPlan.Visit pickup = pickups.get(delivery);
        return pickup == null || !timesOf(pickup).arrival().isAfter(now);
    }

    private static EarlierPlan.Times timesOf(EarlierPlan.Visit visit) {
        return Objects.requireNonNull(visit.times());
    }
}
