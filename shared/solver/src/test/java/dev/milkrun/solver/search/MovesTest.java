package dev.milkrun.solver.search;

import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.range;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.insert.Grouping;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each move by itself, on a plan whose fault it is there to mend. */
class MovesTest {
    private static final Quantities ROOMY = Quantities.of(99);

    /** The parts of a search, on one working plan. */
    private record Parts(WorkingSolution plan, Removal removal, Ruin ruin, Recreate recreate, SplittableRandom random) {
        static Parts on(WorkingSolution plan) {
            SplittableRandom random = new SplittableRandom(1);
            Removal removal = new Removal(plan, random);
            return new Parts(plan, removal, new Ruin(plan, removal, random), new Recreate(plan, random), random);
        }

        /** Makes moves that may not make the plan any dearer. */
        void repeat(int times, BooleanSupplier move) {
            for (int time = 0; time < times; time++) {
                if (move.getAsBoolean()) {
                    plan.commit();
                } else {
                    plan.rollback();
                }
            }
        }

        /** What so many ruins round one job leave of the routes, each from the same plan. */
        List<List<String>> ruins(int times, int seed) {
            List<List<String>> outcomes = new ArrayList<>();
            repeat(times, () -> {
                removal.removed.clear();
                ruin.around(removal.job(seed), PenaltyWeights.STRICT);
                return !outcomes.add(Line.stopsOf(plan));
            });
            return outcomes;
        }

        SelectiveMove selective(double progress) {
            SelectiveMove move = new SelectiveMove(plan, ruin, removal, recreate, random);
            move.adapt(progress, 1, plan.score());
            return move;
        }
    }

    private static Line road(int orders) {
        return new Line().parcels(IntStream.rangeClosed(1, orders).toArray());
    }

    @Test
    void aStringIsAFewNeighbouringStopsRoundTheSeed() {
        Parts parts = Parts.on(road(40).route(van("Van").capacity(ROOMY).limits(new RouteLimits(99, null, null, null)))
                .plan(range(0, 40)));
        StringRemoval strings = new StringRemoval(parts.plan(), parts.removal(), parts.random());
        List<int[]> removed = new ArrayList<>();

        parts.repeat(100, () -> {
            parts.removal().removed.clear();
            strings.around(parts.removal().job(20));
            return !removed.add(parts.removal().removed.toArray());
        });

        assertThat(removed).allMatch(jobs -> jobs.length >= 1 && jobs.length <= 10);
        assertThat(removed)
                .as("whole strings")
                .anyMatch(jobs -> jobs.length > 5 && jobs[jobs.length - 1] - jobs[0] == jobs.length - 1);
        assertThat(removed).as("split strings").anyMatch(jobs -> jobs[jobs.length - 1] - jobs[0] >= jobs.length);
    }

    @Test
    void swappingTailsTakesOutThePairsThatItWouldSplit() {
        Line line = new Line().route(van("One")).route(van("Two")).pair(0, 2, null);
        IntStream.range(0, 6).forEach(spot -> line.order(spot, Order.named("At " + spot)));
        Parts parts = Parts.on(line.plan("0 1 2 3", "4 5"));

        new SwapTails(parts.plan(), parts.removal()).swapTails(0, 2, 1, 1);

        assertThat(Line.stopsOf(parts.plan())).containsExactly("1 5", "4 3");
        assertThat(parts.removal().removed.size()).isEqualTo(1);
    }

    @Test
    void aRuinSometimesSwapsTailsSoThatNeighboursFollowEachOther() {
        Line line = road(40).route(van("One").capacity(ROOMY)).route(van("Two").capacity(ROOMY));

        List<List<String>> outcomes =
                Parts.on(line.plan(range(0, 20), range(20, 40))).ruins(200, 19);

        assertThat(outcomes)
                .anyMatch(routes ->
                        routes.get(0).startsWith("0 1") && routes.get(0).endsWith("38 39"));
    }

