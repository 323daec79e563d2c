package dev.milkrun.solver.explain;

import dev.milkrun.model.Depot;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Underway;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.rules.RouteRules;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.schedule.Scheduler;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Times a sequence that breaks rules, for a person to look at. It keeps the windows and the breaks if it can. */
final class LenientScheduler {
    private static final Set<Scheduler.Waiver> ALL = EnumSet.allOf(Scheduler.Waiver.class);
    private static final Set<Scheduler.Waiver> ALL_BUT_BREAKS =
            EnumSet.complementOf(EnumSet.of(Scheduler.Waiver.BREAKS));

    private final Rules strict;
    private final Rules neverTooLate;

    LenientScheduler(Rules strict, Travel travel, Map<Integer, Underway> underway) {
        this.strict = strict;
        neverTooLate = new Rules(new Instance(withoutDeadlines(strict.instance.problem), travel, underway, false));
    }

    /** Empty if some leg has no path. */
    Optional<Itinerary> itinerary(Sequence sequence) {
        return schedule(strict, sequence, ALL_BUT_BREAKS)
                .or(() -> schedule(neverTooLate, translated(sequence), ALL_BUT_BREAKS))
                .or(() -> schedule(neverTooLate, translated(sequence), ALL));
    }

    private static Optional<Itinerary> schedule(Rules rules, Sequence sequence, Set<Scheduler.Waiver> waived) {
        RouteRules watching = rules.watch(sequence);
        watching.summarise();
        Scheduler scheduler = Scheduler.of(rules.instance, waived, false, Effort.unlimited());
        return Double.isFinite(scheduler.price(sequence, watching))
                ? Optional.of(scheduler.itinerary())
                : Optional.empty();
    }

    /** Both instances number their orders' nodes alike, but depots that never close can make more vehicles. */
    private Sequence translated(Sequence sequence) {
        Instance instance = neverTooLate.instance;
        Vehicle vehicle = instance.vehicles[
                instance.vehicleOfRoute(sequence.vehicle.routeIndex).orElseThrow()];
        Node[] nodes = sequence.toArray();
        for (int at = 1; at < nodes.length - 1; at++) {
            nodes[at] = nodes[at].isOrder() ? instance.nodes[nodes[at].id] : vehicle.renewalAt(nodes[at].place);
        }
        Sequence translated = new Sequence(vehicle);
        translated.set(vehicle, nodes, nodes.length);
        return translated;
    }

    private static Problem withoutDeadlines(Problem problem) {
        return new Problem(
                problem.depots().stream().map(LenientScheduler::neverClosing).toList(),
                problem.orders().stream().map(LenientScheduler::withSoftWindows).toList(),
                problem.routes(),
                problem.pairs(),
                problem.barriers(),
                problem.penalties(),
                problem.locating(),
                problem.units(),
                problem.goodsConflicts(),
                problem.congestion(),
                problem.spellings(),
                problem.replanning());
    }

    private static Depot neverClosing(Depot depot) {
        List<TimeWindow> hours = depot.windows().stream()
                .limit(1)
                .map(first -> TimeWindow.hard(first.opens(), null))
                .toList();
        return new Depot(depot.name(), depot.description(), depot.site(), hours);
    }

    private static Order withSoftWindows(Order order) {
        return order.toBuilder()
                .windows(order.windows().stream()
                        .map(window -> new TimeWindow(window.opens(), window.closes(), null))
                        .toList())
                .build();
    }
}
