package dev.milkrun.model;

import java.time.Duration;
import java.util.List;

/**
 * Everything that decides which plans are sound and which is best. The lists keep the request's order, excluded rows
 * included, and refer to each other by index. A problem has passed validation.
 */
public record Problem(
        List<Depot> depots,
        List<Order> orders,
        List<Route> routes,
        List<OrderPair> pairs,
        List<Barrier> barriers,
        Penalties penalties,
        Locating locating,
        Units units) {

    /** No route runs longer than this past the earliest start of any. It lets a time fit an int of milliseconds. */
    public static final Duration HORIZON = Duration.ofDays(21);

    public Problem {
        depots = List.copyOf(depots);
        orders = List.copyOf(orders);
        routes = List.copyOf(routes);
        pairs = List.copyOf(pairs);
        barriers = List.copyOf(barriers);
    }

    /** Places are numbered with the depots first, then the orders. */
    public int placeCount() {
        return depots.size() + orders.size();
    }

    public Place place(int place) {
        return place < depots.size() ? depots.get(place) : orders.get(place - depots.size());
    }

    public int placeOfOrder(int order) {
        return depots.size() + order;
    }

    /** The distinct modes of the included routes. Each has a matrix. */
    public List<TravelMode> travelModes() {
        return routes.stream()
                .filter(Route::included)
                .map(Route::travelMode)
                .distinct()
                .toList();
    }
}