    @Test
    void routesOfPairsOftenSwapTailsBetweenTwoRides() {
        Line line = new Line().route(van("One")).route(van("Two"));
        int[] spots = {10, 11, 12, 13, -13, -12, -11, -10};
        IntStream.range(0, 16).forEach(order -> line.order(spots[order % 8], Order.named("Order " + order)));
        IntStream.range(0, 8).forEach(ride -> line.pair(2 * ride, 2 * ride + 1, null));
        List<List<String>> outcomes =
                Parts.on(line.plan(range(0, 8), "12 13 14 15 8 9 10 11")).ruins(1_000, 0);
        assertThat(outcomes)
                .filteredOn(List.of("0 1 2 3 8 9 10 11", "12 13 14 15 4 5 6 7")::equals)
                .hasSizeGreaterThan(10);
    }

    @Test
    void aRuinSometimesHandsTheTailOfALongRouteToAnIdleVehicle() {
        Line line = road(60).route(van("One").capacity(ROOMY).limits(new RouteLimits(99, null, null, null)));
        line.route(van("Two").capacity(ROOMY).limits(new RouteLimits(99, null, null, null)));

        assertThat(Parts.on(line.plan(range(0, 60))).ruins(1_000, 0))
                .anyMatch(routes -> routes.get(1).endsWith(range(30, 60)));
    }

    @Test
    void withWindowsASwapOfTailsThatPaysIsAMoveByItself() {
        Line line = new Line().route(van("One")).route(van("Two"));
        IntStream.of(10, 11, -12, -13, -10, -11, 12, 13)
                .forEach(spot -> line.order(spot, Order.named("At " + spot).windows(hard("08:00", "12:00"))));
        Parts parts = Parts.on(line.plan("0 1 2 3", "4 5 6 7"));

        assertThat(parts.ruin().swapsTailsAlone(parts.removal().job(1), PenaltyWeights.STRICT, -99))
                .isFalse();
        assertThat(parts.ruin().swapsTailsAlone(parts.removal().job(1), PenaltyWeights.STRICT, 0))
                .isTrue();

        assertThat(Line.stopsOf(parts.plan())).containsExactly("0 1 6 7", "4 5 2 3");
    }

    @Test
    void aRuinSometimesMovesAWholeRouteToAnotherKindOfVehicle() {
        Line line =
                road(25).route(van("Lorry").capacity(ROOMY)).route(van("Van").capacity(Quantities.of(30)));

        assertThat(Parts.on(line.plan(range(0, 25))).ruins(300, 0))
                .anyMatch(routes -> routes.get(1).endsWith("23 24"));
    }

    @Test
    void aRuinSometimesEmptiesARouteLongerThanAnyString() {
        Line line = road(25).route(van("Van").capacity(ROOMY));

        assertThat(Parts.on(line.plan(range(0, 25))).ruins(2_000, 0)).contains(List.of(""));
    }

    @Test
    void aRouteIsSometimesOpenedAlthoughItsFirstJobDoesNotPayForIt() {
        Line line = road(14).route(van("One").capacity(ROOMY)).route(van("Two").capacity(ROOMY));
        Parts parts = Parts.on(line.plan(range(0, 13)));
        List<List<String>> outcomes = new ArrayList<>();
        IntList last = new IntList();
        last.add(13);

        parts.repeat(
                1_000,
                () -> parts.recreate().all(last, PenaltyWeights.STRICT, 99)
                        && !outcomes.add(Line.stopsOf(parts.plan())));

        assertThat(outcomes).filteredOn(routes -> routes.get(1).equals("13")).hasSizeBetween(3, 30);
    }

    @Test
    void ruinAndRecreateUntanglesRoutes() {
        Line line = new Line()
                .parcels(1, 2, 3, 4, 5, 6, 7, -1, -2, -3, -4, -5, -6, -7)
                .route(van("One").capacity(Quantities.of(7)))
                .route(van("Two").capacity(Quantities.of(7)));
        Parts parts = Parts.on(line.plan("0 8 2 10 4 12 6", "7 1 9 3 11 5 13"));
        RuinAndRecreate move =
                new RuinAndRecreate(parts.plan(), parts.ruin(), parts.removal(), parts.recreate(), parts.random());

        parts.repeat(300, () -> move.attempt(1e-9));

        assertThat(parts.plan().cost()).isCloseTo(4 * 7, within(1e-6));
    }

