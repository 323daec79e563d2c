package dev.milkrun.roads;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Problem;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.RestrictionRules;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.RoadClass;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ZoneIndex;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * A built region, opened read-only and with no locks. Its files are read as jobs touch them, and what has been read is
 * kept for the next job until memory runs short. Thread-safe.
 */
public final class Region {
    /** A street for a base map. Its name may be empty. */
    public record StreetLine(RoadClass roadClass, String name, List<GeoPoint> line) {}

    private record Loaded(Network network, StoredMetrics metrics) {}

    private final Path folder;
    private final RegionManifest manifest;
    private final Map<String, ColumnFile> files;
    private final ZoneIndex atlas;
    private final Map<Traffic, SoftReference<Loaded>> loaded = new EnumMap<>(Traffic.class);

    private Region(Path folder, RegionManifest manifest, Map<String, ColumnFile> files) {
        this.folder = folder;
        this.manifest = manifest;
        this.files = files;
        atlas = new ZoneIndex(file(ZoneIndex.FILE_NAME));
        // So that a region that lacks a part is refused now, and not by the first job that needs it.
        for (StoredMode mode : StoredMode.values()) {
            file(mode.fileName());
            file(mode.traffic().fileName());
        }
    }

    /** Throws an {@link InputException} that names the cause if the region is missing, damaged or of another format. */
    public static Region open(Path folder) {
        RegionManifest manifest = RegionManifest.read(folder);
        Map<String, ColumnFile> files = new HashMap<>();
        for (RegionManifest.Part part : manifest.parts()) {
            Path file = part.fileIn(folder);
            if (!part.name().contains("/")) {
                files.put(part.name(), ColumnFile.open(file));
            }
        }
        return new Region(folder, manifest, files);
    }

    public RegionManifest manifest() {
        return manifest;
    }

    /** The path of an optional part that another module reads, such as "addresses", if the region was built with it. */
    public Optional<Path> subfolder(String name) {
        return manifest.parts().stream().anyMatch(part -> part.name().startsWith(name + "/"))
                ? Optional.of(folder.resolve(name))
                : Optional.empty();
    }

    public String name() {
        return manifest.name();
    }

    public String version() {
        return manifest.version();
    }

    /** Puts a problem's places and barriers on the streets. The hierarchy is weighed only when a path is first needed. */
    public Roads roadsFor(Problem problem, TravelMode mode) {
        Loaded parts = load(new RestrictionRules(mode).traffic());
        return new Roads(problem, mode, parts.network(), parts.metrics());
    }

    /** At most {@code limit} of the roads that meet a box of longitudes and latitudes, the most important first. */
    public List<StreetLine> streetsWithin(Envelope box, int limit) {
        Network network = load(Traffic.DRIVING).network();
        Streets streets = network.streets();
        Map<RoadClass, List<Integer>> links = new EnumMap<>(RoadClass.class);
        network.index().within(box, street -> {
            LinkKind kind = streets.kind(Streets.forward(street));
            if (!kind.is(RoadAttribute.POINT)) {
                links.computeIfAbsent(kind.roadClass(), unused -> new ArrayList<>())
                        .add(Streets.forward(street));
            }
        });
        List<StreetLine> lines = new ArrayList<>();
        links.forEach((roadClass, ofClass) -> {
            for (int link : ofClass.subList(0, Math.min(ofClass.size(), limit - lines.size()))) {
                lines.add(new StreetLine(
                        roadClass, streets.name(link), streets.shape(link).line()));
            }
        });
        return lines;
    }

    ZoneId zoneAt(GeoPoint point) {
        String zone = atlas.zoneAt(manifest.bounds().nearestTo(point));
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InputException(
                    "The region \"%s\" is in the time zone %s, which this Java does not know. Update Java."
                            .formatted(name(), zone));
        }
    }

    boolean hasStreetsAt(GeoPoint point) {
        return atlas.hasStreetsAt(point);
    }

    private synchronized Loaded load(Traffic traffic) {
        SoftReference<Loaded> kept = loaded.get(traffic);
        Loaded parts = kept == null ? null : kept.get();
        if (parts == null) {
            parts = new Loaded(Network.read(file(traffic.fileName())), StoredMetrics.read(traffic, this::file));
            loaded.put(traffic, new SoftReference<>(parts));
        }
        return parts;
    }

    private ColumnFile file(String name) {
        ColumnFile file = files.get(name);
        if (file == null) {
            throw new InputException("The region \"%s\" is damaged: its manifest does not list %s. Build it again."
                    .formatted(name(), name));
        }
        return file;
    }
}
