package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.ObjectiveWeights;
import dev.milkrun.solver.instance.Pace;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Times a chain whose drives depend on the hour. One start is timed by driving the chain. Since leaving later never
 * arrives sooner, the first start says whether the windows can be kept at all, and driving back from them gives the last.
 *
 * <p>Between the two the cost is piecewise linear, so the cheapest start is a corner: one at which some event meets an end
 * of its window, or a drive begins or ends at a change of pace (Visser and Spliet, 2020, doi:10.1287/trsc.2019.0938). A
 * thorough timetable tries them all, and any other only the likeliest few.
 */
final class TrafficTimetable extends Timetable {
    /** Bounds the work on a route that may start at any time in weeks. */
    private static final int MOST_CORNERS = 2_000;

    private static final int MOST_LIKELY_CHANGES = 4;

    private final boolean thorough;
    private final Effort effort;
    private final LateBoarding lateBoarding = new LateBoarding(this);
    private final PickupHolds holds;

    /** On the way to each event: the pace, and the part of the fixed drive that it scales. The rest is the delay. */
    private Pace[] paces = new Pace[0];

    private long[] scaled = new long[0];
    /** The breaks, in order, and the event of each. */
    private final List<RouteBreak> breaks = new ArrayList<>();

    private int[] breakEvents = new int[0];
    private boolean limitsDriving;
    private long maxDriving;
    private long maxDrivingHome;
    private long maxWork;

    /** When each event begins: at the first start, at the start in hand, and at the best so far. */
    private long[] earliest = new long[0];

    private long[] trial = new long[0];
    private long[] times = new long[0];
    /** Of the start in hand. */
    private long waiting;

    private long lateness;
    private long last;

    TrafficTimetable(ObjectiveWeights weights, boolean thorough, Effort effort) {
        super(weights);
        this.thorough = thorough;
        this.effort = effort;
        holds = new PickupHolds(this, thorough);
    }

    @Override
    void clear(int mostEvents, CostRates vehicleRates, long longest) {
        super.clear(mostEvents, vehicleRates, longest);
        breaks.clear();
        limitsDriving = false;
    }

    @Override
    void grow(int room) {
        super.grow(room);
        paces = new Pace[room];
        scaled = new long[room];
        breakEvents = new int[room];
        earliest = new long[room];
        trial = new long[room];
        times = new long[room];
    }

    @Override
    void addBreak(RouteBreak pause, long driveBefore, long leeway) {
        breakEvents[breaks.size()] = size;
        breaks.add(pause);
        limitsDriving |= pause.byLimit();
        super.addBreak(pause, driveBefore, leeway);
    }

    /** Sets the pace on the way to an event, for at most so much of that way. Returns how much it applies to. */
    long pace(int event, Pace pace, long most) {
        paces[event] = pace;
        scaled[event] = Math.min(most, drives[event]);
        return scaled[event];
    }

    /** Has the route's real driving held to its own limit, and to those of the breaks that it skips. */
    void limitDriving(long most, SkippedBreaks skipped) {
        maxDriving = most;
        maxDrivingHome = skipped.maxDrivingHome;
        maxWork = skipped.maxWork;
        limitsDriving |= Math.min(most, Math.min(maxDrivingHome, maxWork)) < Window.NEVER;
    }

    /**
     * The least cost of time, lateness and excess rides, or infinity when no start that it tries keeps every limit.
     *
     * @param seed one more start to try
     */
    double solve(long seed) {
        scaled[size - 1] = 0;
        timing.cost = Scheduler.INFEASIBLE;
        long first = opens[0];
        if (first > deadlines[0] || !drive(first)) {
            return Scheduler.INFEASIBLE;
        }
        System.arraycopy(trial, 0, earliest, 0, size);
        holds.remember();
        boolean waits = waiting > 0;
        keepIfBest();
        last = first == deadlines[0] ? first : latestStart(deadlines, deadlines[size - 1]);
        if (last > first) {
            tryLikelyStarts(waits);
            tryStart(seed);
            if (thorough) {
                tryEveryCorner();
            }
        }
        return timing.cost;
    }

    /** The last start with no more lateness, the last that ends as soon as the first does, the very last, and changes of pace. */
    private void tryLikelyStarts(boolean waits) {
        long soonestEnd = soonestEnd();
        long withoutWaiting = waits ? latestStart(deadlines, soonestEnd) : opens[0];
        long punctual = last;
        if (!Arrays.equals(closes, 0, size, deadlines, 0, size)) {
            punctual = latestStart(closes, deadlines[size - 1]);
            tryStart(punctual);
        }
        tryStart(withoutWaiting);
        if (last > withoutWaiting && (punctual == last || timing.cost == Scheduler.INFEASIBLE)) {
            tryStart(last);
        }
        long leaves = withoutWaiting + services[1];
        for (int change = 0; change < MOST_LIKELY_CHANGES && leaves - services[1] < punctual; change++) {
            leaves = Math.min(paces[2].nextChange(leaves), Window.NEVER);
            if (leaves - services[1] < punctual) {
                tryStart(leaves - services[1]);
            }
        }
    }

    /** A limit on the total time or on the driving can cut the range between two corners, and is then found by halving. */
    private void tryEveryCorner() {
        long before = opens[0];
        boolean worked = tryAnyStart(before);
        for (long corner : corners()) {
            boolean works = tryAnyStart(corner);
            for (long from = before, to = corner; works != worked && to - from > 1; ) {
                long middle = (from + to) / 2;
                if (tryAnyStart(middle) == works) {
                    to = middle;
                } else {
                    from = middle;
                }
            }
            before = corner;
            worked = works;
        }
    }