    @Test
    void howeverLowThePricesFewRoutesBreakARuleAndNoneThatTheLoadsNeedIsClosed() {
        Line line = new Line().parcels(IntStream.range(100, 200).toArray());
        IntStream.range(0, 20).forEach(index -> line.route(van("Van " + index).capacity(Quantities.of(5))));
        Parts parts = Parts.on(line.plan(IntStream.range(0, 20)
                .mapToObj(van -> range(5 * van, 5 * van + 5))
                .toArray(String[]::new)));
        RuinAndRecreate move =
                new RuinAndRecreate(parts.plan(), parts.ruin(), parts.removal(), parts.recreate(), parts.random());
        List<Integer> violating = new ArrayList<>();
        parts.repeat(1_000, () -> violating.add(parts.plan().violatingRoutes()) && move.attempt(1e6));
        assertThat(Collections.max(violating)).isEqualTo(3);
        assertThat(parts.plan().usedRoutes()).isEqualTo(20);
    }

    @Test
    void aRenewalThatNoLoadNeedsGoesWithTheRuin() {
        Line line = road(4).route(
                        van("Van").capacity(Quantities.of(2)).renewals(List.of(new Renewal(0, minutes(5), List.of()))));
        Parts parts = Parts.on(line.plan("0 @ 1 @ 2 3"));

        parts.plan().edit(0);
        parts.removal().finish(PenaltyWeights.STRICT, true);

        assertThat(Line.stopsOf(parts.plan())).containsExactly("0 1 @ 2 3");
    }

    @Test
    void oneLargeOrderMakesWayForManySmallOnesThatEarnMore() {
        Line line = new Line()
                .order(9, Order.named("Pallet").delivery(Quantities.of(30)).revenue(100))
                .route(van("Van").capacity(Quantities.of(30)));
        IntStream.range(0, 30)
                .forEach(parcel -> line.order(
                        10,
                        Order.named("Parcel " + parcel)
                                .delivery(Quantities.of(1))
                                .revenue(10)));
        Parts parts = Parts.on(line.plan("0"));
        SelectiveMove move = parts.selective(1);

        parts.repeat(100, () -> move.attempt(0));

        assertThat(parts.plan().route(0).sequence.orders).isEqualTo(30);
    }

    @Test
    void aWholeRouteMovesToTheVillageWithMoreOrders() {
        Line line = new Line().route(van("Van").limits(new RouteLimits(99, minutes(250), null, null)));
        IntStream.range(0, 45)
                .forEach(order -> line.order(order < 20 ? -100 - order : 80 + order, Order.named("Order " + order)));
        Parts parts = Parts.on(line.plan(range(0, 20)));
        SelectiveMove move = parts.selective(1);

        parts.repeat(300, () -> move.attempt(0));

        assertThat(parts.plan().route(0).sequence.orders).isEqualTo(25);
    }

    @Test
    void leftOutJobsTakeTurnsUntilTheHardOneIsIn() {
        Line line = new Line()
                .order(5, Order.named("Hard").delivery(Quantities.of(7)))
                .parcels(IntStream.range(0, 13).toArray());
        Parts parts = Parts.on(line.route(van("One").capacity(Quantities.of(10)))
                .route(van("Two").capacity(Quantities.of(10)))
                .plan(range(1, 8), range(8, 14)));
        SelectiveMove move = parts.selective(0);

        parts.repeat(100, () -> move.isNeeded() && move.attempt(0));

        assertThat(parts.plan().score().ordersLeftOut()).isZero();
    }

    @Test
    void aDearFleetIsCutToTheRoutesThatItsLoadsNeed() {
        Line line = road(30);
        IntStream.range(0, 5)
                .forEach(index -> line.route(van("Van " + index)
                        .capacity(Quantities.of(10))
                        .costs(new RouteCosts(10_000, 60, 0, null, 60))));
        Parts parts = Parts.on(line.plan(range(0, 6), range(6, 12), range(12, 18), range(18, 24), range(24, 30)));
        FleetMinimisation fleet =
                new FleetMinimisation(parts.plan(), parts.ruin(), parts.removal(), parts.selective(0));

        parts.repeat(200, () -> fleet.isUnderWay() && fleet.attempt(0));

        assertThat(fleet.isUnderWay()).isFalse();
        assertThat(parts.plan().usedRoutes()).isEqualTo(3);
        assertThat(parts.plan().score().ordersLeftOut()).isZero();
    }

