package dev.milkrun.roads.network;

/** What a link may be, beyond who is allowed on it. */
public enum RoadAttribute implements Flag {
    CARPOOL,
    EXPRESS_LANE,
    ROADWORKS,
    UNPAVED,
    GATE,
    TOLL,
    TRUCK_TOLL,
    TRUCKS_FOR_ACCESS_ONLY,
    TRUCK_ROUTE,
    HAZMAT_ROUTE,
    NO_HAZMAT,
    NO_SEMI_TRAILERS,
    FERRY,
    LIMITED_ACCESS,
    BAD_FOR_WALKING,
    GOOD_FOR_WALKING,
    STAIRS,
    ROUNDABOUT,
    RAMP,
    LEFT_HAND_TRAFFIC,
    /** A gate, bollard or height bar: a street of no length. */
    POINT,
    TUNNEL,
    BRIDGE,
    /** A street in a built-up area, other than an expressway. */
    TOWN
}
