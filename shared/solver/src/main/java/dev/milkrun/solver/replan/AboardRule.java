package dev.milkrun.solver.replan;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Stop;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.rules.Insertion;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.rules.Violation;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A vehicle that is out delivers what it has loaded, before it reloads, and can deliver nothing else until then. */
final class AboardRule implements RouteRule {
    /**
     * Where the goods are.
     *
     * @param carriers by job, the route that has its delivery aboard, or {@link Node#NONE}
     * @param atDepot by job, whether its delivery is yet to be loaded
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
    private record Goods(int[] carriers, boolean[] atDepot) {}

    private final Instance instance;
    private final Map<Integer, History> histories;
    private final Goods goods;
    private final Sequence route;
    private @Nullable History history;
    private int firstRenewal;
    private double violation;

    private AboardRule(Instance instance, Map<Integer, History> histories, Goods goods, Sequence route) {
        this.instance = instance;
        this.histories = histories;
        this.goods = goods;
        this.route = route;
    }

    static Rules.Factory of(Instance instance, Map<Integer, History> histories) {
        Map<Integer, Integer> carriers = new HashMap<>();
        histories.values().stream()
                .filter(History::goesOn)
                .forEach(history -> history.loaded()
                        .forEach(order -> carriers.put(instance.problem.placeOfOrder(order), history.routeIndex())));
        Goods goods = new Goods(new int[instance.jobs.length], new boolean[instance.jobs.length]);
        for (Job job : instance.jobs) {
            goods.carriers()[job.index] = carriers.getOrDefault(job.lead().place, Node.NONE);
            goods.atDepot()[job.index] = goods.carriers()[job.index] == Node.NONE
                    && !job.isPair()
                    && History.needsLoading(job.calls[0].order());
        }
        return route -> new AboardRule(instance, histories, goods, route);
    }

    @Override
    public void summarise() {
        history = histories.get(route.vehicle.routeIndex);
        firstRenewal = 1;
        while (route.nodes[firstRenewal].isOrder()) {
            firstRenewal++;
        }
        violation = 0;
        for (int at = 1; at < route.size - 1; at++) {
            if (route.nodes[at].isOrder()) {
                violation += violationOf(instance.jobs[route.nodes[at].job], at < firstRenewal);
            }
        }
    }

    private double violationOf(Job job, boolean onThisTrip) {
        if (!admits(job)) {
            return FORBIDDEN;
        }
        return (onThisTrip ? needsReloading(job) : goods.carriers()[job.index] != Node.NONE) ? 1 : 0;
    }

    /** A vehicle that is at a depot, or driving to one, can still take on goods that need no waiting for. */
    private boolean needsReloading(Job job) {
        if (history == null || !goods.atDepot()[job.index]) {
            return false;
        }
        Instant release = job.calls[0].order().release();
        return history.last().kind() != Stop.Kind.DEPOT
                || (release != null && release.isAfter(route.vehicle.route.earliestStart()));
    }

    @Override
    public boolean admits(Job job) {
        int carrier = goods.carriers()[job.index];
        return carrier == Node.NONE
                ? route.vehicle.renewals.length > 0 || !needsReloading(job)
                : carrier == route.vehicle.routeIndex;
    }

    @Override
    public double bound(Job job, double price) {
        return admits(job) ? 0 : FORBIDDEN;
    }

    @Override
    public double bound(Insertion insertion, double price) {
        boolean onThisTrip = insertion.after(0) < firstRenewal && !insertion.renewsFirst();
        return violationOf(instance.jobs[insertion.order().job], onThisTrip) > 0 ? price : 0;
    }

    @Override
    public double violation() {
        return violation;
    }

    @Override
    public void explain(List<Violation> found) {
        for (int at = 1; at < route.size - 1; at++) {
            Node node = route.nodes[at];
            if (node.isOrder() && violationOf(instance.jobs[node.job], at < firstRenewal) > 0) {
                found.add(new Violation(Constraint.RENEWAL, 5, complaint(node)));
            }
        }
    }

    private String complaint(Node node) {
        int carrier = goods.carriers()[node.job];
        String name = instance.nameOf(node);
        if (carrier == Node.NONE) {
            return "has left its depot without the goods for " + name;
        }
        return carrier == route.vehicle.routeIndex
                ? "has the goods for %s aboard, and must deliver them before it reloads".formatted(name)
                : "does not have the goods for %s, which are on %s"
                        .formatted(name, instance.problem.routes().get(carrier).name());
    }
}
