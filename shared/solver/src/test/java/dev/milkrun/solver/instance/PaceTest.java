package dev.milkrun.solver.instance;

import static dev.milkrun.solver.Line.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Congestion;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final long MINUTE = 60_000;
    private static final TimeBase EIGHT = new TimeBase(at("08:00"));

    private final Pace pace = Pace.of(
            List.of(
                    new Congestion.Period(0, at("07:00"), at("08:30"), 2),
                    new Congestion.Period(0, at("08:30"), at("08:40"), 0.37),
                    new Congestion.Period(0, at("09:00"), at("10:00"), 3.3)),
            EIGHT);

    @Test
    void aDriveChangesPaceAtEachBoundary() {
        assertThat(pace.arrival(0, 10 * MINUTE)).isEqualTo(20 * MINUTE);
        assertThat(pace.arrival(0, 25 * MINUTE)).isEqualTo(30 * MINUTE + 222_000);
        assertThat(pace.arrival(50 * MINUTE, 20 * MINUTE)).isEqualTo(93 * MINUTE);
        assertThat(pace.covered(50 * MINUTE, 93 * MINUTE)).isEqualTo(20 * MINUTE);
        assertThat(pace.arrival(180 * MINUTE, 20 * MINUTE)).isEqualTo(200 * MINUTE);
    }

    @Test
    void leavingLaterNeverArrivesSoonerAndTheDepartureIsTheLastThatIsInTime() {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 5_000; run++) {
            long leaves = random.nextLong(130 * MINUTE);
            long fixed = random.nextLong(1, 60 * MINUTE);
            long arrives = pace.arrival(leaves, fixed);
            long last = pace.departure(arrives, fixed);

            assertThat(pace.arrival(leaves + random.nextLong(1, 1_000), fixed)).isGreaterThanOrEqualTo(arrives);
            assertThat(pace.arrival(last, fixed)).isLessThanOrEqualTo(arrives);
            assertThat(pace.arrival(last + 2, fixed)).isGreaterThan(arrives - 1);
            assertThat(last).isGreaterThanOrEqualTo(leaves - 1);
        }
    }
}