    @Test
    void ordersAtOnePlaceChangeVansTogether() {
        Line line = new Line()
                .parcels(IntStream.range(0, 80)
                        .map(order -> new int[] {10, -10, 11, -11}[order / 20])
                        .toArray());
        RouteLimits many = new RouteLimits(99, null, null, null);
        Parts parts = Parts.on(line.route(van("One").capacity(Quantities.of(45)).limits(many))
                .route(van("Two").capacity(Quantities.of(45)).limits(many))
                .plan(range(0, 40), range(40, 80)));
        RuinAndRecreate move =
                new RuinAndRecreate(parts.plan(), parts.ruin(), parts.removal(), parts.recreate(), parts.random());
        parts.ruin().adapt(1_000);
        parts.ruin().setByCall(true);
        parts.recreate().setGrouping(Grouping.WHOLE);
        List<Integer> removed = new ArrayList<>();

        parts.repeat(
                30,
                () -> move.attempt(1e-9) && removed.add(parts.removal().removed.size()));

        assertThat(parts.plan().cost()).isCloseTo(4 * 11, within(1e-6));
        assertThat(removed).anyMatch(count -> count >= 20);
    }

    @Test
    void aLongTripIsUntangledAsAWhole() {
        List<String> shuffled = new ArrayList<>(List.of(range(0, 120).split(" ")));
        Collections.shuffle(shuffled, new Random(1));
        Parts parts = Parts.on(road(120)
                .route(van("Van").capacity(Quantities.of(120)).limits(new RouteLimits(120, null, null, null)))
                .plan(String.join(" ", shuffled)));
        LongTripMove move = new LongTripMove(parts.plan(), parts.random());

        parts.repeat(10, () -> move.applies() && move.attempt(0));

        assertThat(parts.plan().cost()).isCloseTo(2 * 120, within(1e-6));
    }

    @Test
    void aStreetThatWasServedOnTheWayOutAndBackIsServedInOnePass() {
        WorkingSolution plan = road(10).route(van("Van").capacity(ROOMY)).plan("1 3 5 7 9 8 6 4 2 0");

        new TieBreaker(plan).run();

        assertThat(Line.stopsOf(plan).get(0)).isIn("0 1 2 3 4 5 6 7 8 9", "9 8 7 6 5 4 3 2 1 0");
    }

    @Test
    void twoVansThatPassOneDoorDoNotBothCall() {
        WorkingSolution plan = new Line()
                .parcels(5, 9, 9, 9, 5, 9)
                .route(van("One").capacity(Quantities.of(4)))
                .route(van("Two").capacity(Quantities.of(4)))
                .plan("0 1 2", "4 3 5");

        new TieBreaker(plan).run();

        assertThat(plan.vehicleOf(0)).isEqualTo(plan.vehicleOf(4));
    }

    @Test
    void theLastPassSendsOutTheFirstOfVehiclesThatAreAlike() {
        Line line = road(2).route(van("One").capacity(ROOMY)).route(van("Two").capacity(ROOMY));
        WorkingSolution plan = line.plan("", "0 1");

        RouteSet finished = Completion.of(plan.evaluator.rules, plan.snapshot(), Effort::unlimited)
                .plan();

        assertThat(List.of(finished.uses(0), finished.uses(1))).containsExactly(true, false);
    }

    @Test
    void aTinyPlanIsSearchedToo() {
        Parts parts = Parts.on(road(4).route(van("Van").capacity(ROOMY)).plan("3 0 2 1"));
        SelectiveMove move = parts.selective(1);

        parts.repeat(20, () -> move.attempt(0));

        assertThat(parts.plan().cost()).isCloseTo(2 * 4, within(1e-6));
    }

    @Test
    void anOverfullDayOftenOffersAWholeRouteToTheOrdersThatAreLeftOut() {
        Parts parts =
                Parts.on(road(60).route(van("Van").capacity(Quantities.of(25))).plan(range(0, 25)));
        SelectiveMove move = parts.selective(1);
        List<Integer> removed = new ArrayList<>();

        parts.repeat(500, () -> {
            move.attempt(0);
            return !removed.add(parts.removal().removed.size());
        });

        assertThat(removed).filteredOn(count -> count >= 25).hasSizeGreaterThan(7);
    }
}
