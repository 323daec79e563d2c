package dev.milkrun.graphbuild.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.VehicleClass;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who may use a way or pass a barrier, by OpenStreetMap's hierarchy of access tags. */
final class AccessTags {
    private static final Set<String> ROADS = Set.of(
            "motorway",
            "motorway_link",
            "trunk",
            "trunk_link",
            "primary",
            "primary_link",
            "secondary",
            "secondary_link",
            "tertiary",
            "tertiary_link",
            "unclassified",
            "residential",
            "living_street",
            "service",
            "road",
            "track");
    private static final Set<String> PATHS = Set.of(
            "footway", "path", "steps", "pedestrian", "cycleway", "bridleway", "corridor", "platform", "elevator");
    private static final Set<String> BUS_ROADS = Set.of("busway", "bus_guideway");
    private static final Set<String> STOP_VEHICLES = Set.of(
            "block",
            "bollard",
            "bus_trap",
            "cycle_barrier",
            "debris",
            "fence",
            "jersey_barrier",
            "kissing_gate",
            "motorcycle_barrier",
            "planter",
            "stile",
            "sump_buster",
            "turnstile",
            "full-height_turnstile",
            "wall");
    private static final Set<String> STOP_WALKERS = Set.of("fence", "wall");
    private static final Set<String> YES = Set.of("yes", "true", "1");

    /** From the least welcome to the most. */
    private enum AccessLevel {
        NONE,
        PRIVATE,
        LOCAL,
        FULL
    }

    private AccessTags() {}

    /** The keys that speak of a vehicle, the most specific first. Turn restrictions use the same names. */
    static List<String> keysOf(VehicleClass vehicle) {
        return switch (vehicle) {
            case CAR -> List.of("motorcar", "motor_vehicle", "vehicle");
            case BUS -> List.of("bus", "psv", "motorcar", "motor_vehicle", "vehicle");
            case TAXI -> List.of("taxi", "psv", "motorcar", "motor_vehicle", "vehicle");
            case TRUCK -> List.of("hgv", "goods", "motorcar", "motor_vehicle", "vehicle");
            case EMERGENCY -> List.of("emergency", "motorcar", "motor_vehicle", "vehicle");
            case MOTORCYCLE -> List.of("motorcycle", "motor_vehicle", "vehicle");
            case DELIVERY -> List.of("goods", "motorcar", "motor_vehicle", "vehicle");
            case WALKER -> List.of("foot");
        };
    }

    /** The kind of highway that a way is, or will be once it is built. */
    static String highwayOf(ReaderWay way) {
        String highway = way.getTag("highway", "");
        return highway.equals("construction") ? way.getTag("construction", "road") : highway;
    }

    static boolean isCarpoolRoad(ReaderWay way) {
        String lanes = way.getTag("hov:lanes", "");
        return way.hasTag("hov", "designated", "only")
                || way.hasTag("access", "hov")
                || (!lanes.isEmpty()
                        && lanes.replace("designated", "").replace("|", "").isEmpty());
    }

    static LinkKind.Access along(ReaderWay way, boolean backward) {
        return masks(vehicle -> runs(way, vehicle, backward) ? onWay(way, vehicle, backward) : AccessLevel.NONE);
    }

    /** Who may pass a barrier on a way that is open to some. */
    static LinkKind.Access through(ReaderNode barrier, int open) {
        return masks(vehicle -> vehicle.isIn(open) ? atBarrier(barrier, vehicle) : AccessLevel.NONE);
    }

    private static LinkKind.Access masks(Function<VehicleClass, AccessLevel> leaveOf) {
        int open = 0;
        int byLeave = 0;
        int local = 0;
        for (VehicleClass vehicle : VehicleClass.values()) {
            AccessLevel leave = leaveOf.apply(vehicle);
            open |= leave == AccessLevel.NONE ? 0 : vehicle.bit();
            byLeave |= leave == AccessLevel.PRIVATE ? vehicle.bit() : 0;
            local |= leave == AccessLevel.LOCAL ? vehicle.bit() : 0;
        }
        return new LinkKind.Access(open, byLeave, local);
    }

