package dev.milkrun.model;

/** The rules that can keep an order off a route: Esri's {@code ViolatedConstraints}. */
public enum Constraint {
    ORDER_COUNT(0),
    CAPACITY(1),
    TOTAL_TIME(2),
    TRAVEL_TIME(3),
    DISTANCE(4),
    TIME_WINDOW(5),
    SPECIALTY(6),
    HARD_ZONE(7),
    TRANSIT_TIME(8),
    OTHER_OF_PAIR(9),
    UNREACHABLE(10),
    BREAK(11),
    RENEWAL(12),
    TRAVEL_BETWEEN_BREAKS(13),
    WORK_BEFORE_BREAK(14),
    INBOUND_OR_OUTBOUND(15),
    ANCHOR(16);

    private final int bit;

    Constraint(int bit) {
        this.bit = bit;
    }

    /** Its position in Esri's bit mask. */
    public int bit() {
        return bit;
    }
}
