package dev.milkrun.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Problem;
import dev.milkrun.model.check.Fault;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What must hold of the solver on any problem. A failure lists its seeds and prints the first problem in full;
 * {@code -DfirstSeed=N -Dproblems=1} runs one of them alone.
 */
class SolverPropertiesTest {
    private static final long ITERATIONS = 400;
    private static final int LARGEST = 24;

    /** Each problem, by seed, for which one property does not hold. */
    private static final class Failures {
        private final Map<Long, String> bySeed = new TreeMap<>();

        void add(Trial trial, String what) {
            bySeed.putIfAbsent(trial.sample().seed(), what + "\n" + trial.describe("Solver") + Dump.of(trial.sample()));
        }

        void requireAtMost(long allowed) {
            assertThat((long) bySeed.size())
                    .as(() -> "seeds " + bySeed.keySet() + "\n"
                            + bySeed.values().iterator().next())
                    .isLessThanOrEqualTo(allowed);
        }
    }

    @Test
    void theCheckerAcceptsEveryPlan() {
        holdsForAll(
                Seeds.orByDefault(150).mapToObj(seed -> anySize(seed, EnumSet.allOf(Feature.class))),
                (trial, failures) ->
                        trial.sample().faultsOf(trial.plan()).forEach(fault -> failures.add(trial, fault.text())));
    }

    @Test
    void noOrderIsLeftOutThatCouldBeInserted() {
        holdsForAll(
                Seeds.orByDefault(100).mapToObj(seed -> anySize(seed, EnumSet.allOf(Feature.class))),
                (trial, failures) -> {
                    Oracle oracle = new Oracle(trial.sample());
                    for (int order : trial.leftOut().keySet()) {
                        oracle.insertion(trial.plan(), order)
                                .ifPresent(better -> failures.add(trial, "O" + order + " fits:\n" + Dump.of(better)));
                    }
                });
    }

    @Test
    void everyReasonForLeavingAnOrderOutIsTrue() {
        holdsForAll(
                scored(100),
                (trial, failures) -> trial.leftOut()
                        .forEach((order, row) -> row.violated().stream()
                                .filter(constraint ->
                                        !new Reasons(trial.sample(), trial.plan(), order).isTrue(constraint))
                                .forEach(constraint ->
                                        failures.add(trial, "O" + order + " is not kept out by " + constraint))));
    }

    @Test
    void theSearchNearlyAlwaysMatchesAnExhaustiveOne() {
        // In traffic, the scheduler tries only a few spots for each break, so those misses are counted apart.
        Failures atFixedTimes = new Failures();
        Failures inTraffic = new Failures();
        Seeds.orByDefault(300)
                .mapToObj(Seeds::small)
                .forEach(sample -> new Oracle(sample).bestPlan().ifPresent(best -> {
                    Trial trial = solve(sample, 5 * ITERATIONS, 1);
                    // A solve that can serve no order at all fails, as Esri's does.
                    boolean failsInVain =
                            !trial.plan().succeeded() && !best.itineraries().isEmpty();
                    if (failsInVain || Score.of(sample, best).beats(trial.score())) {
                        (sample.features().contains(Feature.TRAFFIC) ? inTraffic : atFixedTimes)
                                .add(trial, Dump.of("Oracle", sample, best));
                    }
                }));
        atFixedTimes.requireAtMost(Seeds.orByDefault(300).count() / 100);
        inTraffic.requireAtMost(Seeds.orByDefault(300).count() / 60);
    }

    @Test
    void aPlanSentBackPinnedIsAcceptedAtTheSameCost() {
        holdsWhenSentBack(Resubmission::pinned, 1, SolverPropertiesTest::isNoWorseAndOtherwiseCostsTheSame);
    }

    @Test
    void pinningItsOrdersAloneIsEnough() {
        holdsWhenSentBack(
                Resubmission::withOnlyOrdersPinned,
                5 * ITERATIONS,
                SolverPropertiesTest::isNoWorseAndOtherwiseCostsTheSame);
    }

    @Test
    void aPlanSentBackAsAStartNeverComesOutWorse() {
        holdsWhenSentBack(
                Resubmission::asStart, 1, (first, again) -> !first.score().beats(again.score()));
    }

    @Test
    void theSameSeedAndIterationsGiveTheSamePlan() {
        holdsForAll(
                Seeds.orByDefault(30).mapToObj(seed -> anySize(seed, EnumSet.allOf(Feature.class))),
                (trial, failures) -> {
                    Trial again = solve(trial.sample(), ITERATIONS, 1);
                    if (!again.outcome().equals(trial.outcome())) {
                        failures.add(trial, again.describe("Again"));
                    }
                });
    }

    /** A second search may still find a renewal or an order to add that the first one missed. */
    private static boolean isNoWorseAndOtherwiseCostsTheSame(Trial first, Trial again) {
        Problem problem = first.sample().problem();
        return again.score().beats(first.score())
                || (!first.score().beats(again.score())
                        && Math.abs(first.plan().cost(problem) - again.plan().cost(problem)) < 0.01);
    }

    /** With a single iteration, the second search cannot make up for a start that it has spoilt. */
    private static void holdsWhenSentBack(
            Function<Resubmission, Sample> resubmit, long iterations, BiPredicate<Trial, Trial> isAsGood) {
        holdsForAll(scored(80), (trial, failures) -> {
            if (trial.plan().succeeded()) {
                Trial again = solve(resubmit.apply(new Resubmission(trial.sample(), trial.plan())), iterations, 2);
                List<Fault> faults = again.sample().faultsOf(again.plan());
                if (!again.plan().succeeded() || !faults.isEmpty() || !isAsGood.test(trial, again)) {
                    failures.add(trial, again.describe("Sent back") + faults);
                }
            }
        });
    }

    private static void holdsForAll(Stream<Sample> samples, BiConsumer<Trial, Failures> property) {
        Failures failures = new Failures();
        samples.forEach(sample -> property.accept(solve(sample, ITERATIONS, 1), failures));
        failures.requireAtMost(0);
    }

    private static Trial solve(Sample sample, long iterations, long searchSeed) {
        try {
            return Trial.of(sample, iterations, searchSeed);
        } catch (RuntimeException crash) {
            throw new AssertionError(Dump.of(sample), crash);
        }
    }

    private static Stream<Sample> scored(int count) {
        return Seeds.orByDefault(count).mapToObj(seed -> anySize(seed, Feature.scored()));
    }

    /** Mostly small, since a small failure is easier to read. */
    private static Sample anySize(long seed, Set<Feature> allowed) {
        int orders = 1 + new SplittableRandom(31 * seed).nextInt(seed % 2 == 0 ? 8 : LARGEST);
        return Generator.mixed(seed, orders, allowed);
    }
}
