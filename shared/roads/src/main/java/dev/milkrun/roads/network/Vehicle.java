package dev.milkrun.roads.network;

/** The classes of traffic that OpenStreetMap gives access to separately. */
public enum Vehicle implements Flag {
    CAR,
    BUS,
    TAXI,
    TRUCK,
    EMERGENCY,
    MOTORCYCLE,
    DELIVERY,
    WALKER
}
