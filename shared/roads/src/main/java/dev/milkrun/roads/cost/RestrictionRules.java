package dev.milkrun.roads.cost;

import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.PostedLimit;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.network.VehicleClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What each of Esri's restrictions means in terms of a link's kind. */
public final class RestrictionRules {
    /** The usage that neither avoids nor prefers. */
    public static final double NO_EFFECT = 1;

    private static final Map<Restriction, VehicleClass> VEHICLES = Map.of(
            Restriction.AUTOMOBILE, VehicleClass.CAR,
            Restriction.BUS, VehicleClass.BUS,
            Restriction.TAXI, VehicleClass.TAXI,
            Restriction.TRUCK, VehicleClass.TRUCK,
            Restriction.EMERGENCY_VEHICLE, VehicleClass.EMERGENCY,
            Restriction.MOTORCYCLE, VehicleClass.MOTORCYCLE,
            Restriction.DELIVERY_VEHICLE, VehicleClass.DELIVERY,
            Restriction.WALKING, VehicleClass.WALKER);
    private static final Set<Restriction> UNMAPPED =
            Set.of(Restriction.KINGPIN_LENGTH, Restriction.SINGLE_AXLE, Restriction.TANDEM_AXLE);

    private final List<RoadRule> rules;
    private final int vehicles;

    /** A mode that names no vehicle is taken for the one whose pace it has, so one-way streets always hold. */
    public RestrictionRules(TravelMode mode) {
        rules = new ArrayList<>(mode.rules());
        if (vehiclesIn(rules) == 0) {
            Restriction implied =
                    switch (mode.pace()) {
                        case CAR -> Restriction.AUTOMOBILE;
                        case TRUCK -> Restriction.TRUCK;
                        case WALK -> Restriction.WALKING;
                    };
            rules.add(implied.byDefault());
        }
        vehicles = vehiclesIn(rules);
    }

    private static int vehiclesIn(List<RoadRule> rules) {
        int mask = 0;
        for (RoadRule rule : rules) {
            VehicleClass vehicle = VEHICLES.get(rule.restriction());
            mask |= vehicle == null ? 0 : vehicle.bit();
        }
        return mask;
    }

    public Traffic traffic() {
        return Traffic.DRIVING.includesAny(vehicles) ? Traffic.DRIVING : Traffic.WALKING;
    }

    /** A warning for each restriction that OpenStreetMap has no tags for. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        for (RoadRule rule : rules) {
            if (UNMAPPED.contains(rule.restriction())) {
                warnings.add(Message.warning(
                        MessageCode.UNSUPPORTED_RESTRICTION,
                        "OpenStreetMap has no data for the restriction \"%s\", so it has no effect."
                                .formatted(rule.restriction().label())));
            }
        }
        return warnings;
    }

    /** A mask of the vehicles whose turn restrictions apply. */
    int boundVehicles() {
        List<RoadRule> binding = new ArrayList<>(rules);
        binding.removeIf(rule -> rule.usage() == NO_EFFECT);
        return vehiclesIn(binding);
    }

    /** What a link's cost is multiplied by while a path is chosen; zero if it may not be used. */
    double factor(LinkKind kind) {
        double factor = traffic().includesAny(kind.access().open()) ? 1 : 0;
        for (RoadRule rule : rules) {
            if (applies(rule, kind)) {
                factor *= rule.prohibits() ? 0 : Math.max(rule.usage(), Float.MIN_NORMAL);
            }
        }
        return factor;
    }

    private boolean applies(RoadRule rule, LinkKind kind) {
        return switch (rule.restriction()) {
            case AUTOMOBILE, BUS, TAXI, TRUCK, EMERGENCY_VEHICLE, MOTORCYCLE, DELIVERY_VEHICLE, WALKING ->
                !Objects.requireNonNull(VEHICLES.get(rule.restriction()))
                        .isIn(kind.access().open());
            case PRIVATE_ROADS -> (kind.access().byLeave() & vehicles) != 0;
            case THROUGH_TRAFFIC -> (kind.access().local() & vehicles) != 0;
            case CARPOOL_ROADS -> kind.is(RoadAttribute.CARPOOL);
            case EXPRESS_LANES -> kind.is(RoadAttribute.EXPRESS_LANE);
            case UNDER_CONSTRUCTION -> kind.is(RoadAttribute.ROADWORKS);
            case UNPAVED_ROADS -> kind.is(RoadAttribute.UNPAVED);
            case GATES -> kind.is(RoadAttribute.GATE);
            case TOLL_ROADS -> kind.is(RoadAttribute.TOLL);
            case TRUCK_TOLL_ROADS -> kind.is(RoadAttribute.TRUCK_TOLL);
            case FERRIES -> kind.is(RoadAttribute.FERRY);
            case LIMITED_ACCESS_ROADS -> kind.is(RoadAttribute.LIMITED_ACCESS);
            case TRUCK_RESTRICTED_ROADS -> kind.is(RoadAttribute.TRUCKS_FOR_ACCESS_ONLY);
            case UNSUITABLE_FOR_PEDESTRIANS -> kind.is(RoadAttribute.BAD_FOR_WALKING);
            case STAIRWAYS -> kind.is(RoadAttribute.STAIRS);
            case PREFERRED_FOR_PEDESTRIANS -> kind.is(RoadAttribute.GOOD_FOR_WALKING);
            case PREFERRED_TRUCK_ROUTES -> kind.is(RoadAttribute.TRUCK_ROUTE);
            case PREFERRED_HAZMAT_ROUTES -> kind.is(RoadAttribute.HAZMAT_ROUTE);
            case HAZMAT -> kind.is(RoadAttribute.NO_HAZMAT);
            case SEMI_WITH_TRAILERS -> kind.is(RoadAttribute.NO_SEMI_TRAILERS);
            case HEIGHT -> exceeds(rule, kind, PostedLimit.HEIGHT);
            case WIDTH -> exceeds(rule, kind, PostedLimit.WIDTH);
            case LENGTH -> exceeds(rule, kind, PostedLimit.LENGTH);
            case WEIGHT -> exceeds(rule, kind, PostedLimit.WEIGHT);
            case AXLE_WEIGHT -> exceeds(rule, kind, PostedLimit.AXLE_WEIGHT);
            case AXLE_COUNT -> exceeds(rule, kind, PostedLimit.AXLES);
            case TRAILERS -> exceeds(rule, kind, PostedLimit.TRAILERS);
            case KINGPIN_LENGTH, SINGLE_AXLE, TANDEM_AXLE -> false;
        };
    }

    /** Compared as floats, which is how limits are stored, so that a vehicle exactly at a limit passes. */
    private static boolean exceeds(RoadRule rule, LinkKind kind, PostedLimit limit) {
        Float posted = kind.limits().get(limit);
        return posted != null && (float) rule.figure() > posted;
    }
}
