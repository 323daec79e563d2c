package dev.milkrun.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.esri.ClaimedPlan;
import dev.milkrun.esri.Request;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Stop;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each example on Monaco's streets, and looks for what its README says that it shows. */
class ExamplesTest {
    @TempDir
    Path out;

    @Test
    void theWholesalerNeedsAllFourVansAndGetsDirections() throws IOException {
        ClaimedPlan day = solve("monaco");

        assertThat(day.problem().orders()).hasSize(60);
        assertThat(day.plan().itineraries()).hasSize(4);
        assertThat(day.plan().itineraries().subList(2, 4).stream()
                        .flatMap(van -> van.stopsOf(Stop.Kind.ORDER).stream()))
                .noneMatch(stop ->
                        day.problem().orders().get(stop.index()).specialties().contains("chilled"));
        assertThat(column("out_directions", "Text"))
                .anyMatch(text -> text.asText().contains("Avenue Princesse Grace"));
    }

    @Test
    void theGroceryTrucksKeepTheDepotsHoursAndStopForLunch() {
        ClaimedPlan day = solve("grocery");

        assertThat(day.plan().itineraries()).hasSize(3).allSatisfy(truck -> {
            assertThat(clock(day, truck.start())).isEqualTo("08:00");
            assertThat(clock(day, truck.end())).isBeforeOrEqualTo("17:00");
        });
        assertThat(day.plan().itineraries())
                .filteredOn(truck -> clock(day, truck.end()).isAfter(LocalTime.of(12, 30)))
                .isNotEmpty()
                .allSatisfy(truck -> {
                    assertThat(truck.stopsOf(Stop.Kind.BREAK))
                            .singleElement()
                            .satisfies(lunch ->
                                    assertThat(clock(day, lunch.serviceStart())).isBetween("12:30", "13:30"));
                });
    }

    @Test
    void paratransitPassengersShareVehiclesButRideForTwentyFiveMinutesAtMost() {
        ClaimedPlan day = solve("paratransit");
        Map<Integer, Stop> visits = day.plan().itineraries().stream()
                .flatMap(vehicle -> vehicle.stopsOf(Stop.Kind.ORDER).stream())
                .collect(Collectors.toMap(Stop::index, stop -> stop));

        assertThat(day.problem().pairs())
                .hasSize(12)
                .allSatisfy(ride -> assertThat(Duration.between(
                                visits.get(ride.first()).departure(),
                                visits.get(ride.second()).arrival()))
                        .isBetween(Duration.ZERO, Duration.ofMinutes(25)));
        assertThat(day.plan().itineraries()).anyMatch(vehicle -> mostAboard(day, vehicle) > 1);
    }

    @Test
    void theWasteTrucksTipOnTheWayAndBeforeGoingHomeAndHaveEveryBinOnTheirRight() throws IOException {
        ClaimedPlan day = solve("waste");

        assertThat(day.plan().itineraries().stream().flatMap(truck -> truck.renewals().stream()))
                .hasSizeGreaterThanOrEqualTo(3);
        assertThat(day.plan().itineraries())
                .allSatisfy(truck ->
                        assertThat(truck.stops().get(truck.stops().size() - 2)).isIn(truck.renewals()));
        List<JsonNode> kinds = column("out_stops", "StopType");
        List<JsonNode> sides = column("out_stops", "ArriveCurbApproach");
        assertThat(IntStream.range(0, kinds.size())
                        .filter(row -> kinds.get(row).asInt() == 0)
                        .map(row -> sides.get(row).asInt()))
                .hasSize(40)
                .containsOnly(CurbApproach.RIGHT.code());
    }

    @Test
    void theFloristsNamesAndAddressesAreAllFoundAndServedWithinTheShift() throws IOException {
        Run run = Run.of(
                "solve",
                "../examples/florist.csv",
                "--depot",
                "7 rue du Gabian",
                "--vehicles",
                3,
                "--shift",
                "08:00-10:00",
                "--service-time",
                5,
                "--out",
                out,
                "--iterations",
                1_000,
                "--threads",
                1);

        assertThat(run.out()).as(run.err()).contains("24 of 24 orders").doesNotContainPattern(" 1\\d:[1-5]\\d ");
        assertThat(run.err()).doesNotContainIgnoringCase("warning");
        assertThat(column("out_stops", "MatchLevel")).map(JsonNode::asText).containsOnly("House");
    }

    /** Every example serves all of its orders, draws no warning and passes {@code milkrun check}. */
    private ClaimedPlan solve(String example) {
        Path folder = Path.of("..", "examples", example);
        Run run = Run.of("solve", folder, "--out", out, "--iterations", 3_000, "--threads", 1);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out() + run.err()).doesNotContainIgnoringCase("warning");
        assertThat(Run.of("check", folder, result()).status()).isZero();
        ClaimedPlan day = ClaimedPlan.read(Request.read(folder), result());
        assertThat(day.plan().unassigned()).isEmpty();
        return day;
    }

    private Path result() {
        return out.resolve("result.json");
    }

    private List<JsonNode> column(String table, String field) throws IOException {
        return new ObjectMapper()
                .readTree(result().toFile())
                .get(table)
                .get("features")
                .findValues(field);
    }

    private static LocalTime clock(ClaimedPlan day, Instant moment) {
        return LocalTime.ofInstant(moment, day.problem().depots().get(0).site().zone());
    }

    private static int mostAboard(ClaimedPlan day, Itinerary vehicle) {
        int bookings = 0;
        int most = 0;
        for (Stop stop : vehicle.stopsOf(Stop.Kind.ORDER)) {
            bookings += day.problem().orders().get(stop.index()).pickup().allZero() ? -1 : 1;
            most = Math.max(most, bookings);
        }
        return most;
    }
}
