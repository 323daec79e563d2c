package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import java.util.List;

/** What the search assigns as a whole: one order, or a pair. */
public final class Job {
    /**
     * One of the job's orders.
     *
     * @param ways its nodes: two when the vehicle must choose a direction, else one
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
    public record Call(Order order, Node[] ways) {
        public Node node() {
            return ways[0];
        }
    }

    public final int index;

    /** The order, or the pair's first and second. */
    public final Call[] calls;

    public final double revenue;

    /** The route that it is pinned to, or {@link Node#NONE}. */
    public final int pinnedRoute;

    /** The route may not start before this. */
    public final long inbound;

    /** The route must have ended by this. */
    public final long outbound;

    /** The longest ride from the pair's first to its second. */
    public final long maxRide;

    /** Its goods, in mean orders. */
    public final double bulk;

    private final Node lead;

    Job(int index, List<Call> calls, TimeBase clock, long maxRide, double bulk) {
        this.index = index;
        this.calls = calls.toArray(Call[]::new);
        this.maxRide = maxRide;
        this.bulk = bulk;
        lead = calls.get(0).node();
        double earned = 0;
        int pinned = Node.NONE;
        long goodsIn = -Window.NEVER;
        long goodsOut = Window.NEVER;
        for (Call call : calls) {
            Order order = call.order();
            Preassignment preassignment = order.preassignment();
            earned += order.revenue();
            pinned = preassignment != null && order.rule().pins() ? preassignment.route() : pinned;
            goodsIn = Math.max(goodsIn, clock.at(order.inbound(), -Window.NEVER));
            goodsOut = Math.min(goodsOut, clock.at(order.outbound(), Window.NEVER));
        }
        revenue = earned;
        pinnedRoute = pinned;
        inbound = goodsIn;
        outbound = goodsOut;
    }

    public boolean isPair() {
        return calls.length == 2;
    }

    /** Whether a pair's anchors or pins ask for something other than one route with the first before the second. */
    public boolean contradictsItself() {
        if (!isPair()) {
            return false;
        }
        Order first = calls[0].order();
        Order second = calls[1].order();
        Preassignment firstPin = first.rule().pins() ? first.preassignment() : null;
        int secondRank = calls[1].node().rank;
        return first.rule() == AssignmentRule.ANCHOR_LAST
                || second.rule() == AssignmentRule.ANCHOR_FIRST
                || (firstPin != null && firstPin.route() != pinnedRoute)
                || (secondRank > 0 && secondRank < lead().rank);
    }

    public boolean isAnchored() {
        for (Call call : calls) {
            if (call.order().rule() == AssignmentRule.ANCHOR_FIRST
                    || call.order().rule() == AssignmentRule.ANCHOR_LAST) {
                return true;
            }
        }
        return false;
    }

    public boolean isPinned() {
        return pinnedRoute != Node.NONE;
    }

    /** Stands for the job wherever one place will do. */
    public Node lead() {
        return lead;
    }

    public Call callOf(Node node) {
        return calls[node.kind == Node.Kind.PAIR_SECOND ? 1 : 0];
    }
}
