package dev.milkrun.solver;

import java.util.List;

/**
 * A restart's best plan, as plain data that can be stored between rounds.
 *
 * @param tours the whole plan, including the routes that the restart left alone
 * @param share the routes that it worked on; empty when it worked on all
 * @param iterations of this restart alone
 * @param settled whether further rounds are unlikely to gain anything
 */
public record Draft(List<DraftTour> tours, List<Integer> share, long iterations, boolean settled) {
    /** One route's stops. Both are in the solver's own numbering, which follows from the problem. */
    public record DraftTour(int route, List<Integer> stops) {}
}
