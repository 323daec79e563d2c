package dev.milkrun.graphbuild;

import dev.milkrun.graphbuild.address.AddressIndexer;
import dev.milkrun.graphbuild.atlas.AtlasWriter;
import dev.milkrun.graphbuild.atlas.TimeZones;
import dev.milkrun.graphbuild.graph.NetworkWriter;
import dev.milkrun.graphbuild.osm.OsmImport;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.graphbuild.scenery.OsmScenery;
import dev.milkrun.graphbuild.times.RoadTimes;
import dev.milkrun.graphbuild.times.TripLearner;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.SceneryFile;
import dev.milkrun.roads.hierarchy.StoredMetric;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.RegionFolder;
import dev.milkrun.roads.store.ZoneIndex;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Builds a region from OpenStreetMap. */
public final class RegionBuilder {
    private final Consumer<String> progress;
    private final Supplier<TimeZones> zoneLoader;
    private final BuildOptions options;
    private final AddressIndexer addresses;
    private @Nullable TimeZones zones;

    RegionBuilder(Consumer<String> progress, Supplier<TimeZones> zones) {
        this(progress, zones, BuildOptions.DEFAULT);
    }

    RegionBuilder(Consumer<String> progress, Supplier<TimeZones> zones, BuildOptions options) {
        this.progress = progress;
        this.zoneLoader = zones;
        this.options = options;
        addresses = new AddressIndexer(options.addressFiles());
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
        return build(fileOrUrl, folder, name, BuildOptions.DEFAULT, progress);
    }

    /** The same, with options. */
    public static RegionManifest build(
            String fileOrUrl, Path folder, @Nullable String name, BuildOptions options, Consumer<String> progress) {
        return new RegionBuilder(progress, TimeZones::ofTheWorld, options)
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
        List<Traffic> networks = options.walking() ? List.of(Traffic.values()) : List.of(Traffic.DRIVING);
        for (Traffic traffic : networks) {
            String purpose = traffic.name().toLowerCase(Locale.ROOT);
            progress.accept("Reading the streets for " + purpose);
            RoadMap streets = read(osm, label, traffic);
            atlas.add(streets);
            progress.accept("Ordering " + Units.counted(streets.roads().size(), "street") + " for " + purpose);
            NetworkWriter network = new NetworkWriter(streets);
            network.write(
                    traffic == Traffic.DRIVING ? driveTimes(network, staging) : null,
                    folder.resolve(traffic.fileName()));
        }
        if (atlas.isEmpty()) {
            throw new InputException(label + " holds no streets: no way has both a highway tag and its nodes.");
        }
        progress.accept("Weighing the stock travel modes");
        for (StoredMode mode : StoredMode.values()) {
            if (networks.contains(mode.traffic())) {
                weigh(mode, folder);
            }
        }
        addresses.write(map, name, folder, progress);
        progress.accept("Reading the water and the names of places");
        RegionManifest.Bounds bounds = atlas.bounds();
        SceneryFile.write(
                OsmScenery.read(map, new Envelope(bounds.west(), bounds.east(), bounds.south(), bounds.north())),
                folder);
        progress.accept("Looking up time zones");
        atlas.write(zones(), folder.resolve(ZoneIndex.FILE_NAME));
        return RegionManifest.create(folder, name, bounds);
    }

    private RoadTimes driveTimes(NetworkWriter network, Staging staging) throws IOException {
        RoadTimes stock = RoadTimes.stock(network.map());
        if (options.trips().isEmpty()) {
            return stock;
        }
        TripLearner.TrialRegion trial = times -> {
            Path folder = Files.createTempDirectory(staging.scratch(), "trial");
            network.write(times, folder.resolve(Traffic.DRIVING.fileName()));
            weigh(StoredMode.DEFAULT, folder);
            return new RegionFolder(folder);
        };
        // Looking a zone up is slow, and trips that start within a few kilometres share one.
        Map<GeoPoint, ZoneId> known = new HashMap<>();
        Function<GeoPoint, ZoneId> zoneAt = point -> known.computeIfAbsent(
                new GeoPoint(Math.rint(point.longitude() * 20) / 20, Math.rint(point.latitude() * 20) / 20),
                near -> zones().at(point));
        return new TripLearner(options.trips(), zoneAt, trial, progress).learn(stock);
    }

    /** The weights that most jobs read are kept ready to use, and the rest are compressed. */
    private static void weigh(StoredMode mode, Path folder) throws IOException {
        try (RegionFolder region = new RegionFolder(folder);
                ColumnWriter out = new ColumnWriter(folder.resolve(mode.fileName()), mode != StoredMode.DEFAULT)) {
            StoredMetric.write(Network.read(region, mode.traffic()), mode.mode(), out);
        }
    }

    private TimeZones zones() {
        if (zones == null) {
            zones = zoneLoader.get();
        }
        return zones;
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
