package dev.milkrun.model;

/** What a driver does at the start of a step. */
public enum Maneuver {
    ARRIVE(1),
    STRAIGHT(2),
    BEAR_LEFT(3),
    BEAR_RIGHT(4),
    TURN_LEFT(5),
    TURN_RIGHT(6),
    SHARP_LEFT(7),
    SHARP_RIGHT(8),
    U_TURN(9),
    FERRY(10),
    ROUNDABOUT(11),
    HIGHWAY_MERGE(12),
    HIGHWAY_EXIT(13),
    HIGHWAY_CHANGE(14),
    FORK_CENTER(15),
    FORK_LEFT(16),
    FORK_RIGHT(17),
    DEPART(18),
    TRIP_ITEM(19),
    END_OF_FERRY(20),
    RAMP_RIGHT(21),
    RAMP_LEFT(22),
    STAIRS(30);

    private final int code;

    Maneuver(int code) {
        this.code = code;
    }

    /** Esri's number for it. */
    public int code() {
        return code;
    }
}
