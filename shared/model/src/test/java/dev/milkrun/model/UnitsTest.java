package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "PT0.001S, 1 second",
        "PT59S, 59 seconds",
        "PT59.5S, 1 minute",
        "PT14M10S, 14 minutes",
        "PT119M, 119 minutes",
        "PT2H, 2 hours",
        "PT2H1M, 2 hours 1 minute"
    })
    void aDurationIsSaidAsAPersonWould(Duration duration, String words) {
        assertThat(Units.describe(duration)).isEqualTo(words);
    }

    @Test
    void aDistanceIsSaidInTheRequestsUnit() {
        assertThat(Units.DEFAULT.describeMeters(16_093.44)).isEqualTo("10 mi");
        assertThat(new Units(DurationUnit.HOURS, DistanceUnit.KILOMETERS).describeMeters(3_254))
                .isEqualTo("3.25 km");
    }

    @Test
    void durationsAreRoundedToTheMillisecond() {
        assertThat(DurationUnit.MINUTES.toDuration(1 / 3.0)).isEqualTo(Duration.ofSeconds(20));
        assertThat(DurationUnit.DAYS.amountOf(Duration.ofHours(6))).isEqualTo(0.25);
    }
}
