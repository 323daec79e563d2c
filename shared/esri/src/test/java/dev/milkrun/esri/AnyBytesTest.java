package dev.milkrun.esri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.model.InputException;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.check.PlanChecker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a reader is given, it answers with a reading or with a message for the user, and soon. */
@Timeout(120)
class AnyBytesTest {
    /** Raise it, with -Dmilkrun.trials, for a longer hunt. */
    private static final int TRIALS = Integer.getInteger("milkrun.trials", 300);

    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\0",
            "{",
            "}",
            "[",
            "]",
            "-",
            "9999999999",
            "e999",
            ".",
            ":",
            "/",
            " ",
            "é",
            "\ud83d\ude9a",
            "%s",
            "<",
            "null");
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "-1",
            "0",
            "1",
            "2",
            "0.5",
            "1e15",
            "1e308",
            "-1e308",
            "Infinity",
            "99999999999999999999999",
            "2147483647",
            "''",
            "'x'",
            "'%s'",
            "'Van'",
            "'Port'",
            "'Mill'",
            "'25:61'",
            "'999:00'",
            "'31/31/31'",
            "'9999-12-31 999:00'",
            "'1800-01-01'",
            "'8:00+99'",
            "'1,5'",
            "'{'",
            "'[1'",
            "'POINT EMPTY'",
            "'POLYGON ((0 0, 1 1))'",
            "'POINT (NaN 1)'",
            "[]",
            "[[]]",
            "[[[]]]",
            "[1, 2]",
            "[[[1, 2]]]",
            "{}",
            "{x: 1}",
            "{wkid: 2154}",
            "{rings: [[[0,0],[1,1],[1,0],[0,1]]]}",
            "{type: 'Point', coordinates: []}",
            "{date: {}}");

    @TempDir
    Path folder;

    private static Day richDay() {
        return Planned.day(
                        "TimeWindowStart1: '08:00', TimeWindowEnd1: 1800023400000, MaxViolationTime1: 5, Bearing: 10, BearingTol: 20, AssignmentRule: 3")
                .table("order_pairs")
                .table("route_zones", "RouteName: 'Van', IsHardZone: 0, " + Day.SQUARE)
                .table("point_barriers", "BarrierType: 2, Additional_Time: 1, X: 7, Y: 43, WKID: 4326")
                .table("line_barriers", "WKT: 'LINESTRING (7 43, 8 44)'")
                .table(
                        "attribute_parameter_values",
                        "AttributeName: 'Avoid Gates', ParameterName: 'Restriction Usage', ParameterValue: 2")
                .with("travel_mode", JsonOutput.text(TravelModeJson.of(StockMode.WALKING)))
                .with(
                        "locate_settings",
                        "{default: {tolerance: 5, toleranceUnits: 'esriMeters'}, overrides: {orders: {allowAutoRelocate: true}}}")
                .with("overrides", "{seed: 1, time_limit_seconds: 2}")
                .with("context", "{outSR: {wkid: 3857}}");
    }

    /** The rich day as one JSON document, with nothing left as text. */
    private static ObjectNode richJson() {
        ObjectNode json = JsonOutput.object();
        Day.json(Day.bytes(richDay().request()::writeTo))
                .forEachEntry((name, value) -> json.set(name, JsonInput.unwrap(name, value)));
        return json;
    }

    private static void assertAnswered(Function<Random, Runnable> trial) {
        int read = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            try {
                trial.apply(new Random(seed * 7919L)).run();
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .isNotBlank()
                        .doesNotContain("Exception", "java.", "fasterxml", "Feature.");
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(read).as("trials that got past the first checks").isPositive();
    }

    private static Runnable reading(String name, byte[] content) {
        return () -> {
            Request request = Request.read(name, content);
            Day.json(Day.bytes(request::writeTo));
            if (Day.read(request) instanceof Reading.Invalid invalid) {
                Day.json(Day.bytes(invalid.result()::writeTo));
            }
        };
    }

    private static byte[] damaged(byte[] content, Random random) {
        byte[] bytes = content;
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int from = random.nextInt(bytes.length + 1);
            byte[] patch = SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8);
            if (random.nextInt(3) == 0) {
                random.nextBytes(patch);
            }
            int to = Math.min(bytes.length, from + (random.nextBoolean() ? patch.length : random.nextInt(8)));
            bytes = ByteBuffer.allocate(bytes.length - (to - from) + patch.length)
                    .put(bytes, 0, from)
                    .put(patch)
                    .put(bytes, to, bytes.length - to)
                    .array();
        }
        return bytes;
    }

    private static byte[] withOneFileDamaged(Map<String, byte[]> files, Random random) {
        Map<String, byte[]> copy = new TreeMap<>(files);
        copy.compute(
                List.copyOf(copy.keySet()).get(random.nextInt(copy.size())),
                (name, content) -> damaged(content, random));
        return Day.zip(copy);
    }

    private static byte[] withOddValues(JsonNode original, Random random) {
        JsonNode json = original.deepCopy();
        List<Consumer<JsonNode>> places = new ArrayList<>();
        collectPlaces(json, places);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            places.get(random.nextInt(places.size()))
                    .accept(JsonInput.read(
                            "value", VALUES.get(random.nextInt(VALUES.size())).getBytes(UTF_8), JsonInput::tree));
        }
        return JsonOutput.bytes(json, false);
    }

    private static void collectPlaces(JsonNode json, List<Consumer<JsonNode>> places) {
        if (json instanceof ObjectNode object) {
            object.fieldNames().forEachRemaining(name -> places.add(value -> object.set(name, value)));
        } else if (json instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(at -> places.add(value -> array.set(at, value)));
        }
        json.forEach(child -> collectPlaces(child, places));
    }

    @Test
    void damagedJson() {
        byte[] json = JsonOutput.bytes(richJson(), true);
        assertAnswered(random -> reading("day.json", damaged(json, random)));
    }

    @Test
    void anyValueInAnyPlace() {
        JsonNode onRoads = richJson();
        JsonNode withMatrix = richJson()
                .set(
                        "travel_matrix",
                        JsonInput.unwrap(
                                "matrix",
                                TextNode.valueOf("{time: %s, distance: %<s}"
                                        .formatted(Collections.nCopies(4, List.of(0, 1, 2, 3))))));
        assertAnswered(random ->
                reading("day.json", withOddValues(random.nextInt(4) == 0 ? withMatrix : onRoads, random)));
    }

    @Test
    void damagedCsv() {
        assertAnswered(random -> reading("day.zip", withOneFileDamaged(FilesTest.cleanFiles(), random)));
    }

    @Test
    void noiseForACsvOrForTheWholeRequest() {
        assertAnswered(random -> {
            byte[] noise = new byte[random.nextInt(200) * random.nextInt(2)];
            random.nextBytes(noise);
            Map<String, byte[]> files = FilesTest.cleanFiles();
            files.put(random.nextBoolean() ? "breaks.csv" : "parameters.csv", noise);
            return reading("day", random.nextBoolean() ? noise : Day.zip(files));
        });
    }

    @Test
    void aDamagedZipIsNeverMisread() {
        byte[] zip = Day.zip(FilesTest.cleanFiles());
        Reading sound = Day.read(Request.read("day.zip", zip));
        assertAnswered(random -> () -> assertThat(Day.read(Request.read("day.zip", damaged(zip, random))))
                .isEqualTo(sound));
    }

    @Test
    void damagedWorkbooks() throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("day.xlsx"), FilesTest.workbook()).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        assertAnswered(random -> reading("day.xlsx", withOneFileDamaged(parts, random)));
    }

    @Test
    void damagedResults() {
        JsonNode result = Day.json(Planned.resultJson(Planned.day("")));
        result.forEach(table -> {
            if (table instanceof ObjectNode object) {
                object.remove("fields");
            }
        });
        Request request = Planned.day("").request();
        Path file = folder.resolve("result.json");
        assertAnswered(random -> () -> {
            try {
                Files.write(file, withOddValues(result, random));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            ClaimedPlan claimed = ClaimedPlan.read(request, file);
            PlanChecker.of(claimed.problem()).check(claimed.plan(), claimed.totals());
            Day.read(request.startingFrom(file));
        });
    }
}
