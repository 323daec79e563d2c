package dev.milkrun.model.check;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;

/** Each order that is not excluded is served once, or is left out with a reason. */
record CoverageCheck(Problem problem) {
    void check(Plan plan, Faults faults) {
        int[] mentions = new int[problem.placeCount()];
        for (Itinerary itinerary : plan.itineraries()) {
            itinerary.stopsOf(Stop.Kind.ORDER).forEach(stop -> mentions[problem.placeOfOrder(stop.index())]++);
        }
        for (Plan.Unassigned left : plan.unassigned()) {
            mentions[left.place()]++;
            if (problem.place(left.place()) instanceof Order order) {
                checkLeftOut(order, left, faults);
            }
        }
        for (int order = 0; order < problem.orders().size(); order++) {
            checkMentions(problem.orders().get(order), mentions[problem.placeOfOrder(order)], faults);
        }
    }

    private static void checkMentions(Order order, int mentions, Faults faults) {
        if (order.rule() == AssignmentRule.EXCLUDE) {
            if (mentions > 0) {
                faults.add("The plan lists %s, which its AssignmentRule excludes".formatted(Faults.name(order)));
            }
        } else if (mentions == 0) {
            faults.add("The plan neither serves %s nor lists it as unassigned".formatted(Faults.name(order)));
        } else if (mentions > 1) {
            faults.add("The plan lists %s %d times".formatted(Faults.name(order), mentions));
        }
    }

    private void checkLeftOut(Order order, Plan.Unassigned left, Faults faults) {
        boolean badLocation = left.status() != StopStatus.OK && left.status() != StopStatus.NOT_REACHED;
        if (left.reason().isBlank() || (!badLocation && left.violated().isEmpty())) {
            faults.add("The plan leaves out %s without a reason".formatted(Faults.name(order)));
        }
        // A pin gives way only where the order, or the other of its pair, cannot be driven to at all.
        boolean beyondReach = badLocation
                || left.violated().contains(Constraint.UNREACHABLE)
                || left.violated().contains(Constraint.OTHER_OF_PAIR);
        Preassignment pin = order.preassignment();
        if (order.rule().pins() && pin != null && !beyondReach) {
            Route route = problem.routes().get(pin.route());
            if (route.included()) {
                faults.on(route).add("does not serve %s, which is pinned to it".formatted(Faults.name(order)));
            }
        }
    }
}
