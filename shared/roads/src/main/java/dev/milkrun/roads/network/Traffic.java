package dev.milkrun.roads.network;

import java.util.Locale;

/** A region keeps two networks, so that footpaths do not slow the search for vans. */
public enum Traffic {
    DRIVING(~VehicleClass.WALKER.bit()),
    WALKING(VehicleClass.WALKER.bit());

    private final int vehicles;

    Traffic(int vehicles) {
        this.vehicles = vehicles;
    }

    /** Whether any vehicle in a mask belongs to this traffic. */
    public boolean includesAny(int mask) {
        return (vehicles & mask) != 0;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".network";
    }
}
