package dev.milkrun.graphbuild;

import dev.milkrun.graphbuild.address.AddressIndexer;
import dev.milkrun.graphbuild.atlas.AtlasWriter;
import dev.milkrun.graphbuild.atlas.TimeZones;
import dev.milkrun.graphbuild.graph.NetworkWriter;
import dev.milkrun.graphbuild.osm.OsmImport;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.hierarchy.StoredMetric;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.ZoneIndex;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds a region from OpenStreetMap. */
public final class RegionBuilder {
    private final Consumer<String> progress;
    private final Supplier<TimeZones> zones;
    private final AddressIndexer addresses;

    RegionBuilder(Consumer<String> progress, Supplier<TimeZones> zones) {
        this(progress, zones, new AddressIndexer(List.of()));
    }

    private RegionBuilder(Consumer<String> progress, Supplier<TimeZones> zones, AddressIndexer addresses) {
        this.addresses = addresses;
        this.progress = progress;
        this.zones = zones;
    }

    /**
     * Builds a region into a folder that is new, empty or holds a region, which it replaces. A failed build changes
     * nothing.
     *
     * @param fileOrUrl an {@code .osm.pbf}, {@code .osm} or {@code .osm.gz}
     * @param name null to take it from the file's
     * @param progress hears a line as each stage begins
     */
    public static RegionManifest build(
            String fileOrUrl, Path folder, @Nullable String name, Consumer<String> progress) {
        return build(fileOrUrl, folder, name, List.of(), progress);
    }

    /** The same, with the houses of some OpenAddresses files added to the map's own. */
    public static RegionManifest build(
            String fileOrUrl, Path folder, @Nullable String name, List<Path> addressFiles, Consumer<String> progress) {
        return new RegionBuilder(progress, TimeZones::ofTheWorld, new AddressIndexer(addressFiles))
                .build(new MapSource(fileOrUrl), folder, name);
    }

    RegionManifest build(MapSource source, Path folder, @Nullable String name) {
        try (Staging staging = new Staging(folder)) {
            Path map = source.fetch(staging.scratch(), progress);
            String chosen = name == null || name.isBlank() ? source.regionName() : name.strip();
            RegionManifest manifest = write(map, source.location(), staging, chosen);
            staging.replace();
            return manifest;
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    static InputException unwritable(Path folder, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException("Cannot write a region to " + folder + ": " + why + ".");
    }

    /** The map is known to the user by its label. */
    RegionManifest write(Path map, String label, Staging staging, String name) throws IOException {
        Path folder = staging.region();
        OsmImport osm = new OsmImport(map, staging.scratch());
        AtlasWriter atlas = new AtlasWriter();
        for (Traffic traffic : Traffic.values()) {
            writeNetwork(osm, label, traffic, atlas, folder.resolve(traffic.fileName()));
        }
        if (atlas.isEmpty()) {
            throw new InputException(label + " holds no streets: no way has both a highway tag and its nodes.");
        }
        progress.accept("Weighing the stock travel modes");
        for (StoredMode mode : StoredMode.values()) {
            try (ColumnFile network =
                            ColumnFile.open(folder.resolve(mode.traffic().fileName()));
                    ColumnWriter out = new ColumnWriter(folder.resolve(mode.fileName()))) {
                StoredMetric.write(Network.read(network), mode.mode(), out);
            }
        }
        addresses.write(map, name, folder, progress);
        progress.accept("Looking up time zones");
        atlas.write(zones.get(), folder.resolve(ZoneIndex.FILE_NAME));
        return RegionManifest.create(folder, name, atlas.bounds());
    }

    private void writeNetwork(OsmImport osm, String label, Traffic traffic, AtlasWriter atlas, Path file)
            throws IOException {
        String purpose = traffic.name().toLowerCase(Locale.ROOT);
        progress.accept("Reading the streets for " + purpose);
        RoadMap map = read(osm, label, traffic);
        atlas.add(map);
        progress.accept("Ordering " + Units.counted(map.roads().size(), "street") + " for " + purpose);
        NetworkWriter.write(map, file);
    }

    /** GraphHopper wraps whatever is wrong with a file in plain runtime exceptions. */
    private static RoadMap read(OsmImport osm, String label, Traffic traffic) {
        try {
            return osm.read(traffic);
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String why = cause instanceof EOFException || cause.getMessage() == null
                    ? "it is cut short"
                    : cause.getMessage().replaceAll("\\s+", " ");
            throw new InputException("Cannot read %s as an .osm.pbf, .osm or .osm.gz file: %s".formatted(label, why));
        }
    }
}
