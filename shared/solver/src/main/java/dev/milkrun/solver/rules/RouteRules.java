package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All the {@link RouteRule}s that watch one route, asked as one. */
public final class RouteRules {
    private final Sequence route;
    private final RouteRule[] rules;
    private final RouteRule.Timed[] timed;
    private final @Nullable RouteRule clustering;
    private long[] notBefore = new long[0];
    private double violation;
    private double penalty;

    RouteRules(Sequence route, RouteRule[] rules) {
        this.route = route;
        this.rules = rules;
        timed = Arrays.stream(rules).filter(RouteRule.Timed.class::isInstance).toArray(RouteRule.Timed[]::new);
        clustering = Arrays.stream(rules)
                .filter(ClusteringRule.class::isInstance)
                .findAny()
                .orElse(null);
    }

    public void summarise() {
        violation = 0;
        penalty = 0;
        for (RouteRule rule : rules) {
            rule.summarise();
            violation += rule.violation();
            penalty += rule.penalty();
        }
        holdBack();
    }

    public void summariseAdded(Node order) {
        violation = 0;
        penalty = 0;
        for (RouteRule rule : rules) {
            rule.summariseAdded(order);
            violation += rule.violation();
            penalty += rule.penalty();
        }
        holdBack();
    }

    private void holdBack() {
        if (isTimed()) {
            if (route.size > notBefore.length) {
                notBefore = new long[2 * route.size];
            }
            Arrays.fill(notBefore, 0, route.size, -Window.NEVER);
            for (RouteRule.Timed rule : timed) {
                rule.holdBack(notBefore);
            }
        }
    }

    public double violation() {
        return violation;
    }

    public double penalty() {
        return penalty;
    }

    /** The part of the penalty that shapes routes, and must never pay for one more of them. */
    public double clusteringPenalty() {
        return clustering == null ? 0 : clustering.penalty();
    }

    /** Whether any rule can make the vehicle wait. */
    public boolean isTimed() {
        return timed.length > 0;
    }

    /** The first moment at which the rules let service begin at a position. */
    public long notBefore(int position) {
        return isTimed() ? notBefore[position] : -Window.NEVER;
    }

    public String awaited() {
        return Arrays.stream(timed).map(RouteRule.Timed::awaited).collect(Collectors.joining(" or "));
    }

    public boolean boundsAreExact() {
        return Arrays.stream(rules).allMatch(RouteRule::boundsAreExact);
    }

    public boolean admits(Job job) {
        for (RouteRule rule : rules) {
            if (!rule.admits(job)) {
                return false;
            }
        }
        return true;
    }

    /** Stops adding once the sum reaches {@code enough}. */
    public double bound(Job job, double price, double enough) {
        double sum = 0;
        for (int index = 0; index < rules.length && sum < enough; index++) {
            sum += rules[index].bound(job, price);
        }
        return sum;
    }

    public double bound(Insertion insertion, double price) {
        double sum = 0;
        for (RouteRule rule : rules) {
            sum += rule.bound(insertion, price);
        }
        return sum;
    }

    public int lastDropOff(Insertion pickup, double tolerable) {
        int last = route.size - 2;
        for (RouteRule rule : rules) {
            last = Math.min(last, rule.lastDropOff(pickup, tolerable));
        }
        return last;
    }

    /** Whether anchors and preserved sequences let an order follow a position. */
    public boolean keepsSequence(Node order, int after) {
        for (RouteRule rule : rules) {
            if (rule instanceof SequenceRule sequence) {
                return sequence.mayFollow(order, after);
            }
        }
        return true;
    }

    public void explain(List<Violation> found) {
        Arrays.stream(rules).forEach(rule -> rule.explain(found));
    }

    /** Only what the rules that do not admit a job say of the route. */
    public void explainRefusal(Job job, List<Violation> found) {
        Arrays.stream(rules).filter(rule -> !rule.admits(job)).forEach(rule -> rule.explain(found));
    }
}
