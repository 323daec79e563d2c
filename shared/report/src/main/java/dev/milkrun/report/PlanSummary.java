package dev.milkrun.report;

import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Solution;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan in a few figures, for a list of plans.
 *
 * @param date on which it begins, such as 2027-01-15
 * @param starts the instant at which its first vehicle sets out
 * @param replannedAt the clock time up to which the day had been driven, if it had begun
 * @param distance in the unit that {@code distanceUnit} is the symbol of
 */
public record PlanSummary(
        String date,
        String starts,
        @Nullable String replannedAt,
        int ordersPlanned,
        int orders,
        int routes,
        double distance,
        String distanceUnit,
        double cost) {
    public static PlanSummary of(Solution solution) {
        Problem problem = solution.problem();
        List<DriverRoute> tours = DriverRoute.allOf(solution);
        PlanCalendar calendar = PlanCalendar.of(problem, tours);
        Instant now = problem.replanning().now();
        int planned =
                tours.stream().mapToInt(tour -> tour.totals().orderCount()).sum();
        DistanceUnit unit = problem.units().distance();
        return new PlanSummary(
                calendar.date().toString(),
                solution.plan().itineraries().stream()
                        .map(Itinerary::start)
                        .min(Comparator.naturalOrder())
                        .orElse(problem.firstStart())
                        .toString(),
                now == null ? null : calendar.clock(now),
                planned,
                planned + solution.plan().unassigned().size(),
                tours.size(),
                unit.amountOf(tours.stream()
                        .mapToDouble(tour -> tour.totals().meters())
                        .sum()),
                unit.symbol(),
                solution.plan().cost(problem));
    }
}
