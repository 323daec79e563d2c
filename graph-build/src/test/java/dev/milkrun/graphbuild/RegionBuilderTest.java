package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class RegionBuilderTest {
    private static final Sketch MAP = Sketch.grid(Sketch.FRANCE, 3, 3);

    @TempDir
    Path folder;

    private RegionManifest build(Object source) {
        return Sketch.builder().build(new MapSource(source.toString()), folder.resolve("out"), null);
    }

    private Path built() {
        build(MAP.write(folder.resolve("town.osm")));
        return folder.resolve("out");
    }

    private static long drive(Path region) {
        return new Trip(Region.open(region), MAP.at(0.5, 0), MAP.at(1.5, 0)).meters();
    }

    private static byte[] gzipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(MAP.toOsm().getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void sameMapGivesTheSameVersionAndAnotherMapAnother() throws IOException {
        RegionManifest first = RegionManifest.read(built());

        assertThat(build(Files.write(folder.resolve("town-latest.osm.gz"), gzipped())))
                .isEqualTo(first);
        assertThat(build(Sketch.grid(Sketch.FRANCE, 3, 4).write(folder.resolve("town.osm")))
                        .version())
                .isNotEqualTo(first.version());
    }

    @Test
    void mapInAnyOrderAndWithRepeatsBuilds() throws IOException {
        List<String> lines = new ArrayList<>(MAP.toOsm().lines().toList());
        lines.add(1, lines.get(lines.size() - 2));
        Collections.shuffle(lines.subList(1, lines.size() - 1), new Random(1));

        build(Files.write(folder.resolve("shuffled.osm"), lines));

        assertThat(drive(folder.resolve("out"))).isEqualTo(200);
        assertThat(Region.open(folder.resolve("out")).streetsWithin(new Envelope(0, 5, 45, 50), 99))
                .hasSize(12);
    }

    @Test
    void mapIsDownloadedFromAnAddress() throws IOException {
        byte[] map = gzipped();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/town.osm.gz", exchange -> {
            exchange.sendResponseHeaders(200, map.length);
            exchange.getResponseBody().write(map);
            exchange.close();
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort();
            assertThat(build(address + "/town.osm.gz?day=1").name()).isEqualTo("town");
            assertThatThrownBy(() -> build(address + "/gone.osm.pbf"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no such file");
        } finally {
            server.stop(0);
        }
        assertThat(drive(folder.resolve("out"))).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"lit=yes, 100", "oneway=yes, 100", "highway=motorway, 100", "highway=footway, -1"})
    void singleStreetBuilds(String tags, long meters) {
        Sketch map = new Sketch(Sketch.FRANCE);
        map.way(tags, 0, 0, 1, 0);
        assertThat(new Trip(map.build(folder, "lane"), map.at(0.25, 0), map.at(0.75, 0)).meters())
                .isEqualTo(meters);
    }

    @ParameterizedTest
    @CsvSource({
        "empty.osm.pbf, '', Cannot read",
        "notes.osm.pbf, not a map at all, Cannot read",
        "cut.osm, <osm><node id=, Cannot read",
        "sea.osm, <osm></osm>, holds no streets"
    })
    void badMapIsNamedAndLeavesTheOldRegionAlone(String name, String content, String cause) throws IOException {
        Path region = built();
        Path map = Files.writeString(folder.resolve(name), content);

        assertThatThrownBy(() -> build(map)).isInstanceOf(InputException.class).hasMessageContainingAll(name, cause);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "town.osm", name);
        assertThat(drive(region)).isEqualTo(200);
    }

    @Test
    void pbfThatIsCutShortIsRefused() throws IOException {
        Path map = MonacoTest.copyMap(folder);
        Files.write(map, Arrays.copyOf(Files.readAllBytes(map), (int) Files.size(map) - 5_000));

        assertThatThrownBy(() -> build(map)).isInstanceOf(InputException.class).hasMessageContaining("cut short");
    }

    @Test
    void folderWithOtherFilesIsLeftAlone() throws IOException {
        Path letter =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("letter.txt"), "Dear");

        assertThatThrownBy(this::built).isInstanceOf(InputException.class).hasMessageContaining("letter.txt");
        assertThat(letter).hasContent("Dear");
    }

    @Test
    void subfolderOfTheUsersOwnIsLeftAlone() throws IOException {
        Path own = Files.createDirectories(folder.resolve("out/addresses"));

        assertThatThrownBy(this::built).isInstanceOf(InputException.class).hasMessageContaining("addresses");
        assertThat(own).exists();
    }

    @Test
    void oldRegionIsPutBackWhenTheNewOneCannotBeMovedIn() throws IOException {
        Path region = built();

        try (Staging staging = new Staging(region)) {
            Files.delete(staging.region());
            assertThatThrownBy(staging::replace).isInstanceOf(IOException.class);
        }

        assertThat(drive(region)).isEqualTo(200);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "town.osm");
    }

    @Test
    void openRegionOutlivesItsReplacementAndWritesNothing() {
        Path region = built();
        String[] files = region.toFile().list();
        Region old = Region.open(region);
        assertThat(drive(region)).isEqualTo(200);
        assertThat(region.toFile().list()).containsExactlyInAnyOrder(files);

        build(Sketch.grid(Sketch.ENGLAND, 2, 2).write(folder.resolve("town.osm")));

        assertThat(new Trip(old, MAP.at(0.5, 0), MAP.at(1.5, 0)).meters()).isEqualTo(200);
    }

    @Test
    void flippedByteIsFoundByTheJobThatReadsItAndByVerifying() throws IOException {
        Path region = built();
        byte[] bytes = Files.readAllBytes(region.resolve("driving.network"));
        bytes[20] ^= 1;
        Files.write(region.resolve("driving.network"), bytes);

        assertThatThrownBy(() -> drive(region))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("driving.network fails its checksum");
        assertThatThrownBy(() -> RegionManifest.read(region).verify(region))
                .hasMessageContaining("driving.network fails its checksum");
    }

    @Test
    void flippedByteInGraphHoppersFilesIsFoundToo() throws IOException {
        Path edges = built().resolve("driving.graph/edges");
        byte[] bytes = Files.readAllBytes(edges);
        bytes[120] ^= 1;
        Files.write(edges, bytes);

        assertThatThrownBy(() -> drive(folder.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("edges fails its checksum");
    }

    @Test
    void missingOrShortFileIsNamedOnOpening() throws IOException {
        Path region = built();

        Files.writeString(region.resolve("trucking.metric"), "short");
        assertThatThrownBy(() -> Region.open(region))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("trucking.metric has 5 bytes");
        Files.delete(region.resolve("atlas.bin"));
        assertThatThrownBy(() -> Region.open(region))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("atlas.bin is missing");
        assertThatThrownBy(() -> Region.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no region");
    }

    @ParameterizedTest
    @CsvSource({
        "format=2, format=3, update milkrun",
        "bounds=, bound=, has no bounds",
        "version=, version=../, not a plain name"
    })
    void newerOrBrokenManifestIsExplained(String text, String replacement, String cause) throws IOException {
        Path manifest = built().resolve(RegionManifest.FILE_NAME);
        Files.writeString(manifest, Files.readString(manifest).replace(text, replacement));

        assertThatThrownBy(() -> Region.open(manifest.getParent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
