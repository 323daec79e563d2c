package dev.milkrun.model.check;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Travel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists every rule that a plan breaks. It reads only the finished schedule and shares no code with the search, so a
 * mistake there cannot hide itself here.
 */
public final class PlanChecker {
    private static final List<RouteCheck> ROUTE_CHECKS = List.of(
            new TimelineCheck(),
            new LegCheck(),
            new StartCheck(),
            new WindowCheck(),
            new LoadCheck(),
            new GoodsCheck(),
            new EndEmptyCheck(),
            new ReleaseCheck(),
            new EligibilityCheck(),
            new PinCheck(),
            new SequenceCheck(),
            new LimitCheck(),
            new BreakCheck());

    private final Problem problem;
    private final @Nullable Travel travel;
    private final Tolerance tolerance;

    private PlanChecker(Problem problem, @Nullable Travel travel, Tolerance tolerance) {
        this.problem = problem;
        this.travel = travel;
        this.tolerance = tolerance;
    }

    /** Checks to the millisecond, and takes each leg's time and distance on trust. */
    public static PlanChecker of(Problem problem) {
        return new PlanChecker(problem, null, Tolerance.EXACT);
    }

    /** Also holds each leg to the matrix, and each stop to its curb approach. */
    public PlanChecker withTravel(Travel travel) {
        return new PlanChecker(problem, travel, tolerance);
    }

    /** Forgives the rounding that a plan suffers when it is written out and read back. */
    public PlanChecker forgivingRounding() {
        return new PlanChecker(problem, travel, Tolerance.ROUNDED);
    }

    /** The faults of a plan; none if it is sound. A failed solve is sound if it has no itineraries. */
    public List<Fault> check(Plan plan) {
        return check(plan, Map.of());
    }

    /**
     * The faults of a plan and of the totals published with it.
     *
     * @param claimed by index into {@link Problem#routes()}
     */
    public List<Fault> check(Plan plan, Map<Integer, RouteTotals> claimed) {
        Faults faults = new Faults();
        new ShapeCheck(problem).check(plan, faults);
        // The other rules follow the plan's indices, which a misshapen plan cannot be trusted for.
        if (!faults.isEmpty() || !plan.succeeded()) {
            return faults.toList();
        }
        new CoverageCheck(problem).check(plan, faults);
        new PairCheck(problem, tolerance).check(plan, faults);
        Set<Integer> paired = OrderPair.ordersOf(problem.pairs());
        DriveTimes driveTimes = new DriveTimes(problem.congestion());
        for (Itinerary itinerary : plan.itineraries()) {
            CheckedRoute trip = new CheckedRoute(problem, itinerary, travel, driveTimes, paired, tolerance);
            if (trip.route().included()) {
                ROUTE_CHECKS.forEach(rule -> rule.check(trip, faults.on(trip.route())));
            }
        }
        new TotalsCheck(problem, tolerance).check(plan, claimed, faults);
        return faults.toList();
    }
}
