package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.RouteBreak;
import java.util.Arrays;
import java.util.Set;

/** The scheduler of a problem whose drives take the same time at any hour. */
final class FixedScheduler extends Scheduler {
    private final ChoiceSearch search = new ChoiceSearch(this);
    private final SkippedBreaks skipped = new SkippedBreaks();
    private final FixedTimetable timetable;

    FixedScheduler(Instance instance, Set<Waiver> waived, Effort effort) {
        super(instance, waived, effort);
        timetable = new FixedTimetable(instance.weights);
    }

    @Override
    void proposeChoices() {
        offer(search.run());
    }

    @Override
    double time() {
        skipped.after(choices.breaksBefore[sequence.size - 1], breaks);
        if (breaks.length > 0 && !BreakSpots.find(sequence, breaks, skipped, choices)) {
            return INFEASIBLE;
        }
        layOut(Math.min(outbound, skipped.endBy));
        return timetable.solve();
    }

    @Override
    Timetable timetable() {
        return timetable;
    }

    /** A window break is taken as its window opens. Another is put off, unless that would delay a window break. */
    @Override
    long spotOf(int pause, int position, ItineraryWriter written) {
        long first = Math.max(written.driven, choices.firstSpots[pause]);
        long last = choices.lastSpots[pause];
        if (breaks[pause].byWindow()) {
            return Math.max(
                    first,
                    Math.min(last, written.driven + breaks[pause].window().opens() - written.clock));
        }
        boolean windowFollows =
                Arrays.stream(breaks, pause, choices.breaksBefore[position]).anyMatch(RouteBreak::byWindow);
        return windowFollows ? first : Math.min(last, written.drivenAtBreak + breaks[pause].maxDriving());
    }
}
