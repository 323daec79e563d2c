package dev.milkrun.graphbuild.times;

/**
 * Something that takes time on a working day. A drive's time is the sum, over the causes, of how much of each it meets
 * times a figure. The stock figures were set by a fit to half of some taxi trips in Porto (Moreira-Matias et al., Taxi Service
 * Trajectory, doi:10.24432/C55W25), but for those of the open road, of which those trips say little.
 */
enum Cause {
    // For each second that a link takes at GraphHopper's speed, which is near its limit. The last four are in town.
    EXPRESSWAY(1.0),
    COUNTRY_ROAD(1.05),
    MAIN_ROAD(1.05),
    THROUGH_ROAD(1.05),
    LOCAL_STREET(1.05),
    SERVICE_ROAD(1.05),

    // Seconds more for each kilometre in a wholly built-up area: queues, parking, buses and people.
    EXPRESSWAY_IN_TOWN(14),
    MAIN_ROAD_IN_TOWN(44),
    THROUGH_ROAD_IN_TOWN(45),
    LOCAL_STREET_IN_TOWN(25),

    // Seconds each.
    SIDE_STREET(2),
    JUNCTION(4.5),
    ROUNDABOUT(5),
    NEAR_TURN(3.5),
    TURN_ACROSS_TRAFFIC(6.5),
    SIGNAL(9),
    CROSSING_WITH_LIGHTS(4),
    STOP_SIGN(4);

    static final int COUNT = values().length;

    final double stock;

    Cause(double stock) {
        this.stock = stock;
    }

    /** Causes that rise and fall together. Trips in town say nothing of how fast the open road is. */
    enum Family {
        EXPRESSWAY,
        COUNTRY,
        TOWN
    }

    Family family() {
        return this == EXPRESSWAY ? Family.EXPRESSWAY : this == COUNTRY_ROAD ? Family.COUNTRY : Family.TOWN;
    }

    /** Its place in an array of amounts or figures. */
    @SuppressWarnings("EnumOrdinal") // Such arrays are never stored.
    int index() {
        return ordinal();
    }
}
