package dev.milkrun.solver;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Travel;
import dev.milkrun.model.check.PlanChecker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundsTest {
    private static Line town(int orders) {
        Line line = new Line();
        SplittableRandom random = new SplittableRandom(orders);
        for (int order = 0; order < orders; order++) {
            line.order(
                    random.nextInt(-90, 90),
                    Order.named("Order " + order).delivery(Quantities.of(random.nextInt(1, 9))));
        }
        IntStream.range(0, orders / 6)
                .forEach(route -> line.route(van("Van " + route).capacity(Quantities.of(40))));
        return line;
    }

    /** Returns the cost after each round. Only the restarts that pass the test survive. */
    private static List<Double> costs(Line line, int restarts, IntPredicate survives) {
        Problem problem = line.problem();
        Travel travel = line.travel();
        Solver solver = Solver.of(problem, travel);
        SearchSchedule schedule =
                new SearchSchedule(4, restarts, Duration.ofMinutes(1), 500, SearchSchedule.Pace.COUNT, 7);
        List<Draft> drafts = List.of();
        List<Double> costs = new ArrayList<>();
        for (int round = 0; round < schedule.rounds(); round++) {
            int now = round;
            List<Draft> previous = drafts;
            drafts = IntStream.range(0, restarts)
                    .filter(survives)
                    .parallel()
                    .mapToObj(
                            index -> solver.restart(schedule, now, index, previous, schedule.roundTime(), () -> false))
                    .toList();
            Plan plan = solver.finish(drafts).plan();
            assertThat(plan.unassigned()).isEmpty();
            assertThat(PlanChecker.of(problem).withTravel(travel).check(plan)).isEmpty();
            costs.add(plan.cost(problem));
        }
        return costs;
    }

    @Test
    void noRoundEndsWorseThanTheOneBefore() {
        // Rivals on the whole plan, shares with rivals in each, and a share for each restart.
        for (int orders : new int[] {40, 260, 500}) {
            assertThat(costs(town(orders), 4, index -> true)).isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Test
    void aLostRestartLeavesItsShareAsItWas() {
        assertThat(costs(town(500), 4, index -> index != 0)).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void restartsOnThreadsGiveTheSamePlanEveryTime() {
        assertThat(costs(town(300), 3, index -> true)).isEqualTo(costs(town(300), 3, index -> true));
    }

    @Test
    void aRestartThatIsStoppedAtOnceStillHoldsAWholePlan() {
        Line line = town(60);
        Solver solver = Solver.of(line.problem(), line.travel());
        SearchSchedule schedule = SearchSchedule.of(line.problem(), SearchSettings.DEFAULT, 1, Duration.ZERO);
        Draft draft = solver.restart(schedule, 0, 0, List.of(), Duration.ZERO, () -> true);
        assertThat(draft.iterations()).isZero();
        assertThat(solver.finish(List.of(draft)).plan().unassigned()).isEmpty();
    }

    @Test
    void theRoundsAddUpToTheLimitAndEachFitsALambda() {
        Duration limit = Duration.ofHours(1);
        for (int workers : new int[] {1, 4}) {
            SearchSchedule schedule = SearchSchedule.of(
                    town(300).problem(), new SearchSettings(limit, null, 1, null), workers, Duration.ofSeconds(3));
            assertThat(schedule.roundTime().multipliedBy(schedule.rounds())).isEqualTo(limit);
            assertThat(schedule.roundTime()).isLessThanOrEqualTo(Duration.ofMinutes(10));
        }
    }
}
