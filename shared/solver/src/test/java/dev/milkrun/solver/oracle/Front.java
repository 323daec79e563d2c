package dev.milkrun.solver.oracle;

import dev.milkrun.model.OrderPair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Labels that serve the same orders, less each one that another is at least as good as in every way that matters. */
final class Front {
    /**
     * Which of a label's figures can decide anything on a route.
     *
     * @param ridesAhead the pickups for which being early may cost, since they can wait only so long and their ride is priced
     * @param hour whether being early can mean driving longer, where that is limited or priced
     */
    record Concerns(
            boolean driving, boolean drivingSinceBreak, boolean work, boolean meters, long ridesAhead, boolean hour) {}

    private record Key(
            int point, int breaks, int time, Map<Integer, Integer> pickupPoints, List<Integer> owed, Trip trip) {}

    private final Concerns concerns;
    private final Map<Key, List<Label>> groups = new LinkedHashMap<>();

    Front(Concerns concerns) {
        this.concerns = concerns;
    }

    /** Returns whether it was kept. */
    boolean add(Label label) {
        List<Label> group = groups.computeIfAbsent(keyOf(label), key -> new ArrayList<>());
        for (Label other : group) {
            if (dominates(other, label)) {
                return false;
            }
        }
        group.removeIf(other -> dominates(label, other));
        return group.add(label);
    }

    List<Label> labels() {
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private Key keyOf(Label label) {
        Map<Integer, Integer> pickupPoints = label.riding.isEmpty() ? Map.of() : new HashMap<>();
        for (Label.Row pickup : label.riding.values()) {
            pickupPoints.put(pickup.index(), pickup.point());
        }
        boolean timeMustMatch = concerns.hour() || (concerns.ridesAhead() & ~label.served) != 0;
        return new Key(label.point, label.breaks, timeMustMatch ? label.time : 0, pickupPoints, label.owed, label.trip);
    }

    private boolean dominates(Label one, Label other) {
        return one.time <= other.time
                && one.start >= other.start
                && one.cost <= other.cost + 1e-9
                && (!one.justRenewed || other.justRenewed)
                && (!concerns.driving() || one.driving <= other.driving)
                && (!concerns.drivingSinceBreak() || one.drivingSinceBreak <= other.drivingSinceBreak)
                && (!concerns.work() || one.work <= other.work)
                && (!concerns.meters() || one.meters <= other.meters + 1e-9)
                && one.hold.isNoFullerThan(other.hold)
                && boardedNoSooner(one, other);
    }

    private static boolean boardedNoSooner(Label one, Label other) {
        for (Map.Entry<OrderPair, Label.Row> ride : one.riding.entrySet()) {
            if (ride.getValue().departure() < other.riding.get(ride.getKey()).departure()) {
                return false;
            }
        }
        return true;
    }
}
