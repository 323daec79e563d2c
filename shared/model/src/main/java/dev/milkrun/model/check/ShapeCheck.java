package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A plan refers only to rows that exist, and each itinerary runs from its start depot, by some order, to its end. */
record ShapeCheck(Problem problem) {
    void check(Plan plan, Faults faults) {
        if (!plan.succeeded() && !plan.itineraries().isEmpty()) {
            faults.add("The solve failed, yet the plan has stops");
        }
        if (plan.unassigned().stream().anyMatch(left -> !isIndex(left.place(), problem.placeCount()))) {
            faults.add("An unassigned stop is not in the request");
        }
        Set<Integer> used = new HashSet<>();
        for (Itinerary itinerary : plan.itineraries()) {
            if (!isIndex(itinerary.route(), problem.routes().size())) {
                faults.add("The plan has stops on a route that is not in the request");
                continue;
            }
            Route route = problem.routes().get(itinerary.route());
            if (!used.add(itinerary.route())) {
                faults.on(route).add("is driven twice");
            }
            if (plan.unusableRoutes().stream().anyMatch(unusable -> unusable.route() == itinerary.route())) {
                faults.on(route).add("is listed as unusable, yet has stops");
            }
            checkStops(route, itinerary, faults.on(route));
        }
    }

    private void checkStops(Route route, Itinerary itinerary, Faults faults) {
        List<Stop> stops = itinerary.stops();
        int settled = problem.replanning().settledStops(itinerary);
        if (!route.included() && !hasDroppedOut(itinerary)) {
            faults.add("is excluded by its AssignmentRule, yet has stops");
        }
        if (stops.size() < 3 || itinerary.stopsOf(Stop.Kind.ORDER).isEmpty()) {
            faults.add("has stops, but no order between two depots");
            return;
        }
        if (settled == 0 && !isAt(stops.get(0), route.start())) {
            faults.add("does not begin at its StartDepotName");
        }
        if (route.included() && settled < stops.size() && !isAt(stops.get(stops.size() - 1), route.end())) {
            faults.add("does not finish at its EndDepotName");
        }
        stops.subList(1, stops.size() - 1).forEach(stop -> checkCall(route, stop, faults));
    }

    /** Its last stop was reached before the replan, and only a virtual depot follows. */
    private boolean hasDroppedOut(Itinerary itinerary) {
        return problem.replanning().settledStops(itinerary)
                >= Math.max(1, itinerary.stops().size() - 1);
    }

    private void checkCall(Route route, Stop stop, Faults faults) {
        int rows =
                switch (stop.kind()) {
                    case ORDER -> problem.orders().size();
                    case DEPOT -> problem.depots().size();
                    case BREAK -> route.breaks().size();
                };
        if (!isIndex(stop.index(), rows)) {
            faults.add("has a stop that is none of the request's orders, depots or breaks for it");
        } else if (stop.kind() == Stop.Kind.DEPOT
                && route.renewals().stream().noneMatch(renewal -> renewal.depot() == stop.index())) {
            faults.add(
                    Constraint.RENEWAL,
                    "calls at %s, where it has no renewal".formatted(Faults.name(problem.place(stop.index()))));
        }
    }

    private static boolean isAt(Stop stop, Terminal terminal) {
        return stop.kind() == Stop.Kind.DEPOT
                && stop.index() == Objects.requireNonNullElse(terminal.depot(), Stop.NONE);
    }

    private static boolean isIndex(int index, int size) {
        return index >= 0 && index < size;
    }
}
