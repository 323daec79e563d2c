package dev.milkrun.model.check;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteTotals;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The totals published for a route are those of its stops, and an unused route costs nothing. */
record TotalsCheck(Problem problem, Tolerance tolerance) {
    private record Column<T>(String name, Function<RouteTotals, T> value) {}

    private static final List<Column<Integer>> COUNTS = List.of(
            new Column<>("OrderCount", RouteTotals::orderCount),
            new Column<>("RenewalCount", RouteTotals::renewalCount));
    private static final List<Column<Double>> COSTS = List.of(
            new Column<>("TotalCost", RouteTotals::cost),
            new Column<>("RegularTimeCost", RouteTotals::regularTimeCost),
            new Column<>("OvertimeCost", RouteTotals::overtimeCost),
            new Column<>("DistanceCost", RouteTotals::distanceCost));
    private static final List<Column<Duration>> TIMES = List.of(
            new Column<>("TotalTime", RouteTotals::totalTime),
            new Column<>("TotalTravelTime", RouteTotals::travelTime),
            new Column<>("TotalOrderServiceTime", RouteTotals::orderServiceTime),
            new Column<>("TotalBreakServiceTime", RouteTotals::breakTime),
            new Column<>("TotalWaitTime", RouteTotals::waiting),
            new Column<>("TotalViolationTime", RouteTotals::lateness),
            new Column<>("TotalRenewalServiceTime", RouteTotals::renewalServiceTime));
    private static final List<Column<Double>> DISTANCES = List.of(new Column<>("TotalDistance", RouteTotals::meters));

    void check(Plan plan, Map<Integer, RouteTotals> claimed, Faults faults) {
        Map<Integer, Itinerary> used =
                plan.itineraries().stream().collect(Collectors.toMap(Itinerary::route, Function.identity()));
        new TreeMap<>(claimed).forEach((route, totals) -> {
            Faults ofRoute = faults.on(problem.routes().get(route));
            Itinerary itinerary = used.get(route);
            if (itinerary != null) {
                Comparison comparison = new Comparison(totals, RouteTotals.of(problem, itinerary), ofRoute);
                comparison.check(COUNTS, (one, other) -> !one.equals(other), String::valueOf);
                comparison.check(COSTS, tolerance::costsDiffer, TotalsCheck::money);
                comparison.check(TIMES, tolerance::differ, Faults::span);
                comparison.check(
                        DISTANCES, tolerance::metersDiffer, meters -> Faults.distance(problem.units(), meters));
            } else if (tolerance.costsDiffer(totals.cost(), 0)) {
                ofRoute.add("is unused, yet has a TotalCost of " + money(totals.cost()));
            }
        });
    }

    private static String money(double amount) {
        return String.format(Locale.ROOT, "%.2f", amount);
    }

    private record Comparison(RouteTotals claimed, RouteTotals actual, Faults faults) {
        <T> void check(List<Column<T>> columns, BiPredicate<T, T> differ, Function<T, String> describe) {
            for (Column<T> column : columns) {
                T given = column.value().apply(claimed);
                T due = column.value().apply(actual);
                if (differ.test(given, due)) {
                    faults.add("gives its %s as %s, but its stops add up to %s"
                            .formatted(column.name(), describe.apply(given), describe.apply(due)));
                }
            }
        }
    }
}
