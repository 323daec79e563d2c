package dev.milkrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.cli.serve.LocalService;
import dev.milkrun.cli.serve.TestService;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops that have addresses and no coordinates, from the command line and through the API.
 *
 * <pre>
 *   +------- Back Lane -------+
 *   |           5             |     5 Front Street stands 11 m from Back Lane and 44 m from its own.
 *   |  1                      |
 *   +------ Front Street -----+
 * </pre>
 */
class AddressesTest {
    private static final String MAP = """
            <osm version="0.6">
            <node id="1" lon="8" lat="49"/><node id="2" lon="8.01" lat="49"/>
            <node id="3" lon="8.01" lat="49.0005"/><node id="4" lon="8" lat="49.0005"/>
            <node id="5" lon="8.001" lat="49.0001"><tag k="addr:street" v="Front Street"/><tag k="addr:housenumber" v="1"/></node>
            <node id="6" lon="8.005" lat="49.0004"><tag k="addr:street" v="Front Street"/><tag k="addr:housenumber" v="5"/></node>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Front Street"/></way>
            <way id="2"><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="highway" v="residential"/><tag k="name" v="Back Lane"/></way>
            </osm>
            """;

    private static Path town;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTown(@TempDir Path shared) throws IOException {
        town = shared.resolve("town");
        Run built = Run.of("graph", Files.writeString(shared.resolve("town.osm"), MAP), "--out", town);
        assertThat(built.status()).as(built.err()).isZero();
    }

    private Path sheet(String text) throws IOException {
        return Files.writeString(folder.resolve("Monday.csv"), text);
    }

    private Run solve(Path sheet, Path region, String depot, String... more) {
        Stream<Object> usual = Stream.of(
                "solve",
                sheet,
                "--graph",
                region,
                "--depot",
                depot,
                "--iterations",
                10,
                "--out",
                folder.resolve("out"));
        return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private JsonNode row(String table, String name) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile()).path(table).findValues("attributes").stream()
                        .filter(row -> row.path("Name").asText().equals(name))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void vanStopsOnTheAddressesOwnStreetAndWhatIsNotFoundIsLeftOut() throws IOException {
        Path sheet = sheet("Name,Street,HouseNumber\nShop,Front St,5\nLost,Qwzx Road,12\nVague,Back Lane,\n");

        Run run = solve(sheet, town, "1 front street");

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode shop = row("out_stops", "Shop");
        assertThat(shop.path("SnapY").asDouble()).isCloseTo(49, within(1e-5));
        assertThat(shop.path("DistanceToNetworkInMeters").asDouble()).isCloseTo(44, within(1.0));
        assertThat(shop.path("MatchLevel").asText()).isEqualTo("House");
        assertThat(shop.path("MatchedAddress").asText()).isEqualTo("Front Street 5");
        assertThat(row("out_unassigned_stops", "Lost").path("Status").asInt()).isEqualTo(1);
        assertThat(row("out_unassigned_stops", "Lost").path("Reason").asText()).isEqualTo("Its address was not found.");
        assertThat(run.err()).contains("cell B4 (\"Vague\")", "has no house number");
    }

    @Test
    void planByAddressesPassesTheCheckWithNoMap() throws IOException {
        Path request = Files.writeString(folder.resolve("day.json"), """
                {"depots": [{"Name": "Yard", "Address": "1 Front Street"}],
                 "routes": [{"Name": "Van", "StartDepotName": "Yard"}],
                 "route_zones": [{"RouteName": "Van", "WKT": "POLYGON((7 48, 9 48, 9 50, 7 50, 7 48))"}],
                 "orders": [{"Name": "Shop", "Address": "5 Front Street", "geometry": {"x": "NaN", "y": "NaN"}},
                            {"Name": "Lost", "Address": "Qwzx"}]}
                """);
        Run solved = Run.of("solve", request, "--graph", town, "--iterations", 10, "--out", folder.resolve("out"));
        Run checked = Run.of("check", request, folder.resolve("out/result.json"));

        assertThat(solved.status()).as(solved.err()).isZero();
        assertThat(row("out_stops", "Shop").path("MatchLevel").asText()).isEqualTo("House");
        assertThat(checked.status()).as(checked.out() + checked.err()).isZero();
    }

