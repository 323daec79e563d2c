package dev.milkrun.solver;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.rounds.Crossover;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.rules.Rules;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stores plans as drafts, and makes one plan of a round's drafts. */
final class Drafts {
    private Drafts() {}

    static Draft of(Instance instance, RouteSet routes, Subproblem share, long iterations, boolean settled) {
        List<Draft.DraftTour> solution = IntStream.range(0, instance.vehicles.length)
                .filter(routes::uses)
                .mapToObj(vehicle -> new Draft.DraftTour(
                        vehicle,
                        Arrays.stream(routes.of(vehicle)).map(node -> node.id).toList()))
                .toList();
        return new Draft(
                solution,
                share.vehicles().size() == instance.vehicles.length ? List.of() : share.vehicles(),
                iterations,
                settled);
    }

    /**
     * Drafts of one share compete, and the winners of different shares are put together. A share whose restarts were
     * all lost stays as it was.
     */
    static RouteSet merge(Rules rules, List<Draft> drafts) {
        Instance instance = rules.instance;
        Map<List<Integer>, List<RouteSet>> byShare = drafts.stream()
                .collect(Collectors.groupingBy(
                        Draft::share,
                        LinkedHashMap::new,
                        Collectors.mapping(draft -> routes(instance, draft), Collectors.toList())));

        RouteSet merged = routes(instance, drafts.get(0));
        for (Map.Entry<List<Integer>, List<RouteSet>> rivals : byShare.entrySet()) {
            List<Integer> share =
                    rivals.getKey().isEmpty() ? Subproblem.whole(instance).vehicles() : rivals.getKey();
            RouteSet winner = Crossover.of(rules, rivals.getValue(), share);
            merged = merged.with(share.stream().collect(Collectors.toMap(vehicle -> vehicle, winner::of)));
        }
        return merged;
    }

    private static RouteSet routes(Instance instance, Draft draft) {
        return RouteSet.empty(instance)
                .with(draft.tours().stream()
                        .collect(Collectors.toMap(
                                Draft.DraftTour::route,
                                route -> route.stops().stream()
                                        .map(id -> instance.nodes[id])
                                        .toArray(Node[]::new))));
    }
}
