package dev.milkrun.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The oracle and the checker share no code, so each is a test of the other. */
class OracleTest {
    private record Solved(Sample sample, Plan plan) {}

    private static final List<Solved> SOLVED = Seeds.orByDefault(150)
            .mapToObj(Seeds::small)
            .flatMap(sample -> new Oracle(sample).bestPlan().map(plan -> new Solved(sample, plan)).stream())
            .toList();

    @Test
    void theSameSeedGivesTheSameProblem() {
        assertThat(Dump.of(Generator.mixed(7, 6)))
                .isEqualTo(Dump.of(Generator.mixed(7, 6)))
                .isNotEqualTo(Dump.of(Generator.mixed(8, 6)));
    }

    @Test
    void theGeneratedRulesOftenBind() {
        List<RouteTotals> totals = SOLVED.stream()
                .flatMap(solved -> solved.plan().itineraries().stream()
                        .map(itinerary -> RouteTotals.of(solved.sample().problem(), itinerary)))
                .toList();
        int often = SOLVED.size() / 25;

        assertThat(totals).filteredOn(route -> !route.breakTime().isZero()).hasSizeGreaterThan(often);
        assertThat(totals).filteredOn(route -> route.renewalCount() > 0).hasSizeGreaterThan(often);
        assertThat(totals).filteredOn(route -> !route.lateness().isZero()).hasSizeGreaterThan(often);
        assertThat(totals).filteredOn(route -> !route.waiting().isZero()).hasSizeGreaterThan(often);
        assertThat(totals).filteredOn(route -> route.overtimeCost() > 0).hasSizeGreaterThan(often);
        assertThat(SOLVED)
                .filteredOn(solved -> solved.plan().unassigned().isEmpty())
                .hasSizeBetween(SOLVED.size() / 5, SOLVED.size() * 4 / 5);
    }

    @Test
    void theBestPlanPassesTheChecker() {
        for (Solved solved : SOLVED) {
            assertThat(solved.sample().faultsOf(solved.plan()))
                    .as(() -> describe(solved))
                    .isEmpty();
        }
    }

    @Test
    void nothingCanBeInsertedIntoTheBestPlan() {
        for (Solved solved : SOLVED) {
            Oracle oracle = new Oracle(solved.sample());
            for (Plan.Unassigned left : solved.plan().unassigned()) {
                int order = left.place() - solved.sample().problem().depots().size();
                assertThat(oracle.insertion(solved.plan(), order))
                        .as(() -> describe(solved))
                        .isEmpty();
            }
        }
    }

    @Test
    void anOrderTakenOutOfTheBestPlanCanBeInsertedAgain() {
        for (Solved solved : SOLVED) {
            for (Itinerary itinerary : solved.plan().itineraries()) {
                int order = itinerary.stopsOf(Stop.Kind.ORDER).get(0).index();
                List<Integer> shipment = solved.sample().shipmentOf(order);
                List<Stop> others = itinerary.stops().stream()
                        .filter(stop -> stop.kind() != Stop.Kind.ORDER || !shipment.contains(stop.index()))
                        .toList();
                Plan without = new Plan(true, List.of(new Itinerary(itinerary.route(), others)), List.of(), List.of());

                assertThat(new Oracle(solved.sample()).insertion(without, order))
                        .as(() -> describe(solved))
                        .isPresent();
            }
        }
    }

    @Test
    void noOtherSequenceOfARoutesCallsHasACheaperSchedule() {
        for (Solved solved : SOLVED) {
            Sample sample = solved.sample();
            Random random = new Random(sample.seed());
            for (Itinerary best : solved.plan().itineraries()) {
                Score score = Score.of(sample, Prices.of(sample), best);
                List<Call> calls = new ArrayList<>(Call.allOf(best));
                for (int attempt = 0; attempt < 4; attempt++) {
                    new Oracle(sample)
                            .bestSchedule(best.route(), calls)
                            .ifPresent(other -> assertThat(Score.of(sample, Prices.of(sample), other)
                                            .beats(score))
                                    .as(() -> describe(solved) + Dump.of(other))
                                    .isFalse());
                    Collections.swap(calls, random.nextInt(calls.size()), random.nextInt(calls.size()));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Sabotage.class)
    void theCheckerRejectsAPlanBrokenOnPurpose(Sabotage sabotage) {
        List<Sabotage.Broken> cases = SOLVED.stream()
                .flatMap(solved -> solved.plan().itineraries().stream()
                        .map(itinerary -> sabotage.apply(solved.sample(), solved.plan(), itinerary)))
                .flatMap(Optional::stream)
                .toList();

        assertThat(cases).isNotEmpty();
        for (Sabotage.Broken broken : cases) {
            assertThat(broken.sample().faultsOf(broken.plan()))
                    .as(() -> "seed " + broken.sample().seed())
                    .anyMatch(fault -> sabotage.constraint() == null || fault.constraint() == sabotage.constraint());
        }
    }

    private static String describe(Solved solved) {
        return Dump.of(solved.sample()) + Dump.of("Oracle", solved.sample(), solved.plan());
    }
}
