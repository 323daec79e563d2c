package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Answers by brute force, for problems whose times lie on the {@link Grid}. It makes two renewals in a row only where
 * one is preassigned.
 */
public final class Oracle {
    /** Some itineraries, and what they are worth. */
    private record Partial(List<Itinerary> itineraries, Score score) {
        Partial with(Partial other) {
            return new Partial(
                    Stream.concat(itineraries.stream(), other.itineraries.stream())
                            .toList(),
                    score.plus(other.score));
        }

        Partial orBetter(Partial other) {
            return other.score.beats(score) ? other : this;
        }
    }

    private static final Partial IDLE = new Partial(List.of(), Score.ZERO);

    private final Sample sample;
    private final Problem problem;
    private final Prices prices;

    public Oracle(Sample sample) {
        this.sample = sample;
        this.problem = sample.problem();
        this.prices = Prices.of(sample);
    }

    /** The best of all plans, for about six orders; empty if the pinned orders cannot all be served. */
    public Optional<Plan> bestPlan() {
        Map<Long, Partial> best = Map.of(0L, IDLE);
        for (int route : includedRoutes()) {
            Map<Long, Partial> before = best;
            Map<Long, Partial> after = new TreeMap<>();
            bestBySubset(route)
                    .forEach((subset, added) -> before.forEach((served, partial) -> {
                        if ((served & subset) == 0) {
                            after.merge(served | subset, partial.with(added), Partial::orBetter);
                        }
                    }));
            best = after;
        }
        return best.values().stream().reduce(Partial::orBetter).map(partial -> toPlan(partial.itineraries()));
    }

    /** The cheapest schedule of these calls in this order, with penalties counted; empty if there is none. */
    public Optional<Itinerary> bestSchedule(int route, List<Call> calls) {
        List<Integer> orders = calls.stream()
                .filter(call -> call.kind() == Stop.Kind.ORDER)
                .map(Call::index)
                .toList();
        Timetabler timetabler = new Timetabler(sample, prices, route, orders);
        Front front = timetabler.starts();
        for (Call call : calls) {
            Front next = timetabler.newFront();
            front.labels().forEach(label -> timetabler.call(label, call, next::add));
            front = next;
        }
        return timetabler.finish(front.labels()).map(end -> end.toItinerary(route));
    }

    /**
     * Some route of the plan, or an idle one, with this order or its pair put in. The other calls keep their order, and
     * a renewal may be added just before or after.
     */
    public Optional<Itinerary> insertion(Plan plan, int order) {
        return includedRoutes().stream()
                .flatMap(route -> Insertions.of(sample, plan, route, order).map(calls -> bestSchedule(route, calls)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** For each set of orders that a route can serve, its cheapest itinerary. */
    private Map<Long, Partial> bestBySubset(int route) {
        List<Integer> orders =
                IntStream.range(0, problem.orders().size()).boxed().toList();
        Timetabler timetabler = new Timetabler(sample, prices, route, orders);
        Map<Long, Partial> best = new TreeMap<>();
        if (new Pins(problem, route).pinned() == 0) {
            best.put(0L, IDLE);
        }
        TreeMap<Long, Front> open = new TreeMap<>(Map.of(0L, timetabler.starts()));
        while (!open.isEmpty()) {
            Map.Entry<Long, Front> subset = open.pollFirstEntry();
            List<Label> labels = withRenewals(timetabler, route, subset.getValue());
            timetabler
                    .finish(labels)
                    .map(end -> end.toItinerary(route))
                    .ifPresent(itinerary -> best.put(
                            subset.getKey(), new Partial(List.of(itinerary), Score.of(sample, prices, itinerary))));
            for (Label label : labels) {
                orders.forEach(order -> timetabler.call(
                        label,
                        Call.order(order),
                        next -> open.computeIfAbsent(next.served, served -> timetabler.newFront())
                                .add(next)));
            }
        }
        return best;
    }

    private List<Label> withRenewals(Timetabler timetabler, int route, Front front) {
        Deque<Label> waiting = new ArrayDeque<>(front.labels());
        while (!waiting.isEmpty()) {
            Label label = waiting.remove();
            for (Renewal renewal : problem.routes().get(route).renewals()) {
                if (!label.justRenewed || label.owed.contains(renewal.depot())) {
                    timetabler.call(label, Call.renewal(renewal.depot()), next -> {
                        if (front.add(next)) {
                            waiting.add(next);
                        }
                    });
                }
            }
        }
        return front.labels();
    }

    private List<Integer> includedRoutes() {
        return IntStream.range(0, problem.routes().size())
                .filter(route -> problem.routes().get(route).included())
                .boxed()
                .toList();
    }

    /** The oracle does not work out why an order is left out, so each gets the same reason. */
    private Plan toPlan(List<Itinerary> itineraries) {
        Set<Call> made = itineraries.stream()
                .flatMap(itinerary -> Call.allOf(itinerary).stream())
                .collect(Collectors.toSet());
        List<Plan.Unassigned> unassigned = IntStream.range(0, problem.orders().size())
                .filter(order -> problem.orders().get(order).rule() != AssignmentRule.EXCLUDE
                        && !made.contains(Call.order(order)))
                .mapToObj(order -> new Plan.Unassigned(
                        problem.placeOfOrder(order),
                        StopStatus.NOT_REACHED,
                        Set.of(Constraint.ORDER_COUNT),
                        "The best plan leaves it out."))
                .toList();
        return new Plan(true, itineraries, unassigned, List.of());
    }
}
