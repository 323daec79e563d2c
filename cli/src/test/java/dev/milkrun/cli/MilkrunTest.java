package dev.milkrun.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.graphbuild.Monaco;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MilkrunTest {
    private static final String ORDERS = "Name,Longitude,Latitude\nCasino,7.4275,43.7396\nStation,7.4196,43.7384\n";
    private static final String ROUTES = "Name,StartDepotName,EndDepotName,MaxOrderCount\nVan,Port,Port,5\n";

    @TempDir
    Path folder;

    private Path day;
    private Path out;

    @BeforeEach
    void writeASmallDay() throws IOException {
        day = Files.createDirectory(folder.resolve("day"));
        out = folder.resolve("out");
        Files.writeString(day.resolve("orders.csv"), ORDERS);
        Files.writeString(day.resolve("depots.csv"), "Name,Longitude,Latitude\nPort,7.4212,43.7340\n");
        Files.writeString(day.resolve("routes.csv"), ROUTES);
    }

    @Test
    void solvePrintsTheScheduleAndWritesAResultThatCheckAccepts() throws IOException {
        Run run = solve();

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).containsPattern("08:00 +08:00 +Port").contains("Casino", "2 of 2 orders on 1 route");
        assertThat(out.toFile().list()).contains("result.json", "report.html", "stops.csv", "plan.xlsx");
        assertThat(result().get("statistics").has("matrix_seconds")).isTrue();
        assertThat(check()).isEqualTo(new Run(0, "The plan keeps every rule." + System.lineSeparator(), ""));
    }

    @Test
    void checkNamesTheRuleThatAResultBreaks() throws IOException {
        solve();
        Files.writeString(day.resolve("routes.csv"), ROUTES.replace(",5", ",1"));

        assertThat(check().status()).isEqualTo(1);
        assertThat(check().out()).contains("Van", "MaxOrderCount");
    }

    @Test
    void anUnknownDepotIsNamedInAFailedResultAndTheEarlierPlanIsGone() throws IOException {
        solve();
        Files.writeString(out.resolve("notes.txt"), "mine");
        Files.writeString(day.resolve("routes.csv"), ROUTES.replace("Van,Port", "Van,Harbour"));

        Run run = solve();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ERROR 030092", "Harbour").doesNotContain("WARNING");
        assertThat(result().get("solve_succeeded").asBoolean()).isFalse();
        assertThat(out.toFile().list()).contains("notes.txt").noneMatch(name -> name.endsWith(".gpx"));
    }

    @Test
    void anOrderOffTheMapIsLeftOutByName() throws IOException {
        Files.writeString(day.resolve("orders.csv"), ORDERS + "Louvre,2.3376,48.8606\n");

        Run run = solve();

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("Louvre");
        assertThat(run.out()).containsSubsequence("Left out:", "Louvre", "2 of 3 orders");
    }

    @Test
    void aLanguageThatFallsBackToEnglishIsNamed() throws IOException {
        Files.writeString(day.resolve("parameters.json"), "{'populate_directions': true, 'directions_language': 'et'}");

        assertThat(solve().err()).contains("WARNING", "English");
    }

    @Test
    void aMissingFileAndBrokenJsonAreNamed() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\"orders\": {\"features\": [");

        assertRefused(Run.of("solve", folder.resolve("absent.json"), "--out", out), "absent.json");
        assertRefused(Run.of("solve", broken, "--out", out), "broken.json");
    }

    @Test
    void aDamagedRegionIsNamed() throws IOException {
        Path region = Files.createDirectory(folder.resolve("region"));
        Path monaco = Monaco.region(Path.of(System.getProperty("milkrun.cache")), stage -> {});
        try (Stream<Path> parts = Files.walk(monaco)) {
            for (Path part : parts.filter(Files::isRegularFile).toList()) {
                Path copy = region.resolve(monaco.relativize(part));
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                byte[] bytes = Files.readAllBytes(part);
                boolean manifest = part.toString().endsWith(".properties");
                Files.write(copy, manifest ? bytes : new byte[bytes.length]);
            }
        }

        assertRefused(solve("--graph", region), "damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "--threads, 0, --threads must be",
        "--time-limit, -1, --time-limit must be",
        "--time-limit, NaN, --time-limit must be",
        "--time-limit, soon, --time-limit",
        "--iterations, 0, --iterations must be",
        "--graph, nowhere, no region in nowhere",
        "--from, nothing.json, nothing.json",
        "--time-limt, 1, --time-limit"
    })
    void aBadOptionIsNamed(String option, String value, String said) {
        assertRefused(solve(option, value), said);
    }

    @Test
    void theRequestIsNeverOverwritten() {
        assertRefused(Run.of("solve", day, "--out", day), "would overwrite the request");
        assertRefused(Run.of("solve", day, "--out", day.resolve("routes.csv")), "is a file, not a folder");
        assertThat(day.resolve("routes.csv")).hasContent(ROUTES);
    }

    @Test
    void aFileOfTheUsersWithThePlansNameIsKeptWithOrWithoutAnEarlierPlan() throws IOException {
        solve();
        Files.writeString(out.resolve("routes.csv"), ROUTES);

        assertThat(solve().err()).contains("routes.csv is not part of an earlier plan");
        Files.writeString(out.resolve("result.json"), "{}");
        assertThat(solve().status()).isEqualTo(2);

        assertThat(out.resolve("routes.csv")).hasContent(ROUTES);
        assertThat(out.resolve("result.json")).hasContent("{}");
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheEarlierPlanWhole() throws IOException {
        solve();
        String[] files = out.toFile().list();
        String stops = Files.readString(out.resolve("stops.csv"));
        List<String> secondCannotBeWritten = List.of("stops.csv", "x".repeat(300), "result.json");

        assertThatThrownBy(() -> OutputFolder.at(out, day).write(secondCannotBeWritten, name -> new byte[1]))
                .hasMessageContaining("Nothing there has been changed");

        assertThat(out.toFile().list()).containsExactlyInAnyOrder(files);
        assertThat(out.resolve("stops.csv")).hasContent(stops);
    }

    @Test
    void aListOfStopsIsPlannedAndCheckedAndItsOtherColumnsReachTheDriver() throws IOException {
        Path list = Files.writeString(day.resolve("Monday.csv"), """
Customer,GPS,Address,Notes,Tel. no,Status,a=b
Bakery,"43.7396, 7.4275",9 Quay Road,Back door,0377 555 01,paid,45
""");
        List<Object> options = List.of(
                "--depot",
                "43.7340,7.4212",
                "--vehicles",
                2,
                "--column",
                "a=b=ServiceTime",
                "--set",
                "default_date=2027-01-15");

        Run run = Run.of(Stream.concat(Stream.of("solve", list, "--out", out), options.stream())
                .toArray());

        assertThat(run.out()).as(run.err()).contains("Fri 15 Jan 2027", "1 of 1 order");
        assertThat(result().at("/out_routes/features").findValues("TotalOrderServiceTime"))
                .anyMatch(time -> time.asInt() == 45);
        assertThat(out.resolve("stops.csv"))
                .content()
                .contains(
                        "Address,Notes,\"Tel. no\",Status,", "\"9 Quay Road\",\"Back door\",\"0377 555 01\",\"paid\"");
        assertThat(out.resolve("unassigned.csv")).content().contains("\"Status (input)\"");
        assertThat(out.resolve("report.html")).content().contains("9 Quay Road", "Back door", "0377 555 01");
        assertThat(Run.of(Stream.concat(Stream.of("check", list, out.resolve("result.json")), options.stream())
                                .toArray())
                        .out())
                .contains("keeps every rule");
    }

    @Test
    void theReportIsToldOfTheSlowHoursThatItsTimelineCovers() throws IOException {
        Files.writeString(
                day.resolve("traffic.csv"),
                "TimeWindowStart,TimeWindowEnd,ScaledTimeFactor\n08:00,12:00,1.5\n16:00,18:00,2\n");

        solve();

        assertThat(out.resolve("report.html"))
                .content()
                .containsPattern("\"slowHours\":\\[\\{\"at\":-?\\d+,\"length\":14400,\"factor\":1.5}]");
    }

    @Test
    void theSameSeedThreadsAndIterationsGiveTheSamePlan() {
        Object[] arguments = {
            "solve", "../examples/monaco", "--out", out, "--seed", 7, "--threads", 2, "--iterations", 3_000
        };

        assertThat(Run.of(arguments).out())
                .contains("60 of 60 orders")
                .isEqualTo(Run.of(arguments).out());
    }

    @Test
    void anEarlierResultHoldsPinnedOrdersOnTheirRoute() throws IOException {
        solve();
        Files.writeString(
                day.resolve("orders.csv"),
                ORDERS.replace("Latitude", "Latitude,AssignmentRule").replaceAll("(\\d)\n", "$1,2\n"));
        Files.writeString(
                day.resolve("routes.csv"),
                "Name,StartDepotName,EndDepotName,FixedCost\nCheaper,Port,Port,0\nVan,Port,Port,100\n");

        Run run = solve("--from", out.resolve("result.json"));

        assertThat(run.out()).as(run.err()).startsWith("Van,").doesNotContain("Cheaper");
    }

    @Test
    void matrixWritesARowForEachDepotAndOrder() throws IOException {
        Path file = out.resolve("matrix.json");

        assertThat(Run.of("matrix", day, "--out", file).status()).isZero();

        JsonNode time = new ObjectMapper().readTree(file.toFile()).get("time");
        assertThat(time).hasSize(3);
        assertThat(time.at("/0/0").asDouble()).isZero();
        assertThat(time.at("/0/1").asDouble()).isBetween(0.5, 10.0);
    }

    @Test
    void ofSeveralRegionsThePointsChooseOne() throws IOException {
        Path map = Files.writeString(folder.resolve("lane.osm"), """
                <osm version="0.6">
                  <node id="1" lon="-8.60" lat="41.15"/><node id="2" lon="-8.59" lat="41.15"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
                </osm>""");
        Path lane = folder.resolve("lane");
        Path monaco = Monaco.region(Path.of(System.getProperty("milkrun.cache")), stage -> {});
        assertThat(Run.of("graph", map, "--out", lane, "--name", "Lane").out()).startsWith("Built Lane");
        assertThat(solve("--graph", lane, "--graph", monaco).out()).contains("2 of 2 orders");

        Files.writeString(day.resolve("orders.csv"), "Name,lon,lat\nBakery,-8.592,41.15\n");
        Files.writeString(day.resolve("depots.csv"), "Name,lon,lat\nPort,-8.598,41.15\n");

        assertThat(solve("--graph", monaco, "--graph", lane).out()).contains("1 of 1 order");
    }

    @Test
    void aNameCannotSendEscapeCodesToTheTerminal() throws IOException {
        Files.writeString(day.resolve("orders.csv"), ORDERS.replace("Casino", "\"100%s\u001b[2J\nsure\""));

        assertThat(solve().out()).contains("100%s [2J sure").doesNotContain("\u001b");
    }

    @Test
    void serveNeedsATokenBeyondLoopback() {
        assertRefused(Run.of("serve", "--host", "0.0.0.0", "--data", out), "a token is needed");
    }

    @Test
    void helpAndCompletionKnowEveryCommand() {
        List<String> commands = List.of("solve", "graph", "matrix", "check", "serve");

        assertThat(Run.of("--help").out()).contains(commands);
        assertThat(Run.of("completion").out()).contains(commands).contains("--time-limit");
        assertThat(Run.of().status()).isEqualTo(2);
    }

    private void assertRefused(Run run, String cause) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(out).doesNotExist();
    }

    private Run solve(Object... options) {
        return Run.of(Stream.concat(Stream.of("solve", day, "--out", out), Stream.of(options))
                .toArray());
    }

    private Run check() {
        return Run.of("check", day, out.resolve("result.json"));
    }

    private JsonNode result() throws IOException {
        return new ObjectMapper().readTree(out.resolve("result.json").toFile());
    }
}
