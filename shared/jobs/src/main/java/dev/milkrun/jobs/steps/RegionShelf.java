package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Atlas;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Regions;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The installed regions. Each is opened on first use and then kept, so that a warm process reads its pages once. */
public final class RegionShelf {
    /** The exact region that a job began with. */
    record Pin(String folder, String version) {}

    private final Supplier<List<Path>> installed;
    private final Map<Path, Region> opened = new HashMap<>();

    /** The supplier names the folders that are current when it is called: once for each job that needs roads. */
    public RegionShelf(Supplier<List<Path>> installed) {
        this.installed = installed;
    }

    /** For a process that runs only restarts. */
    public static RegionShelf empty() {
        return new RegionShelf(List::of);
    }

    /** The regions as one job sees them. */
    public View view() {
        return new View();
    }

    synchronized Region open(Pin pin) {
        Region region = opened.computeIfAbsent(Path.of(pin.folder()), Region::open);
        if (!region.version().equals(pin.version())) {
            throw new InputException(
                    "The region " + region.name() + " was rebuilt while the job ran. Submit the request again.");
        }
        return region;
    }

    /** Also lets go of versions that have been replaced. */
    private synchronized Map<Region, Path> openCurrent() {
        List<Path> folders = installed.get().stream().map(Path::toAbsolutePath).toList();
        if (folders.isEmpty()) {
            throw new InputException("No region is installed, so there are no roads to plan on. "
                    + "Publish one, or send a travel_matrix with the request.");
        }
        opened.keySet().retainAll(folders);
        Map<Region, Path> current = new LinkedHashMap<>();
        folders.forEach(folder -> current.put(opened.computeIfAbsent(folder, Region::open), folder));
        return current;
    }

    /** Looks at the shelf once, and only when asked something: a request with its own matrix never does. */
    public final class View implements Atlas {
        private final Lazy<Map<Region, Path>> folders = new Lazy<>(RegionShelf.this::openCurrent);
        private final Lazy<Regions> regions =
                new Lazy<>(() -> Regions.of(List.copyOf(folders.get().keySet())));

        private View() {}

        public Regions regions() {
            return regions.get();
        }

        @Override
        public List<ZoneId> zonesOf(String analysisRegion, List<GeoPoint> points) {
            return points.stream().map(regions()::zoneAt).toList();
        }

        @Override
        public boolean covers(GeoPoint point) {
            return regions().covers(point);
        }

        @Override
        public List<AddressMatch> lookUp(String analysisRegion, AddressList addresses) {
            return RegionAddresses.lookUp(regions(), analysisRegion, addresses);
        }

        Pin pin(Region region) {
            return new Pin(String.valueOf(folders.get().get(region)), region.version());
        }
    }
}
