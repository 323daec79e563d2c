package dev.milkrun.solver.instance;

import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a problem uses, so that it pays for no others.
 *
 * @param windows whether anything can make a vehicle wait or be late
 * @param softWindows whether a stop may be late
 * @param choices whether a schedule must place breaks or choose between windows
 * @param rides whether the time that a pair rides is limited or priced
 * @param cargoTimes whether an order has an inbound or outbound time
 * @param traffic whether a drive's time depends on the hour
 */
public record Features(
        boolean windows, boolean softWindows, boolean choices, boolean rides, boolean cargoTimes, boolean traffic) {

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
        return new Features(
                windows,
                nodes.stream()
                        .flatMap(node -> Arrays.stream(node.windows))
                        .anyMatch(window -> window.closes() < window.deadline()),
                vehicles.stream().anyMatch(vehicle -> vehicle.breaks.length > 0)
                        || nodes.stream().anyMatch(node -> node.windows.length > 1),
                jobs.stream().anyMatch(job -> job.isPair() && (job.maxRide < Window.NEVER || weights.excessRide() > 0)),
                cargoTimes,
                vehicles.stream().anyMatch(vehicle -> !vehicle.paces.equals(Paces.FIXED)));
    }

    /** Whether {@link DurationSegment}s alone give the exact cost of every route's time. */
    public boolean segmentsAreExact() {
        return !softWindows && !choices && !rides && !traffic;
    }
}
