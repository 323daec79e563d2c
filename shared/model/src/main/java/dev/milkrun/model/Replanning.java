package dev.milkrun.model;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a problem relates to an earlier plan of the same day.
 *
 * @param now the moment up to which the earlier plan has been driven; null when the day has not begun
 * @param earlier that plan, in this problem's rows. A stop that the problem no longer has is {@linkplain #isGone gone}
 * @param actualDepartures when orders were really left, by their index
 * @param changeWeight in minutes of driving, for each order that changes vehicle
 * @param surplus the goods of cancelled orders, which their vehicles had loaded
 * @param byHand whether the orders keep their preassigned places, so that there is no search
 */
public record Replanning(
        @Nullable Instant now,
        List<Itinerary> earlier,
        Map<Integer, Instant> actualDepartures,
        double changeWeight,
        List<Surplus> surplus,
        boolean byHand) {
    public static final Replanning NONE = new Replanning(null, List.of(), Map.of(), 0);

    /**
     * Goods that nobody wants any more. They take up room until their vehicle next calls at a depot.
     *
     * @param route its name, by which a later replan finds it again
     * @param loaded when the vehicle left with them
     */
    public record Surplus(String route, Quantities goods, Instant loaded) {}

    public Replanning {
        earlier = List.copyOf(earlier);
        actualDepartures = Map.copyOf(actualDepartures);
        surplus = List.copyOf(Objects.requireNonNullElse(surplus, List.of()));
    }

    /** For a search, with no surplus aboard. */
    public Replanning(
            @Nullable Instant now,
            List<Itinerary> earlier,
            Map<Integer, Instant> actualDepartures,
            double changeWeight) {
        this(now, earlier, actualDepartures, changeWeight, List.of(), false);
    }

    /** All that a checker needs to know of a day that was replanned. */
    public static Replanning at(Instant now) {
        return new Replanning(now, List.of(), Map.of(), 0);
    }

    /** Of a stop between a route's two ends. */
    public static boolean isGone(Stop stop) {
        return stop.index() == Stop.NONE;
    }

    /** How many of a route's stops can no longer change: those that it has reached, and the one that it is driving to. */
    public int settledStops(Itinerary itinerary) {
        List<Stop> stops = itinerary.stops();
        if (now == null || !itinerary.start().isBefore(now)) {
            return 0;
        }
        int count = 1;
        // A break may lie on the road, so the stop after it is the first from which the vehicle can go elsewhere.
        while (count < stops.size()
                && (!stops.get(count).arrival().isAfter(now)
                        || stops.get(count - 1).departure().isBefore(now)
                        || stops.get(count - 1).kind() == Stop.Kind.BREAK)) {
            count++;
        }
        return count;
    }
}
