package dev.milkrun.graphbuild;

import dev.milkrun.model.InputException;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.SceneryFile;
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
        if (opens(folder)) {
            return folder;
        }
        progress.accept("Building the Monaco region, once");
        try (Staging staging = new Staging(folder);
                InputStream bundled = Objects.requireNonNull(Monaco.class.getResourceAsStream(MAP), MAP)) {
            Path map = staging.scratch().resolve("monaco.osm.pbf");
            Files.copy(bundled, map);
            // Loading the world's time zones would take longer than all the rest.
            new RegionBuilder(stage -> {}, () -> point -> ZoneId.of("Europe/Monaco"))
                    .write(map, "the bundled map", staging, NAME);
            if (Files.exists(folder) && !opens(folder)) {
                staging.replace();
            } else {
                staging.offer();
            }
            return folder;
        } catch (IOException e) {
            throw RegionBuilder.unwritable(folder, e);
        }
    }

    /** The cache is ours, so a region in it that lacks a part is built again and not complained of. */
    private static boolean opens(Path folder) {
        try (Region region = Region.open(folder)) {
            return region.subfolder(SceneryFile.FOLDER).isPresent();
        } catch (InputException missingOrDamaged) {
            return false;
        }
    }
}
