package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Atlas;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.Regions;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The installed regions. Each is opened on first use and then kept, so that a warm process reads its pages once. One that
 * has been replaced or withdrawn is closed once the steps that may be using it have ended.
 */
public final class RegionShelf {
    /** The exact region that a job began with. */
    record Pin(String folder, String version) {}

    private final Supplier<List<Path>> installed;
    private final Map<Pin, Region> opened = new HashMap<>();
    private final Set<Pin> current = new HashSet<>();
    private final Set<Lease> leases = new HashSet<>();

    /** Keeps open whatever regions are open while it lasts. */
    final class Lease implements AutoCloseable {
        private final Set<Pin> held = new HashSet<>(current);

        @Override
        public void close() {
            synchronized (RegionShelf.this) {
                leases.remove(this);
                closeUnused();
            }
        }
    }

    private record Shelved(Map<Region, Pin> pins, List<Regions.Damaged> damaged) {}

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

    synchronized Lease lease() {
        Lease lease = new Lease();
        leases.add(lease);
        return lease;
    }

    synchronized Region open(Pin pin) {
        Region region = opened.get(pin);
        if (region == null) {
            region = Region.open(Path.of(pin.folder()));
            if (!region.version().equals(pin.version())) {
                region.close();
                throw new InputException(
                        "The region " + region.name() + " was rebuilt while the job ran. Submit the request again.");
            }
            opened.put(pin, region);
        }
        // A process that only measures or draws never looks at the shelf. So until it is next looked at, the
        // pinned version counts as current in place of the region's others.
        String name = region.name();
        current.removeIf(
                other -> Objects.requireNonNull(opened.get(other)).name().equalsIgnoreCase(name));
        current.add(pin);
        leases.forEach(lease -> lease.held.add(pin));
        return region;
    }

    /** Reads each manifest afresh, since a folder may have been built again. */
    private synchronized Shelved openCurrent() {
        List<Path> folders = installed.get().stream().map(Path::toAbsolutePath).toList();
        if (folders.isEmpty()) {
            throw new InputException("No region is installed, so there are no roads to plan on. "
                    + "Publish one, or send a travel_matrix with the request.");
        }
        Shelved shelved = new Shelved(new LinkedHashMap<>(), new ArrayList<>());
        for (Path folder : folders) {
            RegionManifest manifest = null;
            try {
                manifest = RegionManifest.read(folder);
                Pin pin = new Pin(folder.toString(), manifest.version());
                shelved.pins().put(open(pin), pin);
            } catch (InputException fault) {
                shelved.damaged().add(new Regions.Damaged(manifest, fault));
            }
        }
        current.clear();
        current.addAll(shelved.pins().values());
        closeUnused();
        return shelved;
    }

    private void closeUnused() {
        for (Pin pin : List.copyOf(opened.keySet())) {
            if (!current.contains(pin) && leases.stream().noneMatch(lease -> lease.held.contains(pin))) {
                Objects.requireNonNull(opened.remove(pin)).close();
            }
        }
    }

    /** Looks at the shelf once, and only when asked something: a request with its own matrix never does. */
    public final class View implements Atlas {
        private final Lazy<Shelved> shelved = new Lazy<>(RegionShelf.this::openCurrent);
        private final Lazy<Regions> regions = new Lazy<>(() -> Regions.of(
                List.copyOf(shelved.get().pins().keySet()), shelved.get().damaged()));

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
            return Objects.requireNonNull(shelved.get().pins().get(region));
        }
    }
}
