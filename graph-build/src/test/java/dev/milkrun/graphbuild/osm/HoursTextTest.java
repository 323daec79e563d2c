package dev.milkrun.graphbuild.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 15 January 2027 is a Friday. */
class HoursTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mo-Fr 08:00-09:00,15:00-16:00         | 2027-01-15T15:59 | true  | true
            Mo-Fr 08:00-09:00,15:00-16:00         | 2027-01-15T16:00 | false | false
            Fr-Mo                                 | 2027-01-17T12:00 | true  | true
            Fr 19:00-6:00                         | 2027-01-16T05:00 | true  | true
            Fr 19:00-6:00                         | 2027-01-15T05:00 | false | false
            Mo-Sa 06:00-11:00; Fr off             | 2027-01-15T07:00 | false | false
            Mo-Sa 06:00-11:00; PH off             | 2027-01-15T07:00 | true  | true
            Mo-Fr 08:00-09:00; SH off             | 2027-01-15T08:30 | true  | false
            Mo-Sa 06:00-11:00; Fr 06:00-09:00     | 2027-01-15T10:00 | true  | false
            Dec 20-Jan 15                         | 2027-01-15T23:00 | true  | true
            Dec 20-Jan 15                         | 2027-01-16T00:00 | false | false
            2026 Dec 20-2027 Jan 15 08:00-10:00   | 2028-01-10T09:00 | false | false
            2027                                  | 2027-06-01T09:00 | true  | true
            sunset-sunrise                        | 2027-01-15T17:00 | true  | false
            sunset-sunrise                        | 2027-01-15T23:00 | true  | true
            Su[1] 10:00-18:00                     | 2027-01-17T12:00 | true  | false
            market days from 8:00                 | 2027-01-15T03:00 | true  | false
            """)
    void doubtIsSettledAgainstTheVehicle(String text, LocalDateTime time, boolean closes, boolean opens) {
        assertThat(HoursText.read(text, true).contain(time))
                .as("as hours of closing")
                .isEqualTo(closes);
        assertThat(HoursText.read(text, false).contain(time))
                .as("as hours of opening")
                .isEqualTo(opens);
    }
}