    @Test
    void depotThatIsNotFoundStopsThePlan() throws IOException {
        Run run = solve(sheet("Name,Address\nShop,5 Front St\n"), town, "1 Front Road");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("\"1 Front Road\" was not found. Did you mean 1 Front Street");
    }

    @Test
    void pinTakesThePlaceOfAnAddress() throws IOException {
        Path sheet = sheet("Name,Address\nLost,Qwzx\n");

        assertThat(solve(sheet, town, "Nowhere", "--set", "pins=2_49.0005_8.002~d1_49_8.001")
                        .status())
                .isZero();
        assertThat(row("out_stops", "Lost").path("SnapX").asDouble()).isCloseTo(8.002, within(1e-5));
        assertThat(solve(sheet, town, "49.0,8.0", "--set", "pins=9_49_8").err()).contains("names the row 9");
    }

    @Test
    void locateWritesEveryRowBackAndItsSheetCanBeLocatedAndPlannedAgain() throws IOException {
        Path sheet = sheet("Note;Kunde;Adresse;Lat;Lon\n=1+1;Shop;Front St 3;;\n;Lost;Qwzx;;\n;Known;;49.0001;8.002\n");
        Path found = folder.resolve("found.csv");
        Path again = folder.resolve("again.csv");

        assertThat(Run.of("locate", sheet, "--graph", town, "--out", found).status())
                .isZero();
        assertThat(Run.of("locate", found, "--graph", town, "--out", again).status())
                .isZero();

        assertThat(Files.readString(found).replace("\"", "").lines())
                .containsExactly(
                        "\ufeffNote,Kunde,Adresse,Lat,Lon,Longitude,Latitude,MatchLevel,MatchedAddress",
                        "'=1+1,Shop,Front St 3,,,8.003000,49.000250,Interpolated,Front Street 3",
                        ",Lost,Qwzx,,,,,,",
                        ",Known,,49.0001,8.002,8.002,49.0001,,");
        assertThat(again).hasSameTextualContentAs(found);
        assertThat(solve(found, town, "49.0,8.0").status()).isZero();
        assertThat(List.of(row("out_stops", "Shop"), row("out_stops", "Known")))
                .allMatch(stop -> stop.path("MatchLevel").isNull());
        assertThat(Run.of("locate", sheet, "--graph", town, "--out", sheet).err())
                .contains("would overwrite");
    }

    @Test
    void regionWithNoAddressesSaysToBuildItAgainAndStillPlansCoordinates() throws IOException {
        Path old = Files.createDirectory(folder.resolve("old"));
        RegionManifest manifest = RegionManifest.read(town);
        for (RegionManifest.Part part : manifest.parts()) {
            if (!part.name().startsWith("addresses/")) {
                Files.createDirectories(old.resolve(part.name()).getParent());
                Files.copy(town.resolve(part.name()), old.resolve(part.name()));
            }
        }
        RegionManifest.create(old, "old", manifest.bounds());

        Run refused = solve(sheet("Name,Address\nShop,5 Front St\n"), old, "49.0,8.0");
        Run mixed = solve(sheet("Name,Address,Lat,Lon\nShop,5 Front St,,\nKnown,,49,8.002\n"), old, "49.0,8.0");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("has no addresses", "milkrun graph");
        assertThat(mixed.status()).isZero();
        assertThat(row("out_unassigned_stops", "Shop").path("Reason").asText()).contains("milkrun graph");
    }

    @Test
    void synchronousToolLooksUpAndAnswersWithTheMatch() throws IOException {
        String orders = "[{\"Name\": \"Shop\", \"Address\": \"7 av. Princesse Grace\"}]";
        try (LocalService service = TestService.start(folder, 0, Tokens.notRequired(), ApiLimits.LOCAL)) {
            URI execute = URI.create(service.url()
                    + "/arcgis/rest/services/World/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute"
                    + "?f=json&depot=6+Quai+Antoine+1er&orders=" + URLEncoder.encode(orders, UTF_8));

            JsonNode reply = new ObjectMapper().readTree(execute.toURL().openStream());

            assertThat(reply.findValuesAsText("MatchedAddress"))
                    .anyMatch(address -> address.startsWith("7 Avenue Princesse Grace"));
        }
    }
}
