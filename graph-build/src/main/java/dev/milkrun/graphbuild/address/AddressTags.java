package dev.milkrun.graphbuild.address;

import com.graphhopper.reader.ReaderElement;
import dev.milkrun.addresses.PostalAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an element's tags say that matters to addresses.
 *
 * @param placeMeters how far a town or district reaches from its centre; 0 for anything else
 * @param interpolation the value of {@code addr:interpolation}
 */
record AddressTags(Kind kind, List<String> names, PostalAddress address, int placeMeters, String interpolation) {
    /** What an element is, beside having an address. */
    enum Kind {
        ROAD,
        PATH,
        LANDMARK,
        PLACE,
        TOWN_BOUNDARY,
        OTHER_BOUNDARY,
        POSTCODE_BOUNDARY,
        NOTHING
    }

    private static final List<String> NAME_KEYS = List.of(
            "name",
            "official_name",
            "alt_name",
            "short_name",
            "loc_name",
            "name_1",
            "name:left",
            "name:right",
            "name:en",
            "name:fr",
            "name:de",
            "name:es",
            "name:pt",
            "name:ca",
            "name:it",
            "name:nl",
            "addr:housename");

    private static final Set<String> ROADS = Set.of(
            "trunk",
            "primary",
            "secondary",
            "tertiary",
            "unclassified",
            "residential",
            "living_street",
            "service",
            "road",
            "track");

    /** Motorways, ramps and bus stops have names too, but nobody lives on them. */
    private static final Set<String> PATHS =
            Set.of("pedestrian", "footway", "steps", "path", "cycleway", "construction");

    private static final List<String> LANDMARK_KEYS = List.of(
            "shop", "amenity", "office", "craft", "tourism", "leisure", "healthcare", "building", "addr:housenumber");

    /** Street furniture is named after what stands near it. */
    private static final Set<String> FURNITURE = Set.of(
            "bicycle_rental", "bicycle_parking", "parking_entrance", "atm", "shelter", "taxi", "charging_station");

    private static final Map<String, Integer> PLACE_METERS = Map.of(
            "city", 10_000,
            "borough", 5_000,
            "town", 4_000,
            "suburb", 2_000,
            "village", 2_000,
            "quarter", 1_500,
            "neighbourhood", 1_000,
            "hamlet", 1_000);

    /** Of {@code admin_level}: 2 is a country, and in most countries 8 is a municipality and 7 the next best. */
    private static final Set<String> TOWN_LEVELS = Set.of("7", "8");

    static AddressTags of(ReaderElement element) {
        Kind kind = kindOf(element);
        PostalAddress address = new PostalAddress(
                first(element, "addr:street", "addr:place"),
                tag(element, "addr:housenumber"),
                first(element, "addr:postcode", "postal_code"),
                first(element, "addr:city", "addr:town", "addr:village"));
        return new AddressTags(
                kind,
                kind == Kind.NOTHING ? List.of() : names(element),
                address.equals(PostalAddress.NONE) ? PostalAddress.NONE : address,
                PLACE_METERS.getOrDefault(tag(element, "place"), 0),
                tag(element, "addr:interpolation"));
    }

    boolean isRelevant() {
        return kind != Kind.NOTHING || !address.number().isEmpty() || !interpolation.isEmpty();
    }

    boolean isBoundary() {
        return kind == Kind.TOWN_BOUNDARY || kind == Kind.OTHER_BOUNDARY || kind == Kind.POSTCODE_BOUNDARY;
    }

    private static Kind kindOf(ReaderElement element) {
        boolean way = element.getType() == ReaderElement.Type.WAY;
        boolean node = element.getType() == ReaderElement.Type.NODE;
        if (element.hasTag("boundary", "postal_code") && element.hasTag("postal_code") && !node) {
            return Kind.POSTCODE_BOUNDARY;
        }
        if (!element.hasTag("name") && !element.hasTag("addr:housename")) {
            return Kind.NOTHING;
        }
        String highway = tag(element, "highway");
        if (way && ROADS.contains(highway)) {
            // A van cannot stop at a house from the tunnel under it.
            return element.hasTag("tunnel", "yes") || element.hasTag("area", "yes") ? Kind.PATH : Kind.ROAD;
        }
        if (!node && (PATHS.contains(highway) || element.hasTag("place", "square"))) {
            return Kind.PATH;
        }
        if (element.hasTag("boundary", "administrative") && !node && highway.isEmpty()) {
            return TOWN_LEVELS.contains(tag(element, "admin_level")) ? Kind.TOWN_BOUNDARY : Kind.OTHER_BOUNDARY;
        }
        if (PLACE_METERS.containsKey(tag(element, "place"))) {
            return Kind.PLACE;
        }
        boolean landmark = highway.isEmpty()
                && !FURNITURE.contains(tag(element, "amenity"))
                && !element.hasTag("tourism", "information", "artwork")
                && (element.hasTag("addr:housename") || LANDMARK_KEYS.stream().anyMatch(element::hasTag));
        return landmark ? Kind.LANDMARK : Kind.NOTHING;
    }

    private static List<String> names(ReaderElement element) {
        return NAME_KEYS.stream()
                .flatMap(key -> values(element, key))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The first value of the first key that has one. */
    private static String first(ReaderElement element, String... keys) {
        return Arrays.stream(keys)
                .filter(element::hasTag)
                .flatMap(key -> values(element, key))
                .findFirst()
                .orElse("");
    }

    private static Stream<String> values(ReaderElement element, String key) {
        return Arrays.stream(tag(element, key).split(";", -1)).map(String::strip);
    }

    private static String tag(ReaderElement element, String key) {
        return element.getTag(key, "").strip();
    }
}
