package dev.milkrun.solver.oracle;

import dev.milkrun.model.Plan;
import dev.milkrun.model.Renewal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sequences that put one more order, or one more pair, on a route. */
final class Insertions {
    private Insertions() {}

    static Stream<List<Call>> of(Sample sample, Plan plan, int route, int order) {
        List<Call> calls = plan.itineraries().stream()
                .filter(itinerary -> itinerary.route() == route)
                .findFirst()
                .map(Call::allOf)
                .orElse(List.of());
        List<Call> shipment = sample.shipmentOf(order).stream().map(Call::order).toList();
        List<Renewal> renewals = sample.problem().routes().get(route).renewals();
        return placings(calls, 0, shipment)
                .flatMap(placed -> Stream.concat(
                        Stream.of(placed),
                        renewals.stream()
                                .flatMap(renewal -> IntStream.of(
                                                placed.indexOf(shipment.get(0)),
                                                placed.indexOf(shipment.get(shipment.size() - 1)) + 1)
                                        .mapToObj(position ->
                                                inserted(placed, position, Call.renewal(renewal.depot()))))));
    }

    private static Stream<List<Call>> placings(List<Call> calls, int from, List<Call> added) {
        if (added.isEmpty()) {
            return Stream.of(calls);
        }
        return IntStream.rangeClosed(from, calls.size())
                .boxed()
                .flatMap(position -> placings(
                        inserted(calls, position, added.get(0)), position + 1, added.subList(1, added.size())));
    }

    private static List<Call> inserted(List<Call> calls, int position, Call call) {
        List<Call> longer = new ArrayList<>(calls);
        longer.add(position, call);
        return longer;
    }
}
