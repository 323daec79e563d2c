package dev.milkrun.solver.rounds;

import static dev.milkrun.solver.rounds.Links.ABSENT;
import static dev.milkrun.solver.rounds.Links.DEPOT;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Improves a feasible plan with the links of another. Where two plans differ, their links fall into cycles that take turns
 * between them, and any cycle can be switched to the other plan without the rest (Nagata, Bräysy and Dullaert, 2010,
 * doi:10.1016/j.cor.2009.06.022). Each that pays is switched, alone or with one other.
 */
final class EdgeAssembly {
    /**
     * @param stops those whose link onward it changes
     * @param dearer what it adds to the driving and fixed costs
     */
    private record Cycle(List<Integer> stops, double dearer, BitSet vehicles) {}

    private final Effort effort;
    private final Links own;
    private final Links donor;
    private final Relinker relinker;

    EdgeAssembly(WorkingSolution solution, RouteSet other) {
        effort = solution.evaluator.effort;
        own = new Links(solution.instance, solution.snapshot(), solution.vehicles);
        donor = new Links(solution.instance, other, solution.vehicles);
        relinker = new Relinker(solution, own, donor);
    }

    void run() {
        List<Cycle> left = new ArrayList<>();
        for (Cycle cycle : cycles()) {
            if (cycle.dearer() >= 0 || effort.isOver() || !relinker.switchIfCheaper(cycle.stops())) {
                left.add(cycle);
            }
        }
        while (!left.isEmpty()) {
            switchWithAnother(left.remove(0), left);
        }
    }

    /** A second cycle through one of the same routes may give back the room or the time that the first takes. */
    private void switchWithAnother(Cycle cycle, List<Cycle> others) {
        for (int at = 0; at < others.size() && cycle.dearer() + others.get(at).dearer() < 0 && !effort.isOver(); at++) {
            Cycle other = others.get(at);
            effort.spend(1);
            if (cycle.vehicles().intersects(other.vehicles())
                    && relinker.switchIfCheaper(Stream.concat(cycle.stops().stream(), other.stops().stream())
                            .toList())) {
                others.remove(at);
                return;
            }
        }
    }

    /** The cheapest first. Those that have an order which only one plan serves are left out. */
    private List<Cycle> cycles() {
        List<Cycle> cycles = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int stop = 0; stop < own.next.length; stop++) {
            if (own.next[stop] != donor.next[stop] && !seen.get(stop)) {
                List<Integer> stops = new ArrayList<>(List.of(stop));
                seen.set(stop);
                follow(stop, own, donor, seen, stops);
                follow(stop, donor, own, seen, stops);
                if (stops.stream().allMatch(this::isServedByBoth)) {
                    cycles.add(cycleOf(stops));
                }
            }
        }
        cycles.sort(Comparator.comparingDouble(Cycle::dearer));
        return cycles;
    }

    /** Goes forward along one plan's link and back along the other's, until it comes round or reaches a depot. */
    private static void follow(int from, Links forward, Links back, BitSet seen, List<Integer> stops) {
        for (int stop = from; forward.next[stop] >= 0; stops.add(stop)) {
            stop = back.previous[forward.next[stop]];
            if (stop < 0 || seen.get(stop)) {
                return;
            }
            seen.set(stop);
        }
    }

    private boolean isServedByBoth(int stop) {
        return own.next[stop] != ABSENT
                && donor.next[stop] != ABSENT
                && (own.next[stop] == DEPOT || donor.next[own.next[stop]] != ABSENT)
                && (donor.next[stop] == DEPOT || own.next[donor.next[stop]] != ABSENT);
    }

    private Cycle cycleOf(List<Integer> stops) {
        double dearer = 0;
        BitSet vehicles = new BitSet();
        for (int stop : stops) {
            dearer += costOfLink(stop, donor, own) - costOfLink(stop, own, donor);
            vehicles.set(own.vehicleOf(stop).index);
        }
        return new Cycle(stops, dearer, vehicles);
    }

    /** A link spares the start of a route, if the other plan starts one where it leads. */
    private static double costOfLink(int stop, Links plan, Links other) {
        int next = plan.next[stop];
        return plan.costAfter(stop) - (next != DEPOT && other.previous[next] == DEPOT ? other.costOfStarting(next) : 0);
    }
}
