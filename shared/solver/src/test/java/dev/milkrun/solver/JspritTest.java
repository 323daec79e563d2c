package dev.milkrun.solver;

import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import com.graphhopper.jsprit.core.problem.job.Delivery;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Strategies;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.jsprit.JspritProblem;
import dev.milkrun.solver.oracle.Dump;
import dev.milkrun.solver.oracle.Feature;
import dev.milkrun.solver.oracle.Generator;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Seeds;
import dev.milkrun.solver.route.Subproblem;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** jsprit's own strategies on the solver's plans, and a caller's constraint on the whole search. */
class JspritTest {
    private static Outcome solve(Sample sample, Strategies strategies, long moves, HardRouteConstraint... constraints) {
        Solver solver = Solver.of(sample.problem(), sample.travel(), List.of(constraints));
        SearchSchedule schedule = SearchSchedule.of(
                sample.problem(), new SearchSettings(null, moves, 1, 1, strategies), 1, Duration.ZERO);
        return solver.finish(List.of(solver.restart(schedule, 0, 0, List.of(), schedule.roundTime(), () -> false)));
    }

    private static Sample sample(Day day) {
        Problem problem = day.problem();
        return new Sample(0, Set.of(), problem, Day.travel(problem));
    }

    @Test
    void itsStrategiesAloneKeepEveryRuleAndLoseNothing() {
        Seeds.orByDefault(80).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 5 + (int) (seed % 16), EnumSet.allOf(Feature.class));

            Outcome outcome = solve(sample, Strategies.JSPRIT, 25);

            assertThat(sample.faultsOf(outcome.plan()))
                    .as(() -> Dump.of(sample))
                    .isEmpty();
            assertThat(solve(sample, Strategies.JSPRIT, 25))
                    .as("again, seed %d", seed)
                    .isEqualTo(outcome);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"PICKUPS_AND_DELIVERIES", "SEVERAL_WINDOWS", "RENEWALS", "RIDE_LIMITS", "PINS"})
    void itsStrategiesAloneImproveTheFirstPlan(Day day) {
        Sample sample = sample(day);

        double first = solve(sample, Strategies.JSPRIT, 0).plan().cost(sample.problem());
        Plan improved = solve(sample, Strategies.JSPRIT, 60).plan();

        assertThat(sample.faultsOf(improved)).isEmpty();
        assertThat(improved.cost(sample.problem())).isLessThan(0.99 * first);
    }

    @Test
    void theProblemIsStatedInItsOwnTerms() {
        Line line = new Line()
                .order(1, Order.named("Home").pickup(Quantities.of(2.5)).windows(hard("09:00", "10:00")))
                .order(2, Order.named("Clinic").delivery(Quantities.of(2.5)))
                .order(3, Order.named("Fish").delivery(Quantities.of(4)).specialties(Set.of("cold")))
                .pair(0, 1, null)
                .route(van("Van")
                        .capacity(Quantities.of(6))
                        .specialties(Set.of("cold"))
                        .costs(new RouteCosts(70, 60, 0, null, 60)));
        Instance instance = line.rules().instance;

        VehicleRoutingProblem stated = new JspritProblem(instance, Subproblem.whole(instance)).problem();

        assertThat(stated.getJobs().get("0")).isInstanceOfSatisfying(Shipment.class, pair -> {
            assertThat(pair.getSize().get(0)).isEqualTo(25);
            assertThat(pair.getPickupTimeWindow().getStart()).isEqualTo(3_600_000);
        });
        assertThat(stated.getJobs().get("1"))
                .isInstanceOfSatisfying(
                        Delivery.class,
                        fish -> assertThat(fish.getRequiredSkills().values()).containsExactly("cold"));
        assertThat(stated.getTypes()).singleElement().satisfies(type -> {
            assertThat(type.getCapacityDimensions().get(0)).isEqualTo(60);
            assertThat(type.getVehicleCostParams().fix).isEqualTo(70);
        });
    }

    @ParameterizedTest
    @EnumSource(Strategies.class)
    void aCallersConstraintBindsEveryStrategy(Strategies strategies) {
        Sample sample = sample(Day.SPECIALTIES);
        HardRouteConstraint oneSevenEach =
                context -> !context.getJob().getName().endsWith("7")
                        || context.getRoute().getTourActivities().getJobs().stream()
                                .noneMatch(job -> job.getName().endsWith("7"));

        Plan plan = solve(sample, strategies, strategies == Strategies.JSPRIT ? 20 : 300, oneSevenEach)
                .plan();

        assertThat(sample.faultsOf(plan)).isEmpty();
        assertThat(plan.unassigned())
                .hasSizeLessThan(3)
                .allMatch(left -> left.reason().contains("constraint of the caller's own"));
        assertThat(plan.itineraries())
                .allMatch(route -> route.stopsOf(Stop.Kind.ORDER).stream()
                                .filter(stop -> stop.index() % 10 == 7)
                                .count()
                        <= 1);
    }

    @Test
    void itsShareOfTheTimeFollowsWhatItGains() {
        assertThat(shareWhen(false)).isBetween(0.01, 0.02);
        assertThat(shareWhen(true)).isBetween(0.2, 0.26);
    }

    private static double shareWhen(boolean gains) {
        TimeShare share = new TimeShare(500);
        int paid = 0;
        for (int call = 0; call < 1_000; call++) {
            share.earn(1_000);
            for (; share.isDue(); paid += 40) {
                share.pay(40, gains);
            }
        }
        return paid / 1e6;
    }
}
