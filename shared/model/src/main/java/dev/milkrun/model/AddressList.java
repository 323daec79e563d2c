package dev.milkrun.model;

import java.util.List;

/**
 * The addresses of a day that are to be looked up, and its places that came with coordinates. Together they show where
 * the work lies, which tells one High Street from another.
 */
public record AddressList(
        List<String> depots, List<String> orders, List<GeoPoint> knownDepots, List<GeoPoint> knownOrders) {
    public AddressList {
        depots = List.copyOf(depots);
        orders = List.copyOf(orders);
        knownDepots = List.copyOf(knownDepots);
        knownOrders = List.copyOf(knownOrders);
    }

    /** Addresses alone, with no depot. */
    public static AddressList of(List<String> orders) {
        return new AddressList(List.of(), orders, List.of(), List.of());
    }
}
