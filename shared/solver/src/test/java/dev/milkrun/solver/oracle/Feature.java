package dev.milkrun.solver.oracle;

import java.util.EnumSet;
import java.util.Set;

/** What a generated problem may have beyond a plain tour of its orders. */
public enum Feature {
    ASYMMETRY,
    DETOURS_THAT_PAY,
    COINCIDENT_PLACES,
    UNREACHABLE_LEGS,
    UNLOCATED_ORDERS,
    CURBS,
    TWO_MODES,
    SEVERAL_DEPOTS,
    DEPOT_HOURS,
    DEPOT_SERVICE,
    OPEN_ROUTES,
    START_CHOICE,
    DELAY,
    MIXED_COSTS,
    OVERTIME,
    REVENUE,
    DELIVERIES,
    PICKUPS,
    SECOND_DIMENSION,
    HARD_WINDOWS,
    SOFT_WINDOWS,
    SEVERAL_WINDOWS,
    SEVERAL_DAYS,
    INBOUND_AND_OUTBOUND,
    SPECIALTIES,
    EXCLUSIONS,
    ORDER_COUNT,
    TOTAL_TIME,
    TRAVEL_TIME,
    DISTANCE,
    WINDOW_BREAKS,
    DRIVING_BREAKS,
    WORK_BREAKS,
    FREE_BREAKS,
    RENEWALS,
    PAIRS,
    HARD_ZONES,
    SOFT_ZONES,
    PINS,
    STARTING_POINTS,
    ANCHORS,
    COMPACTNESS,
    BALANCE,
    GOODS,
    END_EMPTY,
    RELEASE_TIMES,
    TRAFFIC;

    /** Those that a {@link Score} accounts for, and so the only ones under which plans can be compared. */
    public static Set<Feature> scored() {
        return EnumSet.complementOf(EnumSet.of(COMPACTNESS, BALANCE));
    }
}
