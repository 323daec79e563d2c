package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.milkrun.esri.table.CarriedColumns;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's columns. */
class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Order ID|Location name|Lat (y)|Lng (x)|Time window from|Time window to|Duration|Load #1|Load #2 > 1|A|43.7|7.4|9:00|10:00|5|1|2 > Other Name Latitude Longitude TimeWindowStart1 TimeWindowEnd1 ServiceTime DeliveryQuantities DeliveryQuantities
            Alias|Open_From|Open_To|Coordinates|Comments > A|9|12|49.41, 8.69|x > Name TimeWindowStart1 TimeWindowEnd1 LatLon Description
            Kunde|Lieferadresse|PLZ|Ort|Zeitfenster|Gewicht (kg)|Standzeit|Bemerkung|Telefon > A|Hauptstr. 1|69117|Heidelberg|9-12 Uhr|1,5|5|x|1 > Name Address Postcode Town TimeWindow DeliveryQuantities ServiceTime Description Other
            Nr.|Firma|Straße|Nr|Lieferzeit von|Lieferzeit bis|Lieferdatum > 1|A|Plöck|12|09:00|12:00|15.01.2027 > Other Name Street HouseNumber TimeWindowStart1 TimeWindowEnd1 Date
            Client|Adresse de livraison|Code postal|Ville|Créneau|Durée|Poids > A|1 rue X|98000|Monaco|9h-12h30|10 min|20 kg > Name Address Postcode Town TimeWindow ServiceTime DeliveryQuantities
            Nombre|Apellidos|Dirección|Hora de inicio|Hora fin|Bultos|Observaciones > A|B|Calle X 1|9:00|10:00|2|x > Name Name Address TimeWindowStart1 TimeWindowEnd1 DeliveryQuantities Description
            Nome|Morada|Código postal|Localidade|Horário|Duração > A|Rua X 1|4000-001|Porto|das 9h às 12h|5 > Name Address Postcode Town TimeWindow ServiceTime
            Customer|Address line 1|Address line 2|Start|End|Size > A|Unit 4|1 High St|Depot|Home|Large > Name Address Address Other Other Other
            X|Y|Name|Latitude|Longitude > 7.4|43.7|A|43.7|7.4 > Other Other Name Latitude Longitude
            Location|Stop time|ServceTime|Route name|Sequence > 1 High St|10:00|5|Van|1 > Address Other ServiceTime Other Other
            Wer|Wohin > Bäckerei|Hauptstraße 12 > Name Address
            """)
    void theUsualWordsAreUnderstood(String headers, String cells, String fields) {
        assertThat(Lone.fields(Lone.csv(headers + "\n" + cells + "\n"))).isEqualTo(fields);
    }

    @Test
    void aMessageSaysHowEachWasRead() {
        assertThat(Lone.said(Lone.stop("Duration (h)|Weight|Phone", "0.5|20|555"), Message.Level.INFO))
                .containsExactly(
                        "Monday.csv: read \"Duration (h)\" as ServiceTime in hours, \"Weight\" as DeliveryQuantities.",
                        "Monday.csv: carried to the exports, with no effect on the plan: \"Phone\".");
    }

    @ParameterizedTest
    @CsvSource({
        "Duration,20,1200",
        "Duration,2e1,1200",
        "ServiceTime,-,0",
        "Duration (s),90,90",
        "service_hours,1.5,5400",
        "ServiceTime (hours),0.25,900",
        "Dauer,0:15,900",
        "Durée,1h30,5400",
        "Duration,10 min,600",
        "Duration (h),10 min,600"
    })
    void aDurationIsInTheUnitThatItsCellOrHeaderNames(String header, String cell, int seconds) {
        assertThat(Lone.orders(Lone.stop(header, cell)).get(0).serviceTime()).isEqualTo(Duration.ofSeconds(seconds));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            09:00-12:00               > 09:00-12:00
            9 – 12                    > 09:00-12:00
            0900-1230                 > 09:00-12:30
            9.30 bis 12.00 Uhr        > 09:30-12:00
            9-5                       > 09:00-17:00
            1-3pm                     > 13:00-15:00
            11-1 PM                   > 11:00-13:00
            8:30 am to 12:00 pm       > 08:30-12:00
            22:00-02:00               > 22:00-02:00+1
            8-12, 14-18               > 08:00-12:00 14:00-18:00
            before 11:00              > -11:00
            ab 14 Uhr                 > 14:00-
            10:15                     > 10:15-10:15
            anytime                   > ''
            """)
    void aWindowMayStandInOneCell(String cell, String windows) {
        assertThat(Lone.orders(Lone.stop("Time window", cell)).get(0).windows().stream()
                        .map(window -> clock(window.opens()) + "-" + clock(window.closes()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(windows);
    }

    private static String clock(Instant time) {
        return time == null ? "" : time.atZone(Day.PARIS).toLocalTime() + (time.isAfter(at("23:59")) ? "+1" : "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            GPS      > 43.73, 7.42
            Position > 43,73; 7,42
            Location > 43.73° N, 7.42° E
            Lon/Lat  > 7.42 43.73
            Address  > 43.73,7.42
            """)
    void aPointMayStandInOneCell(String header, String cell) {
        assertThat(Lone.orders(Lone.csv("Name|" + header + "\nA|" + cell))
                        .get(0)
                        .site()
                        .point())
                .isEqualTo(new GeoPoint(7.42, 43.73));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Weight|Volume   > 20|3        > "Volume" has no effect on the plan, but looks like a load. "Weight" is read
            Time window     > mornings    > looks like a time window. Cells such as "mornings" cannot be read
            Dwell X         > 45          > looks like a duration
            Closed for lunch > 12:00-14:00 > looks like a time window
            Load|Type       > 2|Pickup    > marks pickups
            """)
    void aColumnThatLooksLikeARuleIsNeverDroppedQuietly(String headers, String cells, String warning) {
        String others = IntStream.range(0, 60)
                .mapToObj(at -> "Extra" + Integer.toString(at + 400, 20) + "|")
                .collect(Collectors.joining());

        assertThat(Lone.warnings(Lone.stop(others + headers, "x|".repeat(60) + cells)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aLoadInOtherWordsDoesNotStrandTheOrdersOfRoutesWithNoCapacities() {
        Request request =
                Request.read("day.zip", Day.zip(FilesTest.files("Name,X,Y,Weight\nA,7.42,43.73,5\n".getBytes(UTF_8))));

        assertThat(Lone.orders(request).get(0).delivery()).isEqualTo(Quantities.NONE);
        assertThat(Lone.warnings(request)).singleElement().asString().contains("No route has Capacities");
    }

    @Test
    void anEsriClientsOtherFieldsStayWithoutEffect() {
        Day day = new Day().orders("Duration: 20, Phone: '555'");

        assertThat(day.order().serviceTime()).isZero();
        assertThat(day.warnings()).anyMatch(text -> text.contains("\"Duration\" has no effect"));
    }

    @Test
    void theUserHasTheLastWord() {
        Request request = Lone.stop(
                "Dwell X|Duration|Weight|Cube|Start",
                "45|5|20|1.5|9:00",
                "columns",
                "{'dwell x': 'ServiceTime', Weight: 'load', Cube: 'DeliveryQuantities', Start: 'Other', Duration: ''}");

        assertThat(Lone.orders(request))
                .extracting(Order::serviceTime, Order::delivery, Order::windows)
                .containsExactly(tuple(Duration.ofMinutes(45), Quantities.of(20, 1.5), List.of()));
        assertThat(Lone.warnings(request)).isEmpty();
        assertThat(Day.refusal(() -> Lone.stop("Dwell", "5", "columns", "{Dwel: 'Name', Dwell: 'ServiceTme2'}")))
                .contains("no column is headed \"Dwel\". Did you mean \"Dwell\"?", "is not a field of the orders");
    }

    @Test
    void aFaultSpeaksInTheUsersWords() {
        assertThat(Day.faults(Lone.csv("Kunde|GPS|Dauer|Zeitfenster\nA|43.7, 7.4|5|9-12\nB|43.7, 7.4|lang|früh\n")))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).contains("Monday.csv, cell C3 (\"B\"): Dauer \"lang\""),
                        fault -> assertThat(fault).contains("Monday.csv, cell D3 (\"B\"): Zeitfenster \"früh\""));
    }

    @Test
    void aWholeWindowUnderItsStartIsNoTimeWithAnOffset() {
        assertThat(Day.faults(Lone.stop("TimeWindowStart1", "09:00-12:00")))
                .singleElement()
                .asString()
                .contains("is a whole window");
    }

    @Test
    void otherColumnsAreCarriedEvenWithNoHeaderOrTheSameOne() {
        CarriedColumns carried = Day.valid(
                        Lone.stop("Address|City|Phone||Phone|Notes", "9 Quay Road|Monaco|0377|x|0378|Ring"))
                .output()
                .carried();

        assertThat(carried.columns())
                .extracting(CarriedColumns.Column::header)
                .containsExactly("Address", "City", "Phone", "Column G", "Phone (H)", "Notes");
        assertThat(carried.of(1))
                .isEqualTo(new CarriedColumns.Cells(
                        "9 Quay Road, Monaco", List.of("9 Quay Road", "Monaco", "0377", "x", "0378", "Ring")));
    }
}