    private static AccessLevel onWay(ReaderWay way, VehicleClass vehicle, boolean backward) {
        String highway = highwayOf(way);
        boolean isWay = ROADS.contains(highway) || PATHS.contains(highway) || BUS_ROADS.contains(highway);
        if ((!isWay && !FerrySpeedCalculator.isFerry(way))
                || way.hasTag("impassable", "yes")
                || way.hasTag("oneway", "reversible")
                || (vehicle != VehicleClass.WALKER && highway.equals("steps"))) {
            return AccessLevel.NONE;
        }
        AccessLevel own = tagged(way, vehicle, keysOf(vehicle), backward ? ":backward" : ":forward");
        AccessLevel general = tagged(way, vehicle, List.of("access"), backward ? ":backward" : ":forward");
        AccessLevel leave = own != null
                ? own
                : !isMeantFor(way, vehicle) ? AccessLevel.NONE : general != null ? general : AccessLevel.FULL;
        // Carpool roads are often tagged as closed to all others. "Avoid Carpool Roads" is what keeps a car off them.
        boolean pools = vehicle != VehicleClass.WALKER && vehicle != VehicleClass.TRUCK && isCarpoolRoad(way);
        return leave == AccessLevel.NONE && pools && ROADS.contains(highway) ? AccessLevel.FULL : leave;
    }

    /** Whether a way of this sort is open to a vehicle when no tag speaks of that vehicle. */
    private static boolean isMeantFor(ReaderWay way, VehicleClass vehicle) {
        String highway = highwayOf(way);
        if (highway.isEmpty()) {
            return vehicle == VehicleClass.WALKER || !(way.hasTag("foot") || way.hasTag("bicycle"));
        }
        if (vehicle == VehicleClass.WALKER) {
            return !highway.startsWith("motorway") && !way.hasTag("motorroad", "yes") && !BUS_ROADS.contains(highway);
        }
        if (way.hasTag("service", "emergency_access")) {
            return vehicle == VehicleClass.EMERGENCY;
        }
        if (BUS_ROADS.contains(highway)) {
            return vehicle == VehicleClass.BUS;
        }
        return ROADS.contains(highway) && !way.hasTag("tracktype", "grade4", "grade5");
    }

    private static AccessLevel atBarrier(ReaderNode barrier, VehicleClass vehicle) {
        AccessLevel own = tagged(barrier, vehicle, keysOf(vehicle), "");
        if (own != null) {
            return own;
        }
        AccessLevel general = tagged(barrier, vehicle, List.of("access"), "");
        if (general != null) {
            return general;
        }
        boolean busTrap = barrier.hasTag("barrier", "bus_trap") && vehicle == VehicleClass.BUS;
        boolean stops = barrier.hasTag("barrier", vehicle == VehicleClass.WALKER ? STOP_WALKERS : STOP_VEHICLES);
        return (stops && !busTrap) || barrier.hasTag("locked", "yes") ? AccessLevel.NONE : AccessLevel.FULL;
    }

    /** What the first of the keys with a known value says. Of several values, the most welcoming counts. */
    private static @Nullable AccessLevel tagged(
            ReaderElement element, VehicleClass vehicle, List<String> keys, String direction) {
        for (String key : keys) {
            String values = element.getTag(key + direction, element.getTag(key, ""));
            Optional<AccessLevel> leave = values.isEmpty()
                    ? Optional.empty()
                    : Arrays.stream(values.split(";"))
                            .map(value -> leave(value.strip(), vehicle))
                            .filter(Objects::nonNull)
                            .max(Comparator.naturalOrder());
            if (leave.isPresent()) {
                return leave.get();
            }
        }
        return null;
    }

    private static @Nullable AccessLevel leave(String value, VehicleClass vehicle) {
        return switch (value) {
            case "yes", "designated", "official", "permissive" -> AccessLevel.FULL;
            case "destination", "customers", "discouraged" -> AccessLevel.LOCAL;
            case "private", "permit", "residents" -> AccessLevel.PRIVATE;
            case "delivery" ->
                vehicle == VehicleClass.DELIVERY || vehicle == VehicleClass.TRUCK
                        ? AccessLevel.LOCAL
                        : AccessLevel.NONE;
            case "emergency", "psv", "bus", "taxi" ->
                keysOf(vehicle).contains(value) ? AccessLevel.FULL : AccessLevel.NONE;
            case "agricultural", "forestry" -> vehicle == VehicleClass.WALKER ? AccessLevel.FULL : AccessLevel.NONE;
            case "no", "restricted", "military" -> AccessLevel.NONE;
            default -> null;
        };
    }

    /** Whether one-way rules let a vehicle go this way. */
    private static boolean runs(ReaderWay way, VehicleClass vehicle, boolean backward) {
        boolean implied = way.hasTag("junction", "roundabout", "circular") || way.hasTag("highway", "motorway");
        String oneway = vehicle == VehicleClass.WALKER ? "no" : way.getTag("oneway", implied ? "yes" : "no");
        List<String> keys = keysOf(vehicle);
        for (int i = keys.size() - 1; i >= 0; i--) {
            oneway = way.getTag("oneway:" + keys.get(i), oneway);
        }
        return backward ? !YES.contains(oneway) : !oneway.equals("-1");
    }
}
