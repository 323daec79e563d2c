package dev.milkrun.model.check;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders whose sequence is preserved keep it. They cut the route into stretches, and each preassigned break and renewal
 * falls in the stretch that its own sequence names.
 */
final class SequenceCheck implements RouteCheck {
    private record Marker(int row, int sequence) {}

    /** A call at a depot, after so many of the markers. */
    private record Call(int depot, long stretch) {}

    @Override
    public void check(CheckedRoute trip, Faults faults) {
        List<Marker> markers = markers(trip);
        for (int next = 1; next < markers.size(); next++) {
            Marker before = markers.get(next - 1);
            Marker after = markers.get(next);
            if (before.sequence() > after.sequence()) {
                faults.add("serves %s (Sequence %d) before %s (Sequence %d)"
                        .formatted(
                                trip.name(trip.stops().get(before.row())),
                                before.sequence(),
                                trip.name(trip.stops().get(after.row())),
                                after.sequence()));
                return;
            }
        }
        if (!markers.isEmpty()) {
            checkBreaks(trip, markers, faults);
            checkRenewals(trip, markers, faults);
        }
    }

    private static void checkBreaks(CheckedRoute trip, List<Marker> markers, Faults faults) {
        for (int row : rowsOf(trip, Stop.Kind.BREAK)) {
            Stop stop = trip.stops().get(row);
            Integer sequence = trip.rest(stop).sequence();
            if (sequence != null
                    && row >= trip.firstOpenRow()
                    && stretchOfRow(markers, row) != stretchOfSequence(markers, sequence)) {
                faults.add(
                        Constraint.BREAK, "takes %s away from its Sequence of %d".formatted(trip.name(stop), sequence));
            }
        }
    }

    private static void checkRenewals(CheckedRoute trip, List<Marker> markers, Faults faults) {
        List<Call> unclaimed = new ArrayList<>();
        for (int row : rowsOf(trip, Stop.Kind.DEPOT)) {
            unclaimed.add(new Call(trip.stops().get(row).index(), stretchOfRow(markers, row)));
        }
        for (Renewal renewal : trip.route().renewals()) {
            for (int sequence : renewal.sequences()) {
                if (!unclaimed.remove(new Call(renewal.depot(), stretchOfSequence(markers, sequence)))) {
                    faults.add(
                            Constraint.RENEWAL,
                            "does not renew at %s at Sequence %d"
                                    .formatted(Faults.name(trip.problem().place(renewal.depot())), sequence));
                }
            }
        }
    }

    private static List<Marker> markers(CheckedRoute trip) {
        List<Marker> markers = new ArrayList<>();
        int firstOpenRow = trip.firstOpenRow();
        for (int row : rowsOf(trip, Stop.Kind.ORDER)) {
            Order order = trip.order(trip.stops().get(row));
            Preassignment pin = order.preassignment();
            if (row >= firstOpenRow
                    && order.rule() == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE
                    && pin != null
                    && pin.sequence() != null) {
                markers.add(new Marker(row, pin.sequence()));
            }
        }
        return markers;
    }

    private static int[] rowsOf(CheckedRoute trip, Stop.Kind kind) {
        return IntStream.range(1, trip.stops().size() - 1)
                .filter(row -> trip.stops().get(row).kind() == kind)
                .toArray();
    }

    private static long stretchOfRow(List<Marker> markers, int row) {
        return markers.stream().filter(marker -> marker.row() < row).count();
    }

    private static long stretchOfSequence(List<Marker> markers, int sequence) {
        return markers.stream().filter(marker -> marker.sequence() < sequence).count();
    }
}
