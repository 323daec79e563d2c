package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.TestClock;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixSplitTest {
    private final Clock clock = new TestClock();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # Case                                        | Saving | Lanes | Done | Left | Latest | Due
            quick blocks stay here                        | 15     | 4     | 2    | 6    | 2      | false
            slow ones are shared                          | 15     | 4     | 2    | 6    | 4      | true
            two lanes save less than four                 | 15     | 2     | 2    | 6    | 4      | false
            one lane saves nothing                        | 15     | 1     | 2    | 6    | 100    | false
            nor does sharing the last block               | 15     | 4     | 7    | 1    | 100    | false
            a slow first block is put down to the start   | 15     | 4     | 1    | 7    | 100    | false
            the deadline is not risked, even on one lane  | 15     | 1     | 1    | 7    | 301    | true
            an operator can have every matrix shared      | 0      | 2     | 0    | 2    | 0      | true
            """)
    void blocksAreSharedOnlyWhereThatIsQuicker(
            String name, int saving, int lanes, int done, int left, int latest, boolean due) {
        Cutoff inTenMinutes = Cutoff.at(clock, clock.instant().plusSeconds(600));
        MatrixSplit split = MatrixSplit.toSave(Duration.ofSeconds(saving), lanes, inTenMinutes);

        assertThat(split.isDue(done, left, Duration.ofSeconds(latest))).isEqualTo(due);
    }
}
