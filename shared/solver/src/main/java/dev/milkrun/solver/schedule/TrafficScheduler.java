package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Pace;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Vehicle;
import java.util.Set;

/**
 * The scheduler of a problem whose drives depend on the hour. The best choices then depend on the start as well, so it
 * finds them for a few likely starts, its seeds, and lets the timetable move the start of each.
 */
final class TrafficScheduler extends Scheduler {
    /** How many more seeds a thorough scheduler spreads over the range of starts. */
    private static final int SPREAD = 16;

    private final TrafficChoiceSearch search = new TrafficChoiceSearch(this);
    private final SkippedBreaks skipped = new SkippedBreaks();
    private final TrafficTimetable timetable;
    private final boolean thorough;
    /** For each position, until when a ride limit holds back its pickup. */
    private long[] holds = new long[0];

    TrafficScheduler(Instance instance, Set<Waiver> waived, boolean thorough, Effort effort) {
        super(instance, waived, effort);
        this.thorough = thorough;
        timetable = new TrafficTimetable(instance.weights, thorough, effort);
    }

    @Override
    void proposeChoices() {
        if (timeRelaxation() == INFEASIBLE) {
            return;
        }
        long first = timetable.firstStart();
        long last = timetable.lastStart();
        long soonestEnd = timetable.soonestEnd();
        long relaxed = timetable.timing.start;
        long allowingForBreaks = relaxed;
        for (RouteBreak pause : breaks) {
            allowingForBreaks = Math.max(first, allowingForBreaks - pause.length());
        }
        propose(allowingForBreaks);
        boolean doubtful = thorough || instance.isSmall() || best().cost == INFEASIBLE;
        boolean couldEndBeforeBreak = breaksTaken() > 0 && soonestEnd <= breaks[breaksTaken() - 1].due();
        if (first < allowingForBreaks && (doubtful || couldEndBeforeBreak)) {
            propose(first);
        }
        if (relaxed > allowingForBreaks && doubtful) {
            propose(relaxed);
        }
        if (thorough && last > first) {
            for (int seed = 1; seed <= SPREAD; seed++) {
                propose(first + (last - first) * seed / SPREAD);
            }
            propose(best().cost == INFEASIBLE ? first : best().start);
        }
    }

    /** With no breaks, and no gaps between windows. What fails so fails in any case, and what works suggests a start. */
    private double timeRelaxation() {
        choices.clear(sequence.size, ScheduleChoices.HULL);
        layOut(outbound);
        pace();
        double cost = timetable.solve(choices.seed);
        if (cost == INFEASIBLE) {
            return cost;
        }
        if (sequence.size > holds.length) {
            holds = new long[2 * sequence.size];
        }
        for (int at = 0; at < sequence.size; at++) {
            holds[at] = timetable.heldUntil(eventOf(at));
        }
        return cost;
    }

    private void propose(long seed) {
        choices.seed = seed;
        offer(search.run(seed, holds));
    }

    @Override
    double time() {
        int taken = choices.breaksBefore[sequence.size - 1];
        skipped.after(taken, breaks);
        layOut(Math.min(outbound, skipped.endBy));
        pace();
        timetable.limitDriving(maxDriving, skipped);
        return timetable.solve(choices.seed);
    }

    /** Tells the timetable the pace on the way to each event, and how much of that way is the unscaled delay. */
    private void pace() {
        Vehicle vehicle = sequence.vehicle;
        for (int at = 1; at < sequence.size; at++) {
            Pace pace = vehicle.paces.of(sequence.nodes[at - 1], sequence.nodes[at]);
            long scaled = LegMatrix.millis(sequence.legs[at - 1]);
            for (int event = eventOf(at - 1) + 1; event <= eventOf(at); event++) {
                scaled -= timetable.pace(event, pace, scaled);
            }
        }
    }

    @Override
    Timetable timetable() {
        return timetable;
    }

    @Override
    long spotOf(int pause, int position, ItineraryWriter written) {
        return choices.firstSpots[pause];
    }
}
