package dev.milkrun.solver;

import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Break;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.check.PlanChecker;
import dev.milkrun.solver.explain.PlanWriter;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.replan.BegunDay;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Annealer;
import dev.milkrun.solver.search.Completion;
import dev.milkrun.solver.search.Construction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Legal days of hostile sizes. Told to stop, each phase does so within a little more work, which is counted and not timed. */
class HostileSizesTest {
    private static final long GRANTED = 1_500_000;
    /** The longest step that cannot be cut short prices one route once. */
    private static final long MOST = GRANTED + 500_000;

    private static final int ORDERS = 1_000;

    enum Hostile {
        PAIRS_LEFT_OVER,
        NO_TIME_TO_RELOAD,
        MANY_TIPS,
        TWENTY_BREAKS_IN_TRAFFIC;

        Line line() {
            SplittableRandom random = new SplittableRandom(1);
            Line line = new Line();
            for (int order = 0; order < ORDERS; order++) {
                boolean picksUp = this == MANY_TIPS || (this == PAIRS_LEFT_OVER && order % 2 == 0);
                line.order(
                        random.nextInt(-60, 60),
                        Order.named("Order " + order)
                                .serviceTime(minutes(1))
                                .pickup(Quantities.of(picksUp ? 1 : 0))
                                .delivery(Quantities.of(picksUp ? 0 : 1)));
            }
            Route.Builder van = van("Van")
                    .capacity(Quantities.of(ORDERS))
                    .limits(new RouteLimits(ORDERS, minutes(900), null, null));
            switch (this) {
                case PAIRS_LEFT_OVER ->
                    IntStream.range(0, ORDERS / 2).forEach(pair -> line.pair(2 * pair, 2 * pair + 1, minutes(150)));
                case NO_TIME_TO_RELOAD ->
                    van.capacity(Quantities.of(300)).renewals(List.of(new Renewal(0, minutes(900), List.of())));
                case MANY_TIPS ->
                    van.capacity(Quantities.of(8)).renewals(List.of(new Renewal(0, minutes(1), List.of())));
                case TWENTY_BREAKS_IN_TRAFFIC -> {
                    van.breaks(Collections.nCopies(
                            20, new Break(minutes(5), TimeWindow.ALWAYS, minutes(20), null, true, null)));
                    line.rush("09:00", "11:00", 2);
                }
            }
            return line.route(van);
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void everyPhaseStopsWhenToldAndThePlanIsSound(Hostile day) {
        Line line = day.line();
        Problem problem = line.problem();
        Travel travel = line.travel();
        BegunDay whole = new BegunDay(problem, travel, false);
        Rules rules = new Rules(whole.rest());
        List<Effort> efforts = new ArrayList<>();
        Supplier<Effort> granted = () -> {
            efforts.add(Effort.of(GRANTED));
            return efforts.get(efforts.size() - 1);
        };

        RouteSet first = Construction.first(rules, granted.get(), 1);
        Effort searching = granted.get();
        WorkingSolution plan = new WorkingSolution(
                new RouteEvaluator(rules, false, searching), Subproblem.whole(rules.instance), first);
        Annealer annealer = new Annealer(plan, new SplittableRandom(1));
        annealer.adapt(0.5, 1_000);
        while (!searching.isOver()) {
            annealer.move();
        }
        Plan written =
                new PlanWriter(rules, travel, Completion.of(rules, plan.saved(), granted), granted.get()).plan(whole);

        assertThat(efforts).extracting(Effort::spent).allMatch(work -> work < MOST);
        assertThat(efforts).filteredOn(effort -> effort.spent() >= GRANTED).hasSizeGreaterThan(1);
        assertThat(PlanChecker.of(problem).withTravel(travel).check(written)).isEmpty();
    }
}
