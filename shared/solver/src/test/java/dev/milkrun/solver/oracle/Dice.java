package dev.milkrun.solver.oracle;

import dev.milkrun.model.Quantities;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seeded chance, and the features that it may use. */
record Dice(SplittableRandom random, Set<Feature> features) {
    boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Whether one row makes use of a feature. */
    boolean uses(Feature feature, int chance) {
        return has(feature) && percent(chance);
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    Duration span(int leastSteps, int mostSteps) {
        return Grid.span(between(leastSteps, mostSteps));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    List<Integer> shuffled(int count) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, new Random(random.nextLong()));
        return numbers;
    }

    /** Tenths, which doubles cannot add exactly. */
    Quantities quantities(int leastTenths, int mostTenths) {
        return new Quantities(IntStream.range(0, uses(Feature.SECOND_DIMENSION, 90) ? 2 : 1)
                .mapToObj(dimension -> BigDecimal.valueOf(between(leastTenths, mostTenths), 1))
                .toList());
    }

    /** Null, which is without limit, half of the time. */
    @Nullable
    Duration latenessCap() {
        return percent(50) ? null : span(1, 6);
    }
}
