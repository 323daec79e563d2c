package dev.milkrun.esri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.PastTrip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TripSheetTest {
    private static final String HEADERS = "start_utc,from_lon,from_lat,to_lon,to_lat,seconds\n";
    private static final PastTrip TRIP = new PastTrip(
            Instant.parse("2027-03-04T08:30:00Z"), new GeoPoint(-8.618, 41.141), new GeoPoint(-8.63, 41.15), 255);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<PastTrip> read(String text) throws IOException {
        return TripSheet.read(Files.writeString(folder.resolve("trips.csv"), text), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADERS + "2027-03-04T08:30:00Z,-8.618,41.141,-8.63,41.15,255",
                HEADERS + "2027-03-04 09:30+01:00, -8.618 ,41.141,-8.63,41.15,0:04:15",
                HEADERS + "1804149000,-8.618,41.141,-8.63,41.15,255.0",
                "\uFEFFFleet export\r\nVan;Duration (s);Start UTC;Start lat;Start lng;End lat;End lng\r\n"
                        + "A;255;04.03.2027 08:30;41,141;-8,618;41,15;-8,63\r\nB;60;25.03.2027 08:30;41,1;-8,6;41,2;-8,6"
            })
    void tripIsReadHoweverItIsWritten(String text) throws IOException {
        assertThat(read(text)).startsWith(TRIP);
        assertThat(warnings).isEmpty();
    }

    @Test
    void brokenRowsAreLeftOutAndNamed() throws IOException {
        List<PastTrip> trips = read(HEADERS + """
                2027-03-04T08:30:00Z,-8.618,41.141,-8.63,41.15,255
                2027-03-04T08:30:00Z,-8.618,141.1,-8.63,41.15,255
                soon,-8.618,41.141,-8.63,41.15,255
                2027-03-04T08:30:00Z,-8.618,41.141,-8.63,41.15,-3
                2027-03-04T08:30:00Z,-8.618
                """);

        assertThat(trips).containsExactly(TRIP);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(
                        "4 rows of trips.csv",
                        "Row 3: from_lat",
                        "Row 4: start_utc",
                        "Row 5: seconds",
                        "Row 6: from_lat is empty");
    }

    @Test
    void missingColumnOrAnEmptySheetIsRefused() {
        assertThatThrownBy(() -> read("start_utc,from_lon,from_lat,to_lon,to_lat,minutes\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no column seconds");
        assertThatThrownBy(() -> read(HEADERS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds no trip");
    }
}
