package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.ObjectiveWeights;
import dev.milkrun.solver.instance.Window;

/**
 * Times a fixed chain of events, each with one window, at the least cost.
 *
 * <p>Whatever the start {@code s}, event {@code e} begins at {@code max(s + busy[e], earliest[e])}. One pass finds both
 * terms. The cost is then piecewise linear in {@code s}, so the best start is one of a few corners.
 */
final class Timetable {
    private static final double TIE = 1e-9;

    private final ObjectiveWeights weights;

    private int size;
    private long[] drives = new long[0];
    private long[] services = new long[0];
    private long[] opens = new long[0];
    private long[] closes = new long[0];
    private long[] deadlines = new long[0];

    /** The driving and service before each event. */
    private long[] busy = new long[0];

    /** When each event begins if the route starts as early as it may. */
    private long[] earliest = new long[0];

    private int softCount;
    private int[] softEvents = new int[0];

    private int rideCount;
    private int[] rideFrom = new int[0];
    private int[] rideTo = new int[0];
    private long[] rideLimits = new long[0];
    private long[] rideDirect = new long[0];

    private long latestStart;
    private long start;
    private double cost;

    Timetable(ObjectiveWeights weights) {
        this.weights = weights;
    }

    void clear(int mostEvents) {
        size = 0;
        rideCount = 0;
        if (mostEvents > drives.length) {
            int room = 2 * mostEvents;
            drives = new long[room];
            services = new long[room];
            opens = new long[room];
            closes = new long[room];
            deadlines = new long[room];
            busy = new long[room];
            earliest = new long[room];
            softEvents = new int[room];
            rideFrom = new int[room];
            rideTo = new int[room];
            rideLimits = new long[room];
            rideDirect = new long[room];
        }
    }

    /** Appends an event and returns its number. The first is the route's start, and the last its end. */
    int add(long driveBefore, long opening, long close, long deadline, long service) {
        drives[size] = driveBefore;
        opens[size] = opening;
        closes[size] = close;
        deadlines[size] = deadline;
        services[size] = service;
        return size++;
    }

    /** Limits and prices the time from leaving one event to reaching another. */
    void addRide(int from, int to, long limit, long direct) {
        rideFrom[rideCount] = from;
        rideTo[rideCount] = to;
        rideLimits[rideCount] = limit;
        rideDirect[rideCount++] = direct;
    }

    /** The least cost of time, lateness and excess rides, or infinity when no timing keeps every limit. */
    double solve(CostRates rates, long maxDuration, long unpaid) {
        int end = size - 1;
        if (!timeEarliest() || !holdPickups() || busy[end] > maxDuration) {
            return Double.POSITIVE_INFINITY;
        }
        long first = Math.max(earliest[0], earliest[end] - maxDuration);
        if (first > latestStart) {
            return Double.POSITIVE_INFINITY;
        }
        // A start later than the one that removes all waiting only makes things later.
        long last = Math.min(latestStart, earliest[end] - busy[end]);
        findSoftEvents(last);
        start = first;
        cost = costOf(first, rates, unpaid);
        if (last > first) {
            tryCorners(first, last, rates, unpaid);
        }
        return cost;
    }

    /** When an event's service begins in the solved timetable. */
    long begins(int event) {
        return begins(event, start);
    }

    /** The least total time that the solved chain allows, whatever it costs. */
    long shortestDuration() {
        return Math.max(busy[size - 1], earliest[size - 1] - latestStart);
    }

    private long begins(int event, long from) {
        return Math.max(from + busy[event], earliest[event]);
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
                long over = rideTime(ride, earliest[0]) - rideLimits[ride];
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

    private long rideTime(int ride, long from) {
        int before = rideTo[ride] - 1;
        long arrival = begins(before, from) + services[before] + drives[before + 1];
        return arrival - begins(rideFrom[ride], from) - services[rideFrom[ride]];
    }

    private void findSoftEvents(long lastStart) {
        softCount = 0;
        for (int event = 0; event < size; event++) {
            if (earliest[event] > closes[event] || lastStart + busy[event] > closes[event]) {
                softEvents[softCount++] = event;
            }
        }
    }

    private void tryCorners(long first, long last, CostRates rates, long unpaid) {
        tryStart(last, first, last, rates, unpaid);
        tryStart(earliest[size - 1] - unpaid - rates.overtimeAfter(), first, last, rates, unpaid);
        for (int soft = 0; soft < softCount; soft++) {
            int event = softEvents[soft];
            tryStart(Math.max(closes[event], earliest[event]) - busy[event], first, last, rates, unpaid);
        }
        for (int ride = 0; ride < rideCount; ride++) {
            int before = rideTo[ride] - 1;
            tryStart(earliest[before] - busy[before], first, last, rates, unpaid);
        }
    }

    private void tryStart(long candidate, long first, long last, CostRates rates, long unpaid) {
        if (candidate > first && candidate <= last) {
            double price = costOf(candidate, rates, unpaid);
            if (isBetter(price, candidate, cost, start)) {
                cost = price;
                start = candidate;
            }
        }
    }

    /** The cheapest start wins, and the earliest of equals. */
    static boolean isBetter(double cost, long start, double bestCost, long bestStart) {
        return cost < bestCost * (1 - TIE) || (cost <= bestCost * (1 + TIE) && start < bestStart);
    }

    private double costOf(long from, CostRates rates, long unpaid) {
        long lateness = 0;
        for (int soft = 0; soft < softCount; soft++) {
            lateness += DurationSegment.positive(begins(softEvents[soft], from) - closes[softEvents[soft]]);
        }
        long excess = 0;
        for (int ride = 0; ride < rideCount; ride++) {
            excess += DurationSegment.positive(rideTime(ride, from) - rideDirect[ride]);
        }
        return rates.ofTime(begins(size - 1, from) - from, unpaid)
                + (double) lateness * weights.lateness()
                + (double) excess * weights.excessRide();
    }
}
