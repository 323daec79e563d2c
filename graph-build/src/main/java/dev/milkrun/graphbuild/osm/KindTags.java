package dev.milkrun.graphbuild.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.PostedLimit;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.RoadClass;
import dev.milkrun.roads.network.TimedRule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a link's kind from the tags of its way, or of the barrier that it stands for. */
final class KindTags {
    private static final Set<String> UNPAVED = Set.of(
            "unpaved",
            "compacted",
            "fine_gravel",
            "gravel",
            "pebblestone",
            "rock",
            "dirt",
            "earth",
            "ground",
            "grass",
            "mud",
            "sand",
            "woodchips");
    private static final Set<String> GATES =
            Set.of("gate", "lift_gate", "swing_gate", "sliding_gate", "hampshire_gate", "chain", "border_control");
    private static final Pattern EXPRESS_NAME = Pattern.compile("(?i)express (toll )?lanes?\\b");
    private static final double KILOGRAMS_PER_TON = 1_000;

    private final Speeds speeds = new Speeds();
    private final Map<LinkKind, LinkKind> distinct = new HashMap<>();

    LinkKind of(ReaderWay way, boolean backward, boolean leftHandTraffic) {
        return withConditions(way, () -> unconditional(way, backward, leftHandTraffic));
    }

    LinkKind ofBarrier(ReaderNode barrier, LinkKind way) {
        return withConditions(barrier, () -> unconditional(barrier, way));
    }

    /** Each conditional tag makes a rule of whatever it would change if the element had it for good. */
    private LinkKind withConditions(ReaderElement element, Supplier<LinkKind> reader) {
        LinkKind usual = reader.get();
        List<TimedRule> rules = new ArrayList<>();
        for (ConditionalTag tag : ConditionalTag.of(element)) {
            LinkKind then = tag.whileOn(element, reader);
            boolean closes = (usual.access().open() & ~then.access().open()) != 0;
            boolean sized = !tag.above().isEmpty();
            // "no @ (weight>7.5)" is a weight limit.
            int vehicles = sized ? 0 : usual.access().differences(then.access());
            Map<PostedLimit, Float> limits = new EnumMap<>(PostedLimit.class);
            for (PostedLimit limit : PostedLimit.values()) {
                float before = usual.limits().getOrDefault(limit, Float.POSITIVE_INFINITY);
                float after = sized && closes
                        ? Math.min(before, tag.above().getOrDefault(limit, before))
                        : then.limits().getOrDefault(limit, Float.POSITIVE_INFINITY);
                if (after != before) {
                    limits.put(limit, after);
                }
            }
            boolean lowers = limits.entrySet().stream()
                    .anyMatch(limit ->
                            limit.getValue() < usual.limits().getOrDefault(limit.getKey(), Float.POSITIVE_INFINITY));
            if (vehicles != 0 || !limits.isEmpty()) {
                rules.add(new TimedRule(tag.openingHours(closes || lowers), vehicles, then.access(), limits, false));
            }
        }
        return distinct.computeIfAbsent(rules.isEmpty() ? usual : usual.withTimed(rules), Function.identity());
    }

    private LinkKind unconditional(ReaderWay way, boolean backward, boolean leftHandTraffic) {
        int traits = leftHandTraffic ? RoadAttribute.LEFT_HAND_TRAFFIC.bit() : 0;
        for (RoadAttribute trait : RoadAttribute.values()) {
            traits |= has(way, trait) ? trait.bit() : 0;
        }
        return new LinkKind(
                roadClass(way),
                AccessTags.along(way, backward),
                traits,
                speeds.car(way, backward),
                speeds.truck(way, backward),
                limits(way, backward ? ":backward" : ":forward"));
    }

    private static LinkKind unconditional(ReaderNode barrier, LinkKind way) {
        int traits = RoadAttribute.POINT.bit()
                | (way.traits() & (RoadAttribute.ROUNDABOUT.bit() | RoadAttribute.LEFT_HAND_TRAFFIC.bit()))
                | (barrier.hasTag("barrier", GATES) ? RoadAttribute.GATE.bit() : 0)
                | (barrier.hasTag("barrier", "toll_booth")
                        ? RoadAttribute.TOLL.bit() | RoadAttribute.TRUCK_TOLL.bit()
                        : 0);
        LinkKind.Access access = AccessTags.through(barrier, way.everOpen());
        return new LinkKind(way.roadClass(), access, traits, way.carKmh(), way.truckKmh(), limits(barrier, ""));
    }

    private static RoadClass roadClass(ReaderWay way) {
        return switch (AccessTags.highwayOf(way).replace("_link", "")) {
            case "motorway", "trunk" -> RoadClass.MOTORWAY;
            case "primary", "secondary" -> RoadClass.MAIN;
            case "tertiary" -> RoadClass.THROUGH;
            case "residential", "unclassified", "living_street", "road" -> RoadClass.LOCAL;
            default -> FerrySpeedCalculator.isFerry(way) ? RoadClass.FERRY : RoadClass.MINOR;
        };
    }

