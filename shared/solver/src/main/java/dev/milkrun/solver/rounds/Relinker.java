package dev.milkrun.solver.rounds;

import static dev.milkrun.solver.rounds.Links.DEPOT;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gives stops of a working plan the links that they have in another, and lays out the routes that come of it. */
final class Relinker {
    private final WorkingSolution solution;
    private final Vehicle[] fleet;
    private final Links own;
    private final Links donor;

    /** The stops whose links onward are the donor's. */
    private final BitSet switched = new BitSet();

    Relinker(WorkingSolution solution, Links own, Links donor) {
        this.solution = solution;
        this.own = own;
        this.donor = donor;
        fleet = solution.instance.vehicles;
    }

    /** Switches whole cycles of links, and keeps the outcome only if it is feasible and cheaper. */
    boolean switchIfCheaper(List<Integer> stops) {
        stops.forEach(switched::set);
        boolean kept = rebuild(stops) && solution.editsAreFeasible() && solution.change(solution.strictPenalties()) < 0;
        if (kept) {
            solution.commit();
        } else {
            solution.rollback();
            stops.forEach(switched::clear);
        }
        return kept;
    }

    /** Returns false when the links do not make whole routes for the vehicles at hand. */
    private boolean rebuild(List<Integer> stops) {
        Set<Integer> gainedLink = new HashSet<>();
        stops.forEach(stop -> gainedLink.add(donor.next[stop]));
        gainedLink.remove(DEPOT);
        SortedMap<Integer, Integer> firstStops = new TreeMap<>();
        Stream.concat(stops.stream(), gainedLink.stream())
                .forEach(stop -> firstStops.computeIfAbsent(solution.vehicleOf(Links.jobOf(stop)), this::firstStopOf));
        firstStops.replaceAll((vehicle, stop) -> gainedLink.contains(stop) ? DEPOT : stop);
        for (int stop : stops) {
            int next = own.next[stop];
            if (next != DEPOT && !gainedLink.contains(next) && !startRouteAt(next, firstStops)) {
                return false;
            }
        }
        int leftOut = solution.unassigned.orders();
        for (Map.Entry<Integer, Integer> first : firstStops.entrySet()) {
            if (!layOut(fleet[first.getKey()], first.getValue())) {
                return false;
            }
        }
        return solution.unassigned.orders() == leftOut;
    }

    private int firstStopOf(int vehicle) {
        Node[] nodes = solution.route(vehicle).sequence.nodes;
        return Links.stopOf(
                Arrays.stream(nodes).filter(Node::isOrder).findFirst().orElseThrow());
    }

    /** On a vehicle like the donor's, which has lost its own first stop or is idle. */
    private boolean startRouteAt(int stop, SortedMap<Integer, Integer> firstStops) {
        Optional<Integer> free = Stream.concat(
                        firstStops.keySet().stream(),
                        Arrays.stream(solution.idle().toArray()).boxed())
                .filter(vehicle -> fleet[vehicle].type == donor.vehicleOf(stop).type)
                .filter(vehicle -> firstStops.getOrDefault(vehicle, DEPOT) == DEPOT)
                .findFirst();
        free.ifPresent(vehicle -> firstStops.put(vehicle, stop));
        return free.isPresent();
    }

    /** Returns false if it would part a pair, or lose a pinned renewal. */
    private boolean layOut(Vehicle vehicle, int first) {
        List<Node> route = new ArrayList<>(List.of(vehicle.start()));
        for (int stop = first; stop != DEPOT; ) {
            Links links = switched.get(stop) ? donor : own;
            links.append(stop, vehicle, route);
            stop = links.next[stop];
        }
        route.add(vehicle.end());
        solution.evaluator.effort.spend(10L * route.size());
        if (vehicle.hasPinnedRenewals() || !keepsPairs(route)) {
            return false;
        }
        solution.replace(vehicle.index, route.toArray(Node[]::new), route.size());
        solution.refresh(vehicle.index);
        return true;
    }

    private static boolean keepsPairs(List<Node> route) {
        Set<Integer> aboard = new HashSet<>();
        for (Node node : route) {
            if (node.kind == Node.Kind.PAIR_FIRST) {
                aboard.add(node.job);
            } else if (node.kind == Node.Kind.PAIR_SECOND && !aboard.remove(node.job)) {
                return false;
            }
        }
        return aboard.isEmpty();
    }
}
