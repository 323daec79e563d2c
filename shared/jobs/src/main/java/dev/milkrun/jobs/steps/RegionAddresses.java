package dev.milkrun.jobs.steps;

import dev.milkrun.addresses.Geocoder;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MatchLevel;
import dev.milkrun.model.MessageCode;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Regions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks a job's addresses up in one of the installed regions. Only a job that has some comes here, and loads Lucene. */
final class RegionAddresses {
    /** So many addresses are tried on each region, when nothing else says which is meant. */
    private static final int SAMPLE = 30;

    private RegionAddresses() {}

    static List<AddressMatch> lookUp(Regions regions, String analysisRegion, AddressList list) {
        List<GeoPoint> known = Stream.concat(list.knownDepots().stream(), list.knownOrders().stream())
                .toList();
        List<Region> possible = possible(regions, analysisRegion, known);
        List<Region> indexed = possible.stream()
                .filter(region -> region.subfolder(Geocoder.FOLDER).isPresent())
                .toList();
        if (indexed.isEmpty()) {
            throw new InputException(
                    MessageCode.INVALID_INPUT,
                    ("The region \"%s\" was built by an earlier milkrun, and has no addresses. Build it again with"
                                    + " \"milkrun graph\", or give each place its Longitude and Latitude.")
                            .formatted(possible.get(0).name()));
        }
        return find(indexed.size() == 1 ? indexed.get(0) : likeliest(indexed, list), list);
    }

    /** The one that is named, or else those whose bounds hold the most points. */
    static List<Region> possible(Regions regions, String analysisRegion, List<GeoPoint> points) {
        List<Region> named = regions.all().stream()
                .filter(region -> region.name().equalsIgnoreCase(analysisRegion.strip()))
                .toList();
        long most = regions.all().stream()
                .mapToLong(region -> held(region, points))
                .max()
                .orElse(0);
        return named.isEmpty()
                ? regions.all().stream()
                        .filter(region -> held(region, points) == most)
                        .toList()
                : named;
    }

    private static long held(Region region, List<GeoPoint> points) {
        return points.stream()
                .filter(point -> region.manifest().bounds().nearestTo(point).equals(point))
                .count();
    }

    private static Region likeliest(List<Region> regions, AddressList list) {
        AddressList sample = AddressList.of(Stream.concat(list.depots().stream(), list.orders().stream())
                .distinct()
                .limit(SAMPLE)
                .toList());
        return regions.stream()
                .map(region -> Map.entry(
                        region,
                        find(region, sample).stream()
                                .mapToInt(RegionAddresses::evidence)
                                .sum()))
                .max(Comparator.comparingInt(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
    }

    /** Any town has a High Street, so a house counts for more. */
    private static int evidence(AddressMatch match) {
        return match.level() == MatchLevel.NONE ? 0 : match.level() == MatchLevel.STREET ? 1 : 2;
    }

    private static List<AddressMatch> find(Region region, AddressList list) {
        return Geocoder.find(region.subfolder(Geocoder.FOLDER).orElseThrow(), list);
    }
}
