package dev.milkrun.solver.route;

import dev.milkrun.model.Itinerary;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.RouteRules;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.schedule.Scheduler;
import java.util.Set;

/** Prices a sequence from nothing, with the rules and the scheduler. It is the slow twin of a route's running summaries. */
public final class RouteEvaluator {
    public final Rules rules;
    public final Effort effort;
    final Scheduler scheduler;

    private final Sequence copy;
    private final RouteRules watching;

    /** See {@link Scheduler#of} for what it is to be thorough. */
    public RouteEvaluator(Rules rules, boolean thorough, Effort effort) {
        this.rules = rules;
        this.effort = effort;
        scheduler = Scheduler.of(rules.instance, Set.of(), thorough, effort);
        copy = new Sequence(rules.instance.vehicles[0]);
        watching = rules.watch(copy);
    }

    /** One that prices as the search does, for as long as it takes. */
    public RouteEvaluator(Rules rules) {
        this(rules, false, Effort.unlimited());
    }

    /** Of all rules but those of time. */
    public double violation(Sequence sequence) {
        effort.spend(2L * sequence.size);
        copy.copy(sequence);
        watching.summarise();
        return sequence.orders == 0 ? 0 : watching.violation();
    }

    /** Cost and penalties, whatever the violation; infinite when it breaks a rule that has no price. */
    public double cost(Sequence sequence) {
        return violation(sequence) == RouteRule.FORBIDDEN ? RouteRule.FORBIDDEN : price(copy, watching);
    }

    /** The cost, or infinity when it breaks any rule. */
    public double feasibleCost(Sequence sequence) {
        return violation(sequence) > 0 ? RouteRule.FORBIDDEN : price(copy, watching);
    }

    /** The schedule of a feasible sequence. */
    public Itinerary itinerary(Sequence sequence) {
        cost(sequence);
        return scheduler.itinerary();
    }

    /** Whether a rule can make the vehicle wait, so that a renewal may pay although no rule calls for it. */
    public boolean hasTimedRules() {
        return watching.isTimed();
    }

    double price(Sequence sequence, RouteRules summarised) {
        return sequence.orders == 0
                ? 0
                : sequence.vehicle.rates.ofDistance(sequence.ticks)
                        + scheduler.price(sequence, summarised)
                        + summarised.penalty();
    }
}
