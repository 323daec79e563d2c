package dev.milkrun.roads;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Scenery;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.PlanHours;
import dev.milkrun.roads.cost.RestrictionRules;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.RoadClass;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.RegionFolder;
import dev.milkrun.roads.store.ZoneIndex;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * A built region, opened read-only and with no locks. Its files are read as jobs touch them, and what has been read is
 * kept for the next job until memory runs short. Thread-safe.
 */
public final class Region implements AutoCloseable {
    /** A street for a base map. Its name may be empty. */
    public record StreetLine(RoadClass roadClass, String name, List<GeoPoint> line) {}

    private record Loaded(Network network, StoredMetrics metrics) {}

    private final RegionFolder folder;
    private final RegionManifest manifest;

    private final ZoneIndex atlas;
    private final Map<Traffic, SoftReference<Loaded>> loaded = new EnumMap<>(Traffic.class);

    private Region(RegionFolder folder, RegionManifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        // All are opened now, so that a region that lacks a part is refused, and one that is replaced stays whole.
        for (RegionManifest.Part part : manifest.parts()) {
            part.fileIn(folder.path());
            if (!part.name().contains("/") || part.name().contains(".graph/")) {
                folder.file(part.name());
            }
        }
        atlas = new ZoneIndex(folder.columns(ZoneIndex.FILE_NAME));
    }

    /** Throws an {@link InputException} that names the cause if the region is missing, damaged or of a newer format. */
    public static Region open(Path folder) {
        RegionManifest manifest = RegionManifest.read(folder);
        RegionFolder files = new RegionFolder(folder);
        try {
            return new Region(files, manifest);
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /** Closes its files. Whatever was made from the region must not be used afterwards. */
    @Override
    public void close() {
        folder.close();
    }

    public RegionManifest manifest() {
        return manifest;
    }

    /** The path of an optional part that another module reads, such as "addresses", if the region was built with it. */
    public Optional<Path> subfolder(String name) {
        return manifest.parts().stream().anyMatch(part -> part.name().startsWith(name + "/"))
                ? Optional.of(folder.path().resolve(name))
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
        Traffic traffic = new RestrictionRules(mode).traffic();
        if (traffic == Traffic.WALKING && !has(traffic.fileName())) {
            throw new InputException(
                    "The region \"%s\" was built with --no-walking, so it has no paths for a travel mode that walks. Build it again without that flag."
                            .formatted(name()));
        }
        Loaded parts = load(traffic);
        return new Roads(problem, mode, PlanHours.of(problem, mode, zoneOf(problem)), parts.network(), parts.metrics());
    }

    /** Street signs are read by the clock of the first place. */
    private ZoneId zoneOf(Problem problem) {
        for (int place = 0; place < problem.placeCount(); place++) {
            GeoPoint point = problem.place(place).site().point();
            if (point != null) {
                return zoneAt(point);
            }
        }
        return ZoneOffset.UTC;
    }

    /** At most {@code limit} of the roads that meet a box of longitudes and latitudes, the most important first. */
    public List<StreetLine> streetsWithin(Envelope box, int limit) {
        Streets streets = load(Traffic.DRIVING).network().streets();
        Map<RoadClass, List<Integer>> links = new EnumMap<>(RoadClass.class);
        streets.within(box, street -> {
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

    /** The water and the names of places within a box. A region that was built without them has none. */
    public Scenery sceneryWithin(Envelope box) {
        return subfolder(SceneryFile.FOLDER)
                .map(part -> SceneryFile.read(part, box))
                .orElse(Scenery.NONE);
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
            parts = new Loaded(Network.read(folder, traffic), StoredMetrics.read(folder, traffic));
            loaded.put(traffic, new SoftReference<>(parts));
        }
        return parts;
    }

    private boolean has(String file) {
        return manifest.parts().stream().anyMatch(part -> part.name().equals(file));
    }
}
