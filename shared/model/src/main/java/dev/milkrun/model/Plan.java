package dev.milkrun.model;

import java.util.List;
import java.util.Set;

/**
 * The answer to a problem. Each order that is not excluded is on one itinerary or is unassigned. A failed solve has no
 * itineraries, and lists only what is at fault.
 *
 * @param itineraries of the used routes, in the problem's order
 */
public record Plan(
        boolean succeeded,
        List<Itinerary> itineraries,
        List<Unassigned> unassigned,
        List<UnusableRoute> unusableRoutes) {

    /**
     * An order that is left out, or a depot that cannot be located.
     *
     * @param place a {@linkplain Problem#place(int) place} number
     * @param reason a sentence that a dispatcher can act on
     */
    public record Unassigned(int place, StopStatus status, Set<Constraint> violated, String reason) {}

    /** A route that breaks a rule even when empty, or cannot hold the orders pinned to it. */
    public record UnusableRoute(int route, Set<Constraint> violated) {}

    public Plan {
        itineraries = List.copyOf(itineraries);
        unassigned = List.copyOf(unassigned);
        unusableRoutes = List.copyOf(unusableRoutes);
    }

    public double cost(Problem problem) {
        return itineraries.stream()
                .mapToDouble(itinerary -> RouteTotals.of(problem, itinerary).cost())
                .sum();
    }
}
