package dev.milkrun.model;

import java.util.List;

/** Somewhere that a vehicle stops. */
public sealed interface Place permits Depot, Order {
    String name();

    String description();

    Site site();

    /** In order of time, and not overlapping. None means at any time. */
    List<TimeWindow> windows();
}