    private static boolean has(ReaderWay way, RoadAttribute trait) {
        String highway = AccessTags.highwayOf(way);
        return switch (trait) {
            case CARPOOL -> AccessTags.isCarpoolRoad(way);
            case EXPRESS_LANE ->
                (way.hasTag("toll", "yes") && (way.hasTag("toll:hov", "no") || AccessTags.isCarpoolRoad(way)))
                        || (highway.startsWith("motorway")
                                && EXPRESS_NAME.matcher(way.getTag("name", "")).find());
            case ROADWORKS -> way.hasTag("highway", "construction");
            case UNPAVED ->
                way.hasTag("surface")
                        ? way.hasTag("surface", UNPAVED)
                        : highway.equals("track") && !way.hasTag("tracktype", "grade1");
            case TOLL -> way.getTag("toll:motorcar", way.getTag("toll", "")).equals("yes");
            case TRUCK_TOLL ->
                way.getFirstValue(List.of("toll:hgv", "toll:N3", "toll:N2", "toll"))
                                .equals("yes")
                        || way.hasTag("toll", "hgv");
            case TRUCKS_FOR_ACCESS_ONLY -> way.hasTag("hgv", "destination", "delivery", "discouraged");
            case TRUCK_ROUTE ->
                way.hasTag("hgv", "designated")
                        || way.hasTag("hgv:national_network", "yes")
                        || way.hasTag("hgv:state_network", "yes");
            case HAZMAT_ROUTE -> way.hasTag("hazmat", "designated");
            case NO_HAZMAT ->
                way.getTags().keySet().stream()
                        .anyMatch(key -> (key.equals("hazmat") || key.startsWith("hazmat:")) && way.hasTag(key, "no"));
            case NO_SEMI_TRAILERS -> way.hasTag("hgv_articulated", "no") || bansTrailers(way);
            case FERRY -> FerrySpeedCalculator.isFerry(way);
            case LIMITED_ACCESS -> highway.startsWith("motorway") || way.hasTag("motorroad", "yes");
            case BAD_FOR_WALKING ->
                (highway.startsWith("trunk") && !hasSidewalk(way))
                        || (roadClass(way) == RoadClass.MAIN && way.hasTag("sidewalk", "no", "none"));
            case GOOD_FOR_WALKING ->
                way.hasTag("highway", "footway", "pedestrian", "path", "living_street")
                        || way.hasTag("foot", "designated");
            case STAIRS -> highway.equals("steps");
            case ROUNDABOUT -> way.hasTag("junction", "roundabout", "circular");
            case RAMP -> highway.endsWith("_link");
            case TUNNEL -> way.hasTag("tunnel", "yes", "avalanche_protector");
            case BRIDGE -> way.hasTag("bridge") && !way.hasTag("bridge", "no");
            case GATE, POINT, LEFT_HAND_TRAFFIC, TOWN -> false;
        };
    }

    private static boolean hasSidewalk(ReaderWay way) {
        return way.hasTag("sidewalk", "yes", "both", "left", "right");
    }

    private static boolean bansTrailers(ReaderElement element) {
        return element.hasTag("trailer", "no") || element.hasTag("hgv:trailer", "no");
    }

    private static Map<PostedLimit, Float> limits(ReaderElement element, String direction) {
        Map<PostedLimit, Float> limits = new EnumMap<>(PostedLimit.class);
        for (PostedLimit limit : PostedLimit.values()) {
            for (String key : keysOf(limit)) {
                String value = element.getTag(key + direction, element.getTag(key, ""));
                double amount = value.isEmpty() ? Double.NaN : amount(limit, value.replace(',', '.'));
                if (amount > 0) {
                    limits.merge(limit, (float) amount, Math::min);
                }
            }
        }
        if (bansTrailers(element)) {
            limits.put(PostedLimit.TRAILERS, 0f);
        }
        return limits;
    }

    /** The least of their values is the limit. */
    private static List<String> keysOf(PostedLimit limit) {
        return switch (limit) {
            case HEIGHT -> List.of("maxheight", "maxheight:physical");
            case WIDTH -> List.of("maxwidth", "maxwidth:physical");
            case LENGTH -> List.of("maxlength", "maxlength:hgv");
            case WEIGHT ->
                List.of("maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv", "maxgcweight");
            case AXLE_WEIGHT -> List.of("maxaxleload");
            case AXLES -> List.of("maxaxles", "maxaxles:hgv");
            case TRAILERS -> List.of("maxtrailers");
        };
    }

    /** NaN if the value is no amount, as "none" and "default" are not. */
    static double amount(PostedLimit limit, String value) {
        return switch (limit) {
            case HEIGHT, WIDTH, LENGTH -> OSMValueExtractor.stringToMeter(value);
            case WEIGHT, AXLE_WEIGHT -> OSMValueExtractor.stringToTons(value) * KILOGRAMS_PER_TON;
            case AXLES, TRAILERS -> value.matches("\\d{1,2}") ? Integer.parseInt(value) : Double.NaN;
        };
    }
}
