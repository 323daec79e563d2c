package dev.milkrun.esri.files;

import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which of several sheets holds the orders, when no name says so.
 *
 * @param others those that hold something too
 */
record OrdersChoice(Tab tab, Grid grid, List<Tab> others) {
    private static final Predicate<String> IS_HEADER = new Headers(Table.ORDERS)::recognises;

    /**
     * The sheet that is asked for, or else the visible one with the most known headers. Empty if all are blank.
     *
     * @param asked a sheet's title, or nothing
     */
    static Optional<OrdersChoice> among(List<Tab> tabs, String asked) {
        List<Tab> filled = new ArrayList<>();
        Optional<Tab> wanted = tabs.stream()
                .filter(tab -> Spelling.fold(tab.title()).equals(Spelling.fold(asked)))
                .findFirst();
        OrdersChoice best =
                wanted.map(tab -> new OrdersChoice(tab, tab.grid(), filled)).orElse(null);
        for (Tab tab : tabs) {
            if (tab.hidden() || wanted.equals(Optional.of(tab))) {
                continue;
            }
            Grid grid = wanted.isPresent() ? null : tab.grid();
            if (grid == null || !grid.lines().isEmpty()) {
                filled.add(tab);
            }
            if (grid != null && !grid.lines().isEmpty() && (best == null || score(grid) > score(best.grid()))) {
                best = new OrdersChoice(tab, grid, filled);
            }
        }
        if (best != null) {
            filled.remove(best.tab());
        }
        return Optional.ofNullable(best);
    }

    private static int score(Grid grid) {
        return grid.headerScore(IS_HEADER);
    }

    boolean hasKnownHeaders() {
        return score(grid) > 0;
    }

    /** The titles of the sheets that a user could choose between, the chosen one first. */
    List<String> titles() {
        return Stream.concat(Stream.of(tab), others.stream()).map(Tab::title).toList();
    }
}
