package dev.milkrun.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Problem;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Trial;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the search to its quality on days of realistic size. The moves are counted, so no figure depends on the machine.
 * A ceiling lies about 2% above the worst of five seeds: lower it when the search improves.
 */
class PlanQualityTest {
    private static final long MOVES = 8_000;

    @ParameterizedTest
    @CsvSource(textBlock = """
            LOADS,                  300,  2405
            PICKUPS_AND_DELIVERIES, 150,  1295
            HARD_WINDOWS,           200,  2695
            SOFT_WINDOWS,           150,  1900
            SEVERAL_WINDOWS,        100,  1225
            BREAKS,                 120,  1125
            RENEWALS,               150,  1795
            PAIRS,                  160,  2555
            RIDE_LIMITS,            120,  1870
            SPECIALTIES,            150,  1305
            ZONES,                  150,  1265
            PINS,                   150,  1420
            LIMITS,                 150,  1320
            MIXED_FLEET,            200,  2025
            TOO_FEW_VANS,            93,   730
            GOODS_APART,            150,  1375
            END_EMPTY,              150,  1500
            RELEASE_TIMES,          120,  1285
            RUSH_HOURS,             150,  1800
            DEAR_VANS,              150, 14500
            """)
    void aDayIsPlannedWithinItsCeiling(Day day, int fewestServed, double ceiling) {
        Problem problem = day.problem();
        Sample sample = new Sample(0, Set.of(), problem, Day.travel(problem));

        Trial trial = Trial.of(sample, MOVES, 1);

        assertThat(sample.faultsOf(trial.plan())).isEmpty();
        assertThat(trial.score().orders()).isGreaterThanOrEqualTo(fewestServed);
        assertThat(trial.score().cost()).isLessThan(ceiling);
    }
}
