package dev.milkrun.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.jobs.JobStatus;
import dev.milkrun.model.Barrier;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.Break;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Site;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Units;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class StoredJsonTest {
    private static final String STATUS_VERSION_1 = """
            {"version":1,"value":{"state":"SUCCEEDED","submission":{"fileName":"day.xlsx","timeLimitSeconds":30.0},\
            "submitted":"2027-01-15T08:00:00Z","updated":"2027-01-15T08:00:31.250Z","progress":null,\
            "messages":[{"level":"WARNING","code":"PARTIAL_SOLUTION","text":"1 order is left out."}],\
            "solved":true,"files":["result.json"]}}""";

    @Test
    void aStatusOfVersion1IsReadAndWrittenUnchanged() {
        JobStatus status = read(STATUS_VERSION_1);

        assertThat(status.messages())
                .containsExactly(Message.warning(MessageCode.PARTIAL_SOLUTION, "1 order is left out."));
        assertThat(StoredJson.of(status).toBytes()).asString(UTF_8).isEqualTo(STATUS_VERSION_1);
    }

    @Test
    void aNewerVersionIsNamedAsSuch() {
        assertThatThrownBy(() -> read(STATUS_VERSION_1.replace("\"version\":1", "\"version\":2")))
                .isInstanceOf(StoredFormatException.class)
                .hasMessageContaining("status.json is in format 2, from a newer milkrun");
    }

    @Test
    void anObjectCutShortAnywhereIsReportedAsDamaged() {
        for (int length = 0; length < STATUS_VERSION_1.length() - 1; length++) {
            String cut = STATUS_VERSION_1.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut).hasMessageContaining("status.json is missing or damaged");
        }
    }

    @Test
    void aProblemComesBackEqual() throws ParseException {
        Problem problem = problemOfEveryKind();
        byte[] stored = StoredJson.of(problem).toBytes();

        assertThat(StoredJson.read("brief", new ByteArrayInputStream(stored), Problem.class))
                .isEqualTo(problem);
    }

    private static Problem problemOfEveryKind() throws ParseException {
        Geometry area = new WKTReader().read("POLYGON ((0 0, 9.000000001 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))");
        GeoPoint point = new GeoPoint(7.4212345678901, 43.734);
        Duration minute = Duration.ofMillis(60_001);
        Bearing bearing = new Bearing(90, 30, minute);
        Site site = new Site(point, ZoneId.of("Europe/Monaco"), CurbApproach.LEFT, bearing);
        TimeWindow window = new TimeWindow(null, Instant.parse("2027-01-15T08:00:00.123Z"), minute);
        Order order = Order.named("Café \"du\" Port")
                .site(site)
                .windows(List.of(window))
                .delivery(Quantities.of(0.1, 2_000))
                .specialties(Set.of("chilled"))
                .build();
        Route route = Route.named("Van")
                .zone(new RouteZone(area, true))
                .breaks(List.of(new Break(minute, window, null, minute, true, 3)))
                .renewals(List.of(new Renewal(0, minute, List.of(2))))
                .travelMode(StockMode.TRUCKING.mode())
                .build();
        return new Problem(
                List.of(new Depot("Depot", "", Site.UNKNOWN, List.of())),
                List.of(order, order),
                List.of(route),
                List.of(new OrderPair(0, 1, minute)),
                List.of(
                        new Barrier.BlockingPoint("a", point, CurbApproach.RIGHT, bearing, true),
                        new Barrier.CostlyPoint("b", point, CurbApproach.EITHER, null, minute, 5),
                        new Barrier.BlockingShape("c", area.getBoundary()),
                        new Barrier.ScaledArea("d", area, 2, 1)),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                Units.DEFAULT);
    }

    private static JobStatus read(String text) {
        return StoredJson.read("status.json", new ByteArrayInputStream(text.getBytes(UTF_8)), JobStatus.class);
    }
}
