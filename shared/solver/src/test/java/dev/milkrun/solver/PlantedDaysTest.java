package dev.milkrun.solver;

import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Score;
import dev.milkrun.solver.oracle.Trial;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Awkward days that are drawn round a best plan, which the search then has to find. */
class PlantedDaysTest {
    private static final long MOVES = 3_000;
    private static final RouteLimits ANY_NUMBER = new RouteLimits(999, null, null, null);

    private static Score solve(Line line) {
        Sample sample = new Sample(0, Set.of(), line.problem(), line.travel());
        Trial trial = Trial.of(sample, MOVES, 1);
        assertThat(sample.faultsOf(trial.plan())).isEmpty();
        return trial.score();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void parcelsThatPayMoreForTheirRoomTakeItAll(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int perVan = random.nextInt(15, 40);
        Line line = new Line();
        for (int van = 0; van < 2; van++) {
            line.route(van("Van " + van).capacity(Quantities.of(perVan)).limits(ANY_NUMBER));
        }
        for (int order = 0; order < 2 * perVan + 15; order++) {
            boolean pallet = order < 5;
            line.order(
                    random.nextInt(-20, 20),
                    Order.named("Order " + order)
                            .delivery(Quantities.of(pallet ? perVan : 1))
                            .revenue(pallet ? 7 * perVan : 10));
        }

        assertThat(solve(line).revenue()).isEqualTo(2 * perVan * 10);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theOneVanGoesToTheLargerOfTwoFarVillages(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int larger = random.nextInt(20, 40);
        Line line = new Line().route(van("Van").limits(new RouteLimits(99, minutes(480), null, null)));
        for (int order = 0; order < larger + 12; order++) {
            line.order(
                    order < larger ? 130 + random.nextInt(5) : -170,
                    Order.named("Order " + order).serviceTime(minutes(5)));
        }

        assertThat(solve(line).orders()).isEqualTo(larger);
    }

    /** Each van has room for two blocks, so the best plan gives it two that follow each other, from the far end in. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void blocksOfFlatsAreNotSplit(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] blocks = random.ints(1, 60).distinct().limit(12).sorted().toArray();
        Line line = new Line()
                .parcels(IntStream.range(0, 12 * 25)
                        .map(order -> blocks[order % 12])
                        .toArray());
        for (int van = 0; van < 8; van++) {
            line.route(van("Van " + van)
                    .capacity(Quantities.of(50))
                    .limits(ANY_NUMBER)
                    .arriveDepartDelay(minutes(3)));
        }
        int farEnds = IntStream.range(0, 6).map(van -> blocks[2 * van + 1]).sum();

        assertThat(solve(line).cost()).isCloseTo(2 * farEnds + 6 * 3 * 3, within(1e-6));
    }

    /** Both kinds go to the same few shops, and the pallets pay a little more for their room. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theBestOrdersAtADoorAreChosenFromTheRest(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Line line = new Line().route(van("Van").capacity(Quantities.of(60)).limits(ANY_NUMBER));
        for (int order = 0; order < 100; order++) {
            boolean pallet = order < 4;
            line.order(
                    random.nextInt(1, 4),
                    Order.named("Order " + order)
                            .delivery(Quantities.of(pallet ? 20 : 1))
                            .revenue(pallet ? 220 : 10));
        }

        assertThat(solve(line).revenue()).isEqualTo(3 * 220);
    }

    /** The van has time to park ten times, and ten of the blocks are larger than the others. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aShortDayGoesToTheLargestBlocksOfFlats(long seed) {
        int[] blocks =
                new SplittableRandom(seed).ints(1, 40).distinct().limit(30).toArray();
        Line line = new Line()
                .route(van("Van")
                        .limits(new RouteLimits(999, minutes(2 * 39 + 11 * 100), null, null))
                        .arriveDepartDelay(minutes(100)));
        for (int block = 0; block < blocks.length; block++) {
            for (int flat = 0; flat < (block < 10 ? 12 : 9); flat++) {
                line.order(blocks[block], Order.named("Flat " + block + "." + flat));
            }
        }

        assertThat(solve(line).orders()).isEqualTo(10 * 12);
    }

    @Test
    void ordersThatCanOnlyBeReachedFromEachOtherAreServedTogether() {
        Problem problem = new Line()
                .parcels(1, 2, 3, 4)
                .route(van("Van").capacity(Quantities.of(4)))
                .problem();
        int[][] ring = new int[5][10];
        for (int from = 0; from < 5; from++) {
            Arrays.fill(ring[from], TravelMatrix.UNREACHABLE);
            Arrays.fill(ring[from], 2 * from, 2 * from + 2, 0);
            Arrays.fill(ring[from], 2 * ((from + 1) % 5), 2 * ((from + 1) % 5) + 2, 60_000);
        }
        Sample sample = new Sample(0, Set.of(), problem, Travel.given(problem, new TravelMatrix(ring, 1)));

        assertThat(Trial.of(sample, 100, 1).score().orders()).isEqualTo(4);
    }
}
