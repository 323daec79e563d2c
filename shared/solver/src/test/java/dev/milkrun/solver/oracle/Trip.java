package dev.milkrun.solver.oracle;

import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Problem;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the rules on goods need to know of the trip under way.
 *
 * @param seen the kinds that have been aboard at any time in it, all of which a later delivery has ridden with
 * @param collected the kinds of its pickups so far, with "" for those of no kind
 * @param released the last release time that was past when it was loaded
 * @param awaiting whether the vehicle waited for goods that it has yet to deliver
 */
record Trip(Set<String> seen, Set<String> collected, int released, boolean awaiting) {
    /** Empty if the order's goods would meet an enemy, or were not yet there to be loaded. */
    Optional<Trip> serving(Errand errand, Set<String> ofPairs, Problem problem) {
        String goods = goodsOf(errand, problem);
        boolean delivers = errand.pair() == null && errand.order().delivers();
        boolean collects = errand.pair() == null && errand.order().collects();
        if (errand.release() > released
                || (delivers && meets(goods, seen, problem))
                || ((collects || errand.boards())
                        && (meets(goods, collected, problem) || meets(goods, ofPairs, problem)))) {
            return Optional.empty();
        }
        return Optional.of(new Trip(
                goods.isEmpty() ? seen : with(seen, goods),
                collects ? with(collected, goods) : collected,
                released,
                awaiting && errand.release() != released));
    }

    static String goodsOf(Errand errand, Problem problem) {
        if (errand.pair() == null) {
            return errand.order().goods();
        }
        String first = problem.orders().get(errand.pair().first()).goods();
        return first.isEmpty() ? problem.orders().get(errand.pair().second()).goods() : first;
    }

    private static boolean meets(String goods, Set<String> others, Problem problem) {
        return others.stream()
                .anyMatch(other -> problem.goodsConflicts().contains(new GoodsConflict(goods, other))
                        || problem.goodsConflicts().contains(new GoodsConflict(other, goods)));
    }

    private static Set<String> with(Set<String> kinds, String goods) {
        return Stream.concat(kinds.stream(), Stream.of(goods)).collect(Collectors.toSet());
    }
}
