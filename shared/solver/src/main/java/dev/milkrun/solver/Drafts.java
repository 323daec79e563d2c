package dev.milkrun.solver;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.rounds.Crossover;
import dev.milkrun.solver.tour.Layout;
import dev.milkrun.solver.tour.Share;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stores plans as drafts, and makes one plan of a round's drafts. */
final class Drafts {
    private Drafts() {}

    static Draft of(Instance instance, Layout layout, Share share, long iterations, boolean settled) {
        List<Draft.DraftTour> tours = IntStream.range(0, instance.vehicles.length)
                .filter(layout::uses)
                .mapToObj(vehicle -> new Draft.DraftTour(
                        vehicle,
                        Arrays.stream(layout.of(vehicle)).map(node -> node.id).toList()))
                .toList();
        return new Draft(
                tours,
                share.vehicles().size() == instance.vehicles.length ? List.of() : share.vehicles(),
                iterations,
                settled);
    }

    /**
     * Drafts of one share compete, and the winners of different shares are put together. A share whose restarts were
     * all lost stays as it was.
     */
    static Layout merge(Instance instance, List<Draft> drafts) {
        Map<List<Integer>, List<Layout>> byShare = drafts.stream()
                .collect(Collectors.groupingBy(
                        Draft::share,
                        LinkedHashMap::new,
                        Collectors.mapping(draft -> layout(instance, draft), Collectors.toList())));
        Crossover crossover = new Crossover(instance);
        Layout merged = layout(instance, drafts.get(0));
        for (Map.Entry<List<Integer>, List<Layout>> rivals : byShare.entrySet()) {
            List<Integer> share =
                    rivals.getKey().isEmpty() ? Share.whole(instance).vehicles() : rivals.getKey();
            Layout winner = crossover.combine(rivals.getValue(), share);
            merged = merged.with(share.stream().collect(Collectors.toMap(vehicle -> vehicle, winner::of)));
        }
        return merged;
    }

    private static Layout layout(Instance instance, Draft draft) {
        return Layout.empty(instance)
                .with(draft.tours().stream()
                        .collect(Collectors.toMap(
                                Draft.DraftTour::route,
                                tour -> tour.stops().stream()
                                        .map(id -> instance.nodes[id])
                                        .toArray(Node[]::new))));
    }
}
