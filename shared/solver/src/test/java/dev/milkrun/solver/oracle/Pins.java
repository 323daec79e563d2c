package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What assignment rules and preassigned sequences ask of one route. Sets of orders are bit masks. */
final class Pins {
    private final Problem problem;
    private final int route;
    private final long pinned;
    private final long sequenced;
    private final long anchoredLast;

    Pins(Problem problem, int route) {
        this.problem = problem;
        this.route = route;
        pinned = maskOf(order -> order.rule().pins() && order.preassignment().route() == route);
        sequenced = pinned
                & maskOf(order -> order.rule() == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE
                        && order.preassignment().sequence() != null);
        anchoredLast = maskOf(order -> order.rule() == AssignmentRule.ANCHOR_LAST);
    }

    long pinned() {
        return pinned;
    }

    boolean allowsNext(long served, int index) {
        Order order = problem.orders().get(index);
        if ((served & anchoredLast) != 0) {
            return false;
        }
        return switch (order.rule()) {
            case EXCLUDE -> false;
            case OVERRIDE, ANCHOR_LAST -> true;
            case ANCHOR_FIRST -> served == 0;
            case PRESERVE_ROUTE, PRESERVE_ROUTE_AND_SEQUENCE ->
                order.preassignment().route() == route
                        && (!keepsSequence(index)
                                || isTurnOf(served, order.preassignment().sequence()));
        };
    }

    boolean keepsSequence(int order) {
        return (sequenced >> order & 1) == 1;
    }

    /** Whether just those sequenced orders are served that come before this sequence. Null is any time. */
    boolean isTurnOf(long served, @Nullable Integer sequence) {
        for (long left = sequence == null ? 0 : sequenced; left != 0; left &= left - 1) {
            int order = Long.numberOfTrailingZeros(left);
            boolean isServed = (served >> order & 1) == 1;
            if (isServed != (problem.orders().get(order).preassignment().sequence() < sequence)) {
                return false;
            }
        }
        return true;
    }

    /** The depots of the preassigned renewals whose turn it is. */
    List<Integer> renewalsDue(long served) {
        return problem.routes().get(route).renewals().stream()
                .flatMap(renewal -> renewal.sequences().stream()
                        .filter(sequence -> sequenced != 0 && isTurnOf(served, sequence))
                        .map(sequence -> renewal.depot()))
                .toList();
    }

    private long maskOf(Predicate<Order> test) {
        return IntStream.range(0, problem.orders().size())
                .filter(order -> test.test(problem.orders().get(order)))
                .mapToLong(order -> 1L << order)
                .sum();
    }
}
