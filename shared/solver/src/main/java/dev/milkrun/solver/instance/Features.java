package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rules that a problem uses, so that it pays for no others.
 *
 * @param windows whether anything can make a vehicle wait or be late
 * @param softWindows whether a stop may be late
 * @param choices whether a schedule must place breaks or choose between windows
 * @param rides whether the time that a pair rides is limited or priced
 * @param cargoTimes whether an order has an inbound or outbound time
 * @param loadProfile whether the peak load depends on the sequence, and not just on the orders taken
 * @param positions whether an order is anchored or keeps its sequence
 * @param surcharges whether a soft zone or clustering prices the orders that a route takes
 */
public record Features(
        boolean windows,
        boolean softWindows,
        boolean choices,
        boolean rides,
        boolean cargoTimes,
        boolean loadProfile,
        boolean positions,
        boolean surcharges) {

    static Features of(
            Problem problem, List<Node> nodes, List<Job> jobs, List<Vehicle> vehicles, ObjectiveWeights weights) {
        List<Order> orders = jobs.stream()
                .flatMap(job -> Arrays.stream(job.calls))
                .map(Job.Call::order)
                .toList();
        boolean cargoTimes = orders.stream().anyMatch(order -> order.inbound() != null || order.outbound() != null);
        boolean windows = cargoTimes
                || Stream.<Place>concat(orders.stream(), problem.depots().stream())
                        .anyMatch(place -> !place.windows().isEmpty());
        boolean delivers = orders.stream().anyMatch(order -> !order.delivery().allZero());
        boolean collects = orders.stream().anyMatch(order -> !order.pickup().allZero());
        return new Features(
                windows,
                nodes.stream()
                        .flatMap(node -> Arrays.stream(node.windows))
                        .anyMatch(window -> window.closes() < window.deadline()),
                vehicles.stream().anyMatch(vehicle -> vehicle.breaks.length > 0)
                        || nodes.stream().anyMatch(node -> node.windows.length > 1),
                jobs.stream().anyMatch(job -> job.isPair() && (job.maxRide < Window.NEVER || weights.excessRide() > 0)),
                cargoTimes,
                (delivers && collects) || vehicles.stream().anyMatch(vehicle -> vehicle.renewals.length > 0),
                orders.stream()
                        .anyMatch(order -> order.rule() != AssignmentRule.OVERRIDE
                                && order.rule() != AssignmentRule.PRESERVE_ROUTE),
                weights.scatter() > 0 || vehicles.stream().anyMatch(vehicle -> vehicle.route.zone() != null));
    }

    /** Whether {@link DurationSegment}s alone give every route's exact cost. */
    public boolean segmentsAreExact() {
        return !softWindows && !choices && !rides;
    }
}
