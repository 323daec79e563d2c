package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Everything that decides which plans are sound and which is best. The lists keep the request's order, excluded rows
 * included, and refer to each other by index. A problem has passed validation.
 *
 * @param spellings how the request wrote each specialty and kind of goods, which the model holds in lower case
 */
public record Problem(
        List<Depot> depots,
        List<Order> orders,
        List<Route> routes,
        List<OrderPair> pairs,
        List<Barrier> barriers,
        Penalties penalties,
        Locating locating,
        Units units,
        List<GoodsConflict> goodsConflicts,
        Congestion congestion,
        Map<String, String> spellings,
        Replanning replanning) {
    /** No route runs longer than this past the earliest start of any. It lets a time fit an int of milliseconds. */
    public static final Duration HORIZON = Duration.ofDays(21);

    public Problem {
        depots = List.copyOf(depots);
        orders = List.copyOf(orders);
        routes = List.copyOf(routes);
        pairs = List.copyOf(pairs);
        barriers = List.copyOf(barriers);
        // A problem stored by release 0.1.0 has none of these.
        goodsConflicts = List.copyOf(Objects.requireNonNullElse(goodsConflicts, List.of()));
        congestion = Objects.requireNonNullElse(congestion, Congestion.NONE);
        spellings = Map.copyOf(Objects.requireNonNullElse(spellings, Map.of()));
        replanning = Objects.requireNonNullElse(replanning, Replanning.NONE);
    }

    /** A problem in which all goods may ride together, and drives take their fixed times. */
    public Problem(
            List<Depot> depots,
            List<Order> orders,
            List<Route> routes,
            List<OrderPair> pairs,
            List<Barrier> barriers,
            Penalties penalties,
            Locating locating,
            Units units) {
        this(
                depots,
                orders,
                routes,
                pairs,
                barriers,
                penalties,
                locating,
                units,
                List.of(),
                Congestion.NONE,
                Map.of(),
                Replanning.NONE);
    }

    /** The same problem with other rows in its tables of orders, routes and pairs. */
    public Problem with(List<Order> orders, List<Route> routes, List<OrderPair> pairs) {
        return new Problem(
                depots,
                orders,
                routes,
                pairs,
                barriers,
                penalties,
                locating,
                units,
                goodsConflicts,
                congestion,
                spellings,
                replanning);
    }

    public Problem with(Congestion congestion) {
        return new Problem(
                depots,
                orders,
                routes,
                pairs,
                barriers,
                penalties,
                locating,
                units,
                goodsConflicts,
                congestion,
                spellings,
                replanning);
    }

    public Problem with(Replanning replanning) {
        return new Problem(
                depots,
                orders,
                routes,
                pairs,
                barriers,
                penalties,
                locating,
                units,
                goodsConflicts,
                congestion,
                spellings,
                replanning);
    }

    /** A specialty or a kind of goods as the user wrote it. */
    public String spelling(String lowerCase) {
        return spellings.getOrDefault(lowerCase, lowerCase);
    }

    /** The earliest start of any included route, from which the {@link #HORIZON} counts. */
    public Instant firstStart() {
        return routes.stream()
                .filter(Route::included)
                .map(Route::earliestStart)
                .min(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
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
