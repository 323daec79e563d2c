package dev.milkrun.solver;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReheatingTest {
    private static final int ORDERS = 20;

    /** The cooling at each hundredth of a round, with no move made. */
    private static List<Double> coolings(int movesPerJob, int round, int rounds) {
        Line line = new Line()
                .parcels(IntStream.range(0, ORDERS).toArray())
                .route(van("Van").capacity(Quantities.of(ORDERS)));
        WorkingSolution plan = line.plan(Line.range(0, ORDERS));
        int moves = movesPerJob * ORDERS / rounds;
        SearchSchedule schedule =
                new SearchSchedule(rounds, 1, Duration.ofDays(1), moves, SearchSchedule.Pace.COUNT, 1);
        Budget budget = new Budget(schedule, round, schedule.roundTime(), () -> false);
        Reheating reheating = new Reheating(plan, new Annealer(plan, new SplittableRandom(1)), budget);
        List<Double> coolings = new ArrayList<>();
        while (!budget.isSpent()) {
            coolings.add(reheating.cooling());
            budget.spend(moves / 100);
        }
        return coolings;
    }

    private static long reheatsIn(List<Double> coolings) {
        return IntStream.range(1, coolings.size())
                .filter(at -> coolings.get(at) < coolings.get(at - 1))
                .count();
    }

    @Test
    void aShortSearchCoolsOnce() {
        List<Double> coolings = coolings(1_000, 0, 1);

        assertThat(coolings).isSorted();
        assertThat(coolings.get(50)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aLongSearchCoolsInHalfItsTimeAndThenReheats() {
        List<Double> coolings = coolings(10_000, 0, 1);

        assertThat(coolings.get(49)).isCloseTo(0.98, within(0.01));
        assertThat(reheatsIn(coolings)).isEqualTo(7);
        assertThat(coolings.get(99)).isGreaterThan(0.85);
    }

    @Test
    void aLateRoundIsAReheatOfItsOwnIfItIsLongEnough() {
        List<Double> ample = coolings(20_000, 30, 40);
        List<Double> brief = coolings(4_000, 30, 40);

        assertThat(ample).isSorted();
        assertThat(List.of(ample.get(0), ample.get(99)))
                .satisfiesExactly(
                        first -> assertThat(first).isLessThan(0.4),
                        last -> assertThat(last).isGreaterThan(0.98));
        assertThat(brief).allMatch(cooling -> cooling >= 0.75 && cooling <= 0.775);
    }

    @Test
    void aSearchThatReheatsEndsOnTheBestPlanThatItReported() {
        Line line = new Line();
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, 24)
                .forEach(order -> line.order(
                        random.nextInt(-90, 90),
                        Order.named("Order " + order).delivery(Quantities.of(random.nextInt(1, 9)))));
        IntStream.range(0, 8).forEach(route -> line.route(van("Van " + route).capacity(Quantities.of(20))));
        Solver solver = Solver.of(line.problem(), line.travel());
        SearchSchedule schedule = new SearchSchedule(1, 1, Duration.ofDays(1), 50_000, SearchSchedule.Pace.COUNT, 1);
        List<Double> reported = new ArrayList<>();

        Draft draft = solver.restart(schedule, 0, 0, List.of(), schedule.roundTime(), new SearchMonitor() {
            @Override
            public boolean shouldStop() {
                return false;
            }

            @Override
            public void improved(int ordersLeftOut, double cost) {
                reported.add(cost);
            }
        });

        assertThat(reported).isNotEmpty().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(solver.finish(List.of(draft)).plan().cost(line.problem()))
                .isCloseTo(reported.get(reported.size() - 1), within(1e-6));
    }
}
