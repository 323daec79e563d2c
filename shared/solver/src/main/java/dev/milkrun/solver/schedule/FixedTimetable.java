package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.ObjectiveWeights;
import dev.milkrun.solver.instance.Window;

/**
 * Times a chain whose drives are fixed.
 *
 * <p>Whatever the start {@code s}, event {@code e} begins at {@code max(s + busy[e], earliest[e])}. One pass finds both
 * terms. The cost is then piecewise linear in {@code s}, so the best start is one of a few corners.
 */
final class FixedTimetable extends Timetable {
    private final LateBoarding lateBoarding = new LateBoarding(this);
    private final Timing byRides = new Timing();

    /** The driving and service before each event. */
    private long[] busy = new long[0];
    /** When each event begins if the route starts as early as it may. */
    private long[] earliest = new long[0];
    /** When each begins in the solved chain, but only where {@link #boardsLate} says that the formula does not hold. */
    private long[] times = new long[0];

    private long[] trial = new long[0];
    private boolean boardsLate;

    /** The events that can be late. */
    private int softCount;

    private int[] softEvents = new int[0];
    private long latestStart;
    /** The range of starts that is worth trying. */
    private long first;

    private long last;

    FixedTimetable(ObjectiveWeights weights) {
        super(weights);
    }

    @Override
    void grow(int room) {
        super.grow(room);
        busy = new long[room];
        earliest = new long[room];
        times = new long[room];
        trial = new long[room];
        softEvents = new int[room];
    }

    /** The least cost of time, lateness and excess rides, or infinity when no timing keeps every limit. */
    double solve() {
        int end = size - 1;
        if (!timeEarliest() || !holdPickups() || busy[end] > maxDuration) {
            return Scheduler.INFEASIBLE;
        }
        first = Math.max(earliest[0], earliest[end] - maxDuration);
        if (first > latestStart) {
            return Scheduler.INFEASIBLE;
        }
        // A start later than the one that removes all waiting only makes things later.
        last = Math.max(first, Math.min(latestStart, earliest[end] - busy[end]));
        findSoftEvents();
        boardsLate = false;
        chooseStart(timing, false);
        if (pricesRides()) {
            shortenRides();
        }
        return timing.cost;
    }

    private boolean timeEarliest() {
        long clock = -Window.NEVER;
        long work = 0;
        long latest = Window.NEVER;
        for (int event = 0; event < size; event++) {
            work += drives[event];
            clock += drives[event];
            clock += DurationSegment.positive(opens[event] - clock);
            if (clock > deadlines[event]) {
                return false;
            }
            latest -= DurationSegment.positive(latest - deadlines[event] + work);
            busy[event] = work;
            earliest[event] = clock;
            work += services[event];
            clock += services[event];
        }
        latestStart = latest;
        return true;
    }

    /**
     * Puts back each pickup whose ride is too long, so that the waiting comes before the ride. These are difference
     * constraints: if they still move after a pass for each ride, they never settle. A later start lengthens no ride.
     */
    private boolean holdPickups() {
        for (int pass = 0; pass <= rideCount; pass++) {
            boolean held = false;
            for (int ride = 0; ride < rideCount; ride++) {
                long over = transit(ride, earliest) - rideLimits[ride];
                if (over > 0) {
                    opens[rideFrom[ride]] = earliest[rideFrom[ride]] + over;
                    held = true;
                }
            }
            if (!held) {
                return true;
            }
            if (!timeEarliest()) {
                return false;
            }
        }
        return false;
    }

    private void findSoftEvents() {
        softCount = 0;
        for (int event = 0; event < size; event++) {
            if (earliest[event] > closes[event] || last + busy[event] > closes[event]) {
                softEvents[softCount++] = event;
            }
        }
    }

    /** The corners are where overtime ends, where an event turns late, and where the waiting before a drop-off is gone. */
    private void chooseStart(Timing best, boolean withRides) {
        best.set(costOf(first, withRides), waitingOf(first), first);
        if (last > first) {
            tryStart(last, best, withRides);
            tryStart(earliest[size - 1] - regularDuration(), best, withRides);
            for (int soft = 0; soft < softCount; soft++) {
                int event = softEvents[soft];
                tryStart(Math.max(closes[event], earliest[event]) - busy[event], best, withRides);
            }
            for (int ride = 0; withRides && ride < rideCount; ride++) {
                tryStart(earliest[rideTo[ride]] - busy[rideTo[ride]], best, true);
            }
        }
    }

    private void tryStart(long start, Timing best, boolean withRides) {
        if (start > first && start <= last) {
            double cost = costOf(start, withRides);
            if (best.losesTo(cost, waitingOf(start), start)) {
                best.set(cost, waitingOf(start), start);
            }
        }
    }

    /** Waiting aboard can be moved to before a pickup for nothing, or removed by a later start at a price in lateness. */
    private void shortenRides() {
        long start = timing.start;
        if (timing.waiting == 0) {
            timing.cost = costOf(start, true);
            return;
        }
        timing.cost = boardLate(start, times);
        boardsLate = true;
        if (start < last) {
            chooseStart(byRides, true);
            byRides.cost = byRides.start == start ? Scheduler.INFEASIBLE : boardLate(byRides.start, trial);
            if (byRides.beats(timing)) {
                timing.copy(byRides);
                System.arraycopy(trial, 0, times, 0, size);
            }
        }
    }

    private double boardLate(long start, long[] into) {
        for (int event = 0; event < size; event++) {
            into[event] = begins(event, start);
        }
        lateBoarding.improve(into);
        return cost(into[size - 1] - start, latenessOf(start), excess(into));
    }

    private double costOf(long start, boolean withRides) {
        long excess = 0;
        for (int ride = 0; withRides && ride < rideCount; ride++) {
            excess += excess(ride, begins(rideFrom[ride], start), begins(rideTo[ride], start));
        }
        return cost(begins(size - 1, start) - start, latenessOf(start), excess);
    }

    private long latenessOf(long start) {
        long lateness = 0;
        for (int soft = 0; soft < softCount; soft++) {
            lateness += DurationSegment.positive(begins(softEvents[soft], start) - closes[softEvents[soft]]);
        }
        return lateness;
    }

    private long waitingOf(long start) {
        return DurationSegment.positive(earliest[size - 1] - start - busy[size - 1]);
    }

    private long begins(int event, long start) {
        return Math.max(start + busy[event], earliest[event]);
    }

    @Override
    long begins(int event) {
        return boardsLate ? times[event] : begins(event, timing.start);
    }

    @Override
    long shortestDuration() {
        return Math.max(busy[size - 1], earliest[size - 1] - latestStart);
    }

    @Override
    long arrival(int event, long leaves) {
        return leaves + drives[event];
    }

    @Override
    long departure(int event, long arrives) {
        return arrives - drives[event];
    }

    @Override
    boolean drivesTooLong(long[] unused) {
        return false;
    }
}
