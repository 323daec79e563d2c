package dev.milkrun.solver.oracle;

import dev.milkrun.model.Plan;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.solver.Draft;
import dev.milkrun.solver.Outcome;
import dev.milkrun.solver.SearchSchedule;
import dev.milkrun.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A sample, and what the solver makes of it in a fixed number of iterations. */
public record Trial(Sample sample, Outcome outcome) {
    public static Trial of(Sample sample, long iterations, long searchSeed) {
        Solver solver = Solver.of(sample.problem(), sample.travel());
        SearchSchedule schedule = SearchSchedule.of(
                sample.problem(), new SearchSettings(null, iterations, searchSeed, null), 1, Duration.ZERO);
        List<Draft> drafts = List.of();
        for (int round = 0; round < schedule.rounds(); round++) {
            List<Draft> previous = drafts;
            drafts = new ArrayList<>();
            for (int restart = 0; restart < schedule.restarts(); restart++) {
                drafts.add(solver.restart(schedule, round, restart, previous, schedule.roundTime(), () -> false));
            }
        }
        return new Trial(sample, solver.finish(drafts));
    }

    public Plan plan() {
        return outcome.plan();
    }

    public Score score() {
        return Score.of(sample, plan());
    }

    /** The rows of the orders that a solved plan leaves out, by index into the problem's orders. */
    Map<Integer, Plan.Unassigned> leftOut() {
        int depots = sample.problem().depots().size();
        Map<Integer, Plan.Unassigned> rows = new TreeMap<>();
        plan().unassigned().stream()
                .filter(left -> plan().succeeded() && left.place() >= depots)
                .forEach(left -> rows.put(left.place() - depots, left));
        return rows;
    }

    String describe(String title) {
        return Dump.of(title, sample, plan())
                + outcome.messages().stream()
                        .map(message -> "  " + message.description() + "\n")
                        .collect(Collectors.joining());
    }
}
