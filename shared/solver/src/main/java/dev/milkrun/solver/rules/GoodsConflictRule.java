package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Order;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goods that conflict are never aboard together. Each kind that a conflict names is a bit, and the summary holds the
 * kinds aboard on each leg. A violation is the number of legs with a conflict.
 */
final class GoodsConflictRule implements RouteRule {
    /**
     * What a job carries.
     *
     * @param kind one bit, or none
     * @param enemies the kinds that may not ride with it
     */
    private record Cargo(long kind, long enemies, boolean delivered, boolean collected) {}

    private final Sequence route;
    private final List<String> names;
    /** By job, and by kind's bit. */
    private final Cargo[] cargo;

    private final long[] enemies;

    /** For each leg, the kinds still to be delivered in its trip, those picked up in it, and those of the pairs aboard. */
    private long[] undelivered = new long[0];

    private long[] collected = new long[0];
    private long[] paired = new long[0];
    private final int[] pairsAboard = new int[GoodsConflict.MAX_KINDS];
    private int conflicts;

    private GoodsConflictRule(List<String> names, long[] enemies, Cargo[] cargo, Sequence route) {
        this.names = names;
        this.enemies = enemies;
        this.cargo = cargo;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        List<GoodsConflict> conflicts = instance.problem.goodsConflicts();
        if (conflicts.isEmpty()) {
            return Optional.empty();
        }
        List<String> kinds = conflicts.stream()
                .flatMap(conflict -> Stream.of(conflict.first(), conflict.second()))
                .distinct()
                .toList();
        long[] enemies = new long[kinds.size()];
        for (GoodsConflict conflict : conflicts) {
            enemies[kinds.indexOf(conflict.first())] |= 1L << kinds.indexOf(conflict.second());
            enemies[kinds.indexOf(conflict.second())] |= 1L << kinds.indexOf(conflict.first());
        }
        Cargo[] cargo = Arrays.stream(instance.jobs)
                .map(job -> cargoOf(job, kinds, enemies))
                .toArray(Cargo[]::new);
        List<String> names = kinds.stream().map(instance.problem::spelling).toList();
        return Optional.of(route -> new GoodsConflictRule(names, enemies, cargo, route));
    }

    /** Either order of a pair may name its goods. */
    private static Cargo cargoOf(Job job, List<String> kinds, long[] enemies) {
        Order order = job.calls[0].order();
        int bit = kinds.indexOf(
                order.goods().isEmpty()
                        ? job.calls[job.calls.length - 1].order().goods()
                        : order.goods());
        return bit < 0
                ? new Cargo(0, 0, false, false)
                : new Cargo(
                        1L << bit, enemies[bit], !job.isPair() && order.delivers(), !job.isPair() && order.collects());
    }

    @Override
    public void summarise() {
        int lastLeg = route.size - 2;
        if (route.size > paired.length) {
            undelivered = new long[2 * route.size];
            collected = new long[2 * route.size];
            paired = new long[2 * route.size];
        }
        for (int leg = lastLeg; leg >= 0; leg--) {
            Node next = route.nodes[leg + 1];
            undelivered[leg] = !next.isOrder()
                    ? 0
                    : undelivered[leg + 1] | (cargo[next.job].delivered() ? cargo[next.job].kind() : 0);
        }
        for (int leg = 1; leg <= lastLeg; leg++) {
            Node left = route.nodes[leg];
            collected[leg] = !left.isOrder()
                    ? 0
                    : collected[leg - 1] | (cargo[left.job].collected() ? cargo[left.job].kind() : 0);
            paired[leg] = pairedAfter(left, paired[leg - 1]);
        }
        conflicts = 0;
        for (int leg = 0; leg <= lastLeg; leg++) {
            conflicts += firstInConflict(aboard(leg)) < 0 ? 0 : 1;
        }
    }

    private long pairedAfter(Node node, long before) {
        long kind =
                node.kind == Node.Kind.PAIR_FIRST || node.kind == Node.Kind.PAIR_SECOND ? cargo[node.job].kind() : 0;
        if (kind == 0) {
            return before;
        }
        int bit = Long.numberOfTrailingZeros(kind);
        pairsAboard[bit] += node.kind == Node.Kind.PAIR_FIRST ? 1 : -1;
        return pairsAboard[bit] > 0 ? before | kind : before & ~kind;
    }

    private long aboard(int leg) {
        return undelivered[leg] | collected[leg] | paired[leg];
    }

    /** The bit of a kind that conflicts with another of these; -1 if there is none. */
    private int firstInConflict(long kinds) {
        for (long left = kinds; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            if ((enemies[bit] & kinds) != 0) {
                return bit;
            }
        }
        return -1;
    }

    /** Counts the legs on which the job would meet an enemy. */
    @Override
    public double bound(Insertion insertion, double price) {
        Cargo own = cargo[insertion.order().job];
        int first = insertion.after(0);
        int last = insertion.after(insertion.count() - 1);
        if (own.delivered() && !insertion.renewsFirst()) {
            first = route.tripStart(first);
        }
        while (own.collected() && !insertion.renewsAfter() && route.nodes[last + 1].isOrder()) {
            last++;
        }
        int met = 0;
        for (int leg = first; leg <= last; leg++) {
            // A new renewal takes off what was picked up before it, and puts on what is delivered after it.
            long others = paired[leg]
                    | (insertion.renewsFirst() ? 0 : collected[leg])
                    | (insertion.renewsAfter() ? 0 : undelivered[leg]);
            met += (others & own.enemies()) == 0 ? 0 : 1;
        }
        return met * price;
    }

    @Override
    public double violation() {
        return conflicts;
    }

    @Override
    public void explain(List<Violation> found) {
        IntStream.range(0, route.size - 1)
                .mapToLong(this::aboard)
                .filter(kinds -> firstInConflict(kinds) >= 0)
                .findFirst()
                .ifPresent(kinds -> {
                    int one = firstInConflict(kinds);
                    int other = Long.numberOfTrailingZeros(enemies[one] & kinds);
                    found.add(new Violation(
                            Constraint.CAPACITY,
                            1,
                            "would carry %s and %s together, which goods_conflicts forbids"
                                    .formatted(names.get(one), names.get(other))));
                });
    }
}
