package dev.milkrun.graphbuild;

import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Consumer;

/** The region that comes with milkrun. Its map is (c) OpenStreetMap contributors, under the ODbL. */
public final class Monaco {
    static final String MAP = "/monaco-latest.osm.pbf";
    private static final String NAME = "monaco";

    private Monaco() {}

    /** Its folder within a cache, where it is built on first use. Processes that race here all end with one region. */
    public static Path region(Path cache, Consumer<String> progress) {
        Path folder = cache.resolve(NAME + "-" + RegionManifest.FORMAT);
        if (Files.exists(folder.resolve(RegionManifest.FILE_NAME))) {
            return folder;
        }
        progress.accept("Building the Monaco region, once");
        try (Staging staging = new Staging(folder);
                InputStream bundled = Objects.requireNonNull(Monaco.class.getResourceAsStream(MAP), MAP)) {
            Path map = staging.scratch().resolve("monaco.osm.pbf");
            Files.copy(bundled, map);
            // Loading the world's time zones would take longer than all the rest.
            new RegionBuilder(stage -> {}, bounds -> point -> ZoneId.of("Europe/Monaco"))
                    .write(map, "the bundled map", staging, NAME);
            staging.offer();
            return folder;
        } catch (IOException e) {
            throw RegionBuilder.unwritable(folder, e);
        }
    }
}
