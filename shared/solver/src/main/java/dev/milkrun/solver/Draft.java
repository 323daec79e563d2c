package dev.milkrun.solver;

import java.util.List;

/**
 * A restart's best plan, as plain data that can be stored between rounds.
 *
 * @param tours the routes that the restart worked on
 * @param settled whether further rounds are unlikely to gain anything
 */
public record Draft(List<DraftTour> tours, long iterations, boolean settled) {
    /** One route's stops, in the solver's own numbering. */
    public record DraftTour(int route, List<Integer> stops) {}
}
