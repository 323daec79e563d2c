package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.graphbuild.RegionBuilder;
import dev.milkrun.graphbuild.publish.Publisher;
import dev.milkrun.local.aws.Call;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionsIT extends OnTheStack {
    /** One street in Lisbon. */
    private static final String ELSEWHERE = """
            <osm version="0.6">
              <node id="1" lat="38.710" lon="-9.140"/><node id="2" lat="38.712" lon="-9.140"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
            </osm>""";

    private static Path monaco;
    private static Path otherMonaco;

    @BeforeAll
    static void buildAnotherVersion(@TempDir Path folder) throws IOException {
        monaco = Backend.monaco(SharedStack.PROJECT);
        otherMonaco = folder.resolve("region");
        Path map = Files.writeString(folder.resolve("elsewhere.osm"), ELSEWHERE);
        RegionBuilder.build(
                map.toString(), otherMonaco, RegionManifest.read(monaco).name(), progress -> {});
    }

    @AfterEach
    void publishMonacoAgain() {
        assertThat(publisher().publish(monaco)).isEqualTo(onlyRegion(monaco));
    }

    private Publisher publisher() {
        return stack.operator().publisher();
    }

    private static Map<String, String> onlyRegion(Path region) {
        return Map.of("monaco", RegionManifest.read(region).version());
    }

    /** The later job moves Prepare's process on to the new version, before that process renders the earlier one. */
    @Test
    void runningJobKeepsTheVersionThatItBeganWith() throws Exception {
        CompletableFuture<Call> switched =
                faults.justBefore(call -> call.caller().equals(Step.MATRIX.function()), () -> {
                    assertThat(publisher().publish(otherMonaco)).isEqualTo(onlyRegion(otherMonaco));
                    assertThat(endOf(submit(Day.TINY)).path("solveSucceeded").asBoolean())
                            .as("a later job, on the new map")
                            .isFalse();
                });

        assertPlanned(submit(Day.USUAL), Day.USUAL);
        assertThat(switched).isCompleted();
    }

    @Test
    void regionThatIsDamagedOnTheWayIsNotSwitchedTo() {
        RegionManifest manifest = RegionManifest.read(otherMonaco);
        RegionManifest.Part part = manifest.parts().get(0);
        CompletableFuture<Call> damaged = faults.justBefore(
                call -> call.caller().endsWith("-loader"),
                () -> put("regions/" + manifest.version() + "/" + part.name(), "x".repeat((int) part.bytes())));

        assertThatThrownBy(() -> publisher().publish(otherMonaco))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");

        assertThat(damaged).isCompleted();
        assertThat(publisher().regions()).isEqualTo(onlyRegion(monaco));
    }

    @Test
    void jobWithNoRegionFailsAndSaysWhy() throws Exception {
        assertThat(publisher().withdraw("Monaco")).isEmpty();

        assertEnded(submit(Day.USUAL), "esriJobFailed", "region");
    }

    @Test
    void mistakenNamesAreExplained() {
        Publisher toNowhere =
                new Publisher(stack.operator().s3(), stack.operator().lambda(), "other", progress -> {});

        assertThatThrownBy(() -> toNowhere.publish(monaco)).hasMessageContaining("no milkrun stack named other");
        assertThatThrownBy(() -> publisher().withdraw("Paris"))
                .hasMessageContaining("no region named Paris")
                .hasMessageContaining("monaco");
    }

    @Test
    void jobsLeaveTheFileSystemAsItIs() throws Exception {
        Map<Path, FileTime> before = files();

        assertPlanned(submit(Day.USUAL), Day.USUAL);

        assertThat(files()).isEqualTo(before);
    }

    private Map<Path, FileTime> files() throws IOException {
        try (Stream<Path> files = Files.walk(stack.runtime().fileSystem())) {
            return files.collect(Collectors.toMap(
                    file -> file, file -> FileTime.fromMillis(file.toFile().lastModified())));
        }
    }

    @Test
    void regionOfTheFirstFormatIsPublishedAndPlansWithAWarning() throws Exception {
        publisher().publish(SharedStack.PROJECT.resolve("shared/roads/src/test/resources/region-format-1"));
        try {
            put("inbox/block.json", """
        {"depots": [{"Name": "West", "X": 2.0, "Y": 48.0005}],
         "orders": [{"Name": "East", "X": 2.002, "Y": 48.0005}],
         "routes": [{"Name": "Van", "StartDepotName": "West"}]}""");

            JsonNode result = json.readTree(read(awaitAnswer("block.json")));

            assertThat(result.at("/out_stops/features").findValuesAsText("Name"))
                    .contains("East");
            assertThat(result.get("messages").findValuesAsText("description"))
                    .filteredOn(text -> text.contains("milkrun graph"))
                    .hasSize(1);
        } finally {
            publisher().withdraw("block");
        }
    }
}
