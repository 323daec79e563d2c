package dev.milkrun.roads.network;

/** The classes of traffic that OpenStreetMap gives access to separately. */
public enum VehicleClass implements Flag {
    CAR,
    BUS,
    TAXI,
    TRUCK,
    EMERGENCY,
    MOTORCYCLE,
    DELIVERY,
    WALKER
}
