package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvExportTest {
    @Test
    void stopsBeginWithWhatADispatcherReadsAndEndWithTheirPoint() {
        String[] lines = csv("Café", "stops.csv").split("\r\n", -1);

        assertThat(lines[0])
                .startsWith("\uFEFFObjectID,RouteName,Sequence,Name,ArriveTime,DepartTime,")
                .endsWith(",Longitude,Latitude");
        assertThat(lines[2])
                .startsWith("2,\"Café\",2,\"Café\",2027-07-15 08:10:00,2027-07-15 08:15:00,")
                .endsWith(",0.01,51.49");
    }

    @Test
    void unassignedOrderComesWithItsReason() {
        assertThat(csv("Shop", "unassigned.csv")).contains("\"Piano\",\"It is too big.\"");
    }

    @Test
    void quotesCommasAndLineBreaksStayInTheirCell() {
        assertThat(csv("The \"Ship\",\nback door", "routes.csv")).contains("1,\"The \"\"Ship\"\",\nback door\",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", " =1+1", "＝1+1"})
    void nameThatASpreadsheetWouldRunIsMarkedAsText(String name) {
        assertThat(csv(name, "routes.csv")).contains(",\"'" + name + "\",");
    }

    @Test
    void formulaIsMarkedWhereASpreadsheetThatSplitsAtSemicolonsWouldFindIt() {
        assertThat(csv("Shop;=1+1\r@A1 - rear", "routes.csv")).contains("\"Shop;'=1+1\r'@A1 - rear\"");
    }

    @Test
    void negativeNumberStaysANumber() {
        assertThat(csv("Shop", "stops.csv")).contains(",-0.0004,51.48\r\n");
    }

    private static String csv(String name, String file) {
        return new String(SamplePlan.file(SamplePlan.named(name), file), UTF_8);
    }
}