    private NavigableSet<Long> corners() {
        NavigableSet<Long> starts = new TreeSet<>(List.of(last));
        long lastLeaves = last;
        for (int event = 1; event < size && starts.size() < MOST_CORNERS; event++) {
            long firstLeaves = earliest[event - 1] + services[event - 1];
            long firstArrives = arrival(event, firstLeaves);
            long lastArrives = arrival(event, lastLeaves);
            for (long edge : new long[] {opens[event], closes[event]}) {
                if (edge > firstArrives && edge < lastArrives) {
                    starts.add(startFor(event, edge));
                }
            }
            long delay = drives[event] - scaled[event];
            long change = scaled[event] == 0 ? Window.NEVER : paces[event].nextChange(firstLeaves);
            for (; change < lastArrives && starts.size() < MOST_CORNERS; change = paces[event].nextChange(change)) {
                starts.add(startFor(event - 1, change - services[event - 1]));
                starts.add(startFor(event, change + delay));
            }
            lastLeaves = Math.max(lastArrives, opens[event]) + services[event];
        }
        return starts.subSet(opens[0], false, last, true);
    }

    /** The start that reaches an event at a given time, if there is no waiting on the way. */
    private long startFor(int event, long arrives) {
        long time = arrives;
        for (int at = event; at > 0; at--) {
            time = departure(at, time) - services[at - 1];
        }
        return time;
    }

    /** The last start at which no event begins after its bound, or after it does at the first start if that is later. */
    private long latestStart(long[] bounds, long endBy) {
        long time = endBy;
        for (int event = size - 1; event > 0; event--) {
            time = Math.max(
                    earliest[event - 1], Math.min(bounds[event - 1], departure(event, time) - services[event - 1]));
        }
        return time;
    }

    private void tryStart(long start) {
        if (start > opens[0] && start <= last && (start != timing.start || timing.cost == Scheduler.INFEASIBLE)) {
            tryAnyStart(start);
        }
    }

    /** Returns whether it keeps every limit. */
    private boolean tryAnyStart(long start) {
        return drive(start) && keepIfBest();
    }

    /** Times a start into {@link #trial}, holding back pickups as their rides need. Returns whether the windows are kept. */
    private boolean drive(long start) {
        long[] openings = holds.reset();
        for (int pass = 0; driveFrom(start, openings); pass++) {
            int ride = firstLongRide();
            if (ride < 0) {
                return true;
            }
            if (pass > 3 * rideCount || !holds.extend(ride, trial)) {
                return false;
            }
        }
        return false;
    }

    private boolean driveFrom(long start, long[] openings) {
        effort.spend(2L * size);
        long clock = start;
        long waited = 0;
        long late = 0;
        trial[0] = start;
        for (int event = 1; event < size; event++) {
            clock = arrival(event, clock + services[event - 1]);
            long wait = DurationSegment.positive(openings[event] - clock);
            clock += wait;
            if (clock > deadlines[event]) {
                return false;
            }
            waited += wait;
            late += DurationSegment.positive(clock - closes[event]);
            trial[event] = clock;
        }
        waiting = waited;
        lateness = late;
        return true;
    }

    private int firstLongRide() {
        for (int ride = 0; ride < rideCount; ride++) {
            if (transit(ride, trial) > rideLimits[ride]) {
                return ride;
            }
        }
        return -1;
    }

    /** Returns whether the start in hand keeps the limits on total time and driving. */
    private boolean keepIfBest() {
        long start = trial[0];
        long duration = trial[size - 1] - start;
        if (duration > maxDuration || drivesTooLong(trial)) {
            return false;
        }
        if (waiting > 0 && pricesRides() && cost(duration, lateness, 0) < timing.cost) {
            lateBoarding.improve(trial);
        }
        double cost = cost(duration, lateness, excess(trial));
        if (timing.losesTo(cost, waiting, start)) {
            timing.set(cost, waiting, start);
            long[] beaten = times;
            times = trial;
            trial = beaten;
        }
        return true;
    }

    @Override
    boolean drivesTooLong(long[] begins) {
        if (!limitsDriving) {
            return false;
        }
        long driving = 0;
        long drivingAtBreak = 0;
        long standing = 0;
        int taken = 0;
        for (int event = 1; event < size; event++) {
            long leaves = begins[event - 1] + services[event - 1];
            driving += arrival(event, leaves) - leaves;
            if (taken < breaks.size() && breakEvents[taken] == event) {
                RouteBreak pause = breaks.get(taken++);
                if (driving - drivingAtBreak > pause.maxDriving() || driving + standing > pause.maxWork()) {
                    return true;
                }
                drivingAtBreak = driving;
            }
            standing += services[event];
        }
        return driving > maxDriving || driving - drivingAtBreak > maxDrivingHome || driving + standing > maxWork;
    }

    long firstStart() {
        return opens[0];
    }

    long lastStart() {
        return last;
    }

    long soonestEnd() {
        return earliest[size - 1];
    }

    /** Until when an event is held back at the first start, which holds for any later one too. */
    long heldUntil(int event) {
        return holds.remembered(event);
    }

    @Override
    long begins(int event) {
        return times[event];
    }

    @Override
    long shortestDuration() {
        return times[size - 1] - times[0];
    }

    @Override
    long arrival(int event, long leaves) {
        long part = scaled[event];
        return (part == 0 ? leaves : paces[event].arrival(leaves, part)) + drives[event] - part;
    }

    @Override
    long departure(int event, long arrives) {
        long part = scaled[event];
        long beforeDelay = arrives - (drives[event] - part);
        return part == 0 ? beforeDelay : paces[event].departure(beforeDelay, part);
    }
}
