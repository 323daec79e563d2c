package dev.milkrun.roads;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The installed regions. A job is planned in one of them. */
public final class Regions {
    /** Esri's own values of {@code analysis_region}. Clients send them out of habit, so they need not be installed. */
    private static final Set<String> ESRI_NAMES = Set.of(
            "europe",
            "greece",
            "india",
            "japan",
            "korea",
            "middleeastandafrica",
            "northamerica",
            "oceania",
            "southamerica",
            "southasia",
            "southeastasia",
            "taiwan",
            "thailand");

    /** Beyond this many, places outside the region are counted and not named. The result's table lists them all. */
    private static final int MOST_NAMED = 20;

    /** A region, and warnings that name the places outside it. */
    public record Choice(Region region, List<Message> messages) {}

    private final List<Region> regions;

    private final List<Damaged> damaged;

    /**
     * An installed region that cannot be opened.
     *
     * @param manifest null if that cannot be read either
     */
    public record Damaged(@Nullable RegionManifest manifest, InputException fault) {
        private boolean mayHold(GeoPoint point) {
            return manifest == null || manifest.bounds().metersTo(point) == 0;
        }
    }

    private Regions(List<Region> regions, List<Damaged> damaged) {
        this.damaged = List.copyOf(damaged);
        this.regions = List.copyOf(regions);
    }

    public static Regions of(List<Region> regions) {
        return of(regions, List.of());
    }

    /** A damaged region fails only the jobs that would have been planned in it. */
    public static Regions of(List<Region> regions, List<Damaged> damaged) {
        if (regions.isEmpty() && !damaged.isEmpty()) {
            throw damaged.get(0).fault();
        }
        if (regions.isEmpty()) {
            throw new InputException("No region is installed. Build one with \"milkrun graph\".");
        }
        return new Regions(regions, damaged);
    }

    public List<Region> all() {
        return regions;
    }

    /** Outside every region, the zone of the nearest one's edge. */
    public ZoneId zoneAt(GeoPoint point) {
        return bestFor(List.of(point)).zoneAt(point);
    }

    /** Whether a point is within the usual snapping distance of some region's bounds. */
    public boolean covers(GeoPoint point) {
        return reaches(bestFor(List.of(point)), point) || damaged.stream().anyMatch(region -> region.mayHold(point));
    }

    /** The region that the problem names, or else the one with streets at most of its places. */
    public Choice choose(Problem problem) {
        List<Place> places = new ArrayList<>(problem.depots());
        for (Order order : problem.orders()) {
            if (order.rule() != AssignmentRule.EXCLUDE) {
                places.add(order);
            }
        }
        places.removeIf(place -> place.site().point() == null);
        Region named = named(problem.locating().region().strip());
        Region region = named != null
                ? named
                : bestFor(places.stream().map(Regions::pointOf).toList());
        if (named == null) {
            refuseIfMeantForADamagedRegion(places, region);
        }
        places.removeIf(place -> reaches(region, pointOf(place)));

        List<Message> messages = new ArrayList<>();
        if (region.manifest().format() < RegionManifest.FORMAT) {
            messages.add(Message.warning(
                    "The region \"%s\" was built by an earlier milkrun, so its driving times in town are about half the true ones, and it has no addresses. Build it again with \"milkrun graph\"."
                            .formatted(region.name())));
        }
        for (Place place : places.subList(0, Math.min(MOST_NAMED, places.size()))) {
            messages.add(Message.warning(outside(place, region)));
        }
        if (places.size() > MOST_NAMED) {
            messages.add(Message.warning("%d more places lie outside the region \"%s\"."
                    .formatted(places.size() - MOST_NAMED, region.name())));
        }
        return new Choice(region, messages);
    }

    /** A job is taken to be meant for one if most of its places have no streets in the chosen region, and could in that. */
    private void refuseIfMeantForADamagedRegion(List<Place> places, Region chosen) {
        for (Damaged region : damaged) {
            long lost = places.stream()
                    .map(Regions::pointOf)
                    .filter(point -> !chosen.hasStreetsAt(point) && region.mayHold(point))
                    .count();
            if (2 * lost > places.size()) {
                throw region.fault();
            }
        }
    }

    private @Nullable Region named(String name) {
        for (Region region : regions) {
            if (region.name().equalsIgnoreCase(name)) {
                return region;
            }
        }
        for (Damaged region : damaged) {
            if (region.manifest() != null && region.manifest().name().equalsIgnoreCase(name)) {
                throw region.fault();
            }
        }
        if (name.isEmpty() || ESRI_NAMES.contains(name.toLowerCase(Locale.ROOT).replace(" ", ""))) {
            return null;
        }
        throw new InputException(
                MessageCode.INVALID_INPUT,
                "analysis_region is \"%s\", which is not installed. Leave it empty, or use one of: %s."
                        .formatted(name, names()));
    }

    /** How well a region suits some points. Of two that hold them alike the smaller is the quicker. */
    private record Fit(Region region, long pointsOffStreets, double metersOutside, double area) {
        static Fit of(Region region, List<GeoPoint> points) {
            RegionManifest.Bounds bounds = region.manifest().bounds();
            return new Fit(
                    region,
                    points.stream().filter(point -> !region.hasStreetsAt(point)).count(),
                    points.stream().mapToDouble(bounds::metersTo).sum(),
                    (bounds.east() - bounds.west()) * (bounds.north() - bounds.south()));
        }
    }

    private Region bestFor(List<GeoPoint> points) {
        if (regions.size() == 1) {
            return regions.get(0);
        }
        return regions.stream()
                .map(region -> Fit.of(region, points))
                .min(Comparator.comparingLong(Fit::pointsOffStreets)
                        .thenComparingDouble(Fit::metersOutside)
                        .thenComparingDouble(Fit::area))
                .orElseThrow()
                .region();
    }

    private String outside(Place place, Region chosen) {
        GeoPoint point = pointOf(place);
        String subject = "%s \"%s\" at longitude %s, latitude %s"
                .formatted(
                        place instanceof Depot ? "Depot" : "Order", place.name(), point.longitude(), point.latitude());
        return reaches(bestFor(List.of(point)), point)
                ? "%s is in the region \"%s\", but a job stays in one region, and this one is in \"%s\"."
                        .formatted(subject, bestFor(List.of(point)).name(), chosen.name())
                : "%s lies outside every installed region (%s).".formatted(subject, names());
    }

    private static boolean reaches(Region region, GeoPoint point) {
        return region.manifest().bounds().metersTo(point) <= Locating.Reach.DEFAULT.meters();
    }

    private static GeoPoint pointOf(Place place) {
        return Objects.requireNonNull(place.site().point());
    }

    private String names() {
        return regions.stream().map(Region::name).collect(Collectors.joining(", "));
    }
}
