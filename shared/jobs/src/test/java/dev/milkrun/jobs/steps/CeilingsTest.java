package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class CeilingsTest {
    /** What Lambda gives a function of 3,008 MB. */
    private static final Ceilings NEW_ACCOUNT = new Ceilings(Duration.ofHours(1), "", 2_556L << 20, "Memory");

    @Test
    void tenThousandStopsFitInOneTravelModeOrTwo() {
        assertThatCode(() -> NEW_ACCOUNT.requireRoom(layout(2, 10_001), 10_001)).doesNotThrowAnyException();
    }

    @Test
    void theyDoNotWithNoUTurnsOrInManyModesAndTheMessageSaysWhich() {
        assertThatThrownBy(() -> NEW_ACCOUNT.requireRoom(layout(1, 20_001), 10_001))
                .hasMessageContainingAll("3,243 MB", "Raise Memory", "CurbApproach 3");
        assertThatThrownBy(() -> NEW_ACCOUNT.requireRoom(layout(4, 10_001), 10_001))
                .hasMessageContaining("4 travel modes")
                .hasMessageNotContaining("CurbApproach");
    }

    private static MatrixLayout layout(int modes, int points) {
        return new MatrixLayout(modes, points, 1, Long.MAX_VALUE);
    }
}
