package dev.milkrun.solver.rounds;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.oracle.Generator;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Seeds;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Annealer;
import dev.milkrun.solver.search.Construction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    private static List<String> child(Line line, List<String> one, List<String> other) {
        WorkingSolution plan = line.plan();
        List<RouteSet> parents = Stream.of(one, other)
                .map(routes -> line.plan(routes.toArray(String[]::new)).snapshot())
                .toList();
        plan.restore(Crossover.of(
                plan.evaluator.rules, parents, Subproblem.whole(plan.instance).vehicles()));
        return Line.stopsOf(plan);
    }

    private static Line withVans(Line line, int capacity) {
        return line.route(van("One").capacity(Quantities.of(capacity)))
                .route(van("Two").capacity(Quantities.of(capacity)));
    }

    @Test
    void theChildTakesTheCheaperRouteOfEachParent() {
        Line line = withVans(new Line().parcels(1, 5, 9, -1, -5, -9), 3);

        assertThat(child(line, List.of("0 1 2", "4 3 5"), List.of("1 0 2", "3 4 5")))
                .containsExactly("0 1 2", "3 4 5");
    }

    @Test
    void theChildTakesTheCheaperHalfOfOneRouteFromEachParent() {
        Line line = withVans(new Line().parcels(1, 2, 3, 4, 5, 6, 7, 8, 9), 9);

        assertThat(child(line, List.of("0 2 1 3 4 5 6 7 8"), List.of("0 1 2 3 4 6 5 7 8")))
                .containsExactly("0 1 2 3 4 5 6 7 8", "");
    }

    @Test
    void fullVansTakeTwoChangesThatNeitherCouldTakeAlone() {
        Line line = withVans(new Line().parcels(1, 2, 3, 4, 5, 6, 7, 8, 9, -1, -2, -3, -4, -5, -6, -7, -8, -9), 9);

        // The first has an order of each side on the wrong van. The second has none, but drives back and forth.
        assertThat(child(
                        line,
                        List.of("0 12 1 2 4 5 6 7 8", "9 3 10 11 13 14 15 16 17"),
                        List.of("0 1 2 3 4 5 7 6 8", "9 10 11 12 13 14 16 15 17")))
                .containsExactly("0 1 2 3 4 5 6 7 8", "9 10 11 12 13 14 15 16 17");
    }

    @Test
    void theChildOfAnyTwoPlansIsSoundAndNoWorseThanEither() {
        List<Long> improved = new ArrayList<>();
        Seeds.orByDefault(120).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 30 + (int) (seed % 30));
            Rules rules = new Rules(new Instance(sample.problem(), sample.travel()));
            if (rules.instance.vehicles.length > 0 && rules.instance.jobs.length > 0) {
                RouteSet first = Construction.first(rules, Effort.unlimited(), seed);
                List<RouteSet> parents = List.of(annealed(rules, first, 1), annealed(rules, first, 2));

                RouteSet child = Crossover.of(
                        rules, parents, Subproblem.whole(rules.instance).vehicles());

                WorkingSolution plan = working(rules, child);
                assertThat(Arrays.stream(plan.vehicles).mapToObj(plan::route))
                        .as("seed %d", seed)
                        .allMatch(WorkingRoute::isFeasible);
                assertThat(Arrays.stream(plan.vehicles)
                                        .map(vehicle -> plan.route(vehicle).sequence.orders)
                                        .sum()
                                + plan.unassigned.orders())
                        .as("seed %d: each order is in one place", seed)
                        .isEqualTo(rules.instance.orders().count());
                List<Score> scores = parents.stream()
                        .map(parent -> working(rules, parent).score())
                        .toList();
                assertThat(scores).as("seed %d", seed).noneMatch(score -> score.beats(plan.score()));
                if (scores.stream().allMatch(plan.score()::beats)) {
                    improved.add(seed);
                }
            }
        });

        assertThat(improved).as("children that beat both parents").hasSizeGreaterThan(4);
    }

    private static WorkingSolution working(Rules rules, RouteSet plan) {
        return new WorkingSolution(new RouteEvaluator(rules), Subproblem.whole(rules.instance), plan);
    }

    private static RouteSet annealed(Rules rules, RouteSet first, long seed) {
        WorkingSolution plan = working(rules, first);
        Annealer annealer = new Annealer(plan, new SplittableRandom(seed));
        annealer.adapt(0.8, 30);
        IntStream.range(0, 30).forEach(move -> annealer.move());
        return plan.saved();
    }

    @Test
    void theAssemblyOfAVeryLongRouteStopsWhenTold() {
        int orders = 2_000;
        Line line = new Line()
                .parcels(IntStream.rangeClosed(1, orders).toArray())
                .route(van("Van").capacity(Quantities.of(orders)).limits(new RouteLimits(orders, null, null, null)));
        WorkingSolution straight = line.plan(stops(orders, stop -> stop));
        Rules rules = straight.evaluator.rules;
        String stumbling = stops(orders, stop -> stop % 4 == 1 ? stop + 1 : stop % 4 == 2 ? stop - 1 : stop);
        Effort effort = Effort.of(200_000);
        WorkingSolution plan = new WorkingSolution(
                new RouteEvaluator(rules, false, effort),
                Subproblem.whole(rules.instance),
                straight.snapshot()
                        .with(Map.of(
                                0, Line.sequence(rules.instance, 0, stumbling).toArray())));
        double before = plan.cost();

        new EdgeAssembly(plan, straight.snapshot()).run();

        assertThat(effort.spent()).isBetween(200_000L, 250_000L);
        assertThat(plan.cost()).isStrictlyBetween(straight.cost(), before);
    }

    private static String stops(int count, IntUnaryOperator order) {
        return IntStream.range(0, count).map(order).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
