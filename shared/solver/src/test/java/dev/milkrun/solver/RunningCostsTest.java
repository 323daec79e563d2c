package dev.milkrun.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Plan;
import dev.milkrun.solver.explain.Verdict;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.oracle.Feature;
import dev.milkrun.solver.oracle.Generator;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Score;
import dev.milkrun.solver.oracle.Seeds;
import dev.milkrun.solver.search.Annealer;
import dev.milkrun.solver.search.Construction;
import dev.milkrun.solver.tour.Appraiser;
import dev.milkrun.solver.tour.Share;
import dev.milkrun.solver.tour.Tour;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search's running summaries against slow twins: the scheduler from scratch, and a score from the plan alone. */
class RunningCostsTest {
    @Test
    void everyTourCostsWhatAFreshEvaluationSays() {
        Seeds.orByDefault(150).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 13 + (int) (seed % 40));
            Instance instance = new Instance(sample.problem(), sample.travel());
            if (instance.vehicles.length > 0 && instance.jobs.length > 0) {
                Tours tours = new Tours(instance, Share.whole(instance), Construction.first(instance, seed));
                Annealer annealer = new Annealer(tours, new SplittableRandom(seed));
                for (int move = 0; move < 200; move++) {
                    annealer.adapt(move / 200.0, 200);
                    annealer.move();
                    if (move % 10 == 0) {
                        requireFresh(tours, seed);
                    }
                }
            }
        });
    }

    @Test
    void theBestScoreIsThatOfThePlanWritten() {
        Seeds.orByDefault(100).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 13 + (int) (seed % 20), Feature.scored());
            Instance instance = new Instance(sample.problem(), sample.travel());
            if (instance.vehicles.length > 0 && instance.jobs.length > 0) {
                Tours tours = new Tours(instance, Share.whole(instance), Construction.first(instance, seed));
                Annealer annealer = new Annealer(tours, new SplittableRandom(seed));
                annealer.adapt(0.5, 100);
                IntStream.range(0, 100).forEach(move -> annealer.move());
                Plan plan = new Verdict(instance, sample.travel(), tours.saved()).plan();
                if (plan.succeeded()) {
                    assertThat(annealer.best().cost())
                            .as("seed %d", seed)
                            .isCloseTo(Score.of(sample, plan).cost(), within(0.01));
                }
            }
        });
    }

    private static void requireFresh(Tours tours, long seed) {
        Appraiser fresh = new Appraiser(tours.instance);
        double total = 0;
        for (int vehicle : tours.vehicles) {
            Tour tour = tours.tour(vehicle);
            Sequence rebuilt = new Sequence(tour.sequence.vehicle);
            rebuilt.set(tour.sequence.vehicle, tour.sequence.nodes, tour.sequence.size);
            assertThat(tour.cargo.overload()).as("seed %d", seed).isEqualTo(fresh.overload(rebuilt));
            if (tour.warp > 0) {
                assertThat(fresh.cost(rebuilt)).as("seed %d", seed).isInfinite();
            } else {
                assertThat(tour.cost).as("seed %d", seed).isCloseTo(fresh.cost(rebuilt), within(1e-6));
            }
            total += tour.cost;
        }
        assertThat(tours.cost()).as("seed %d", seed).isCloseTo(total, within(1e-4));
    }
}
