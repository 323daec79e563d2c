package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.ObjectiveWeights;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Window;

/** A chain of events, each with one window. A subclass times it at the least cost. The first is the start, the last the end. */
abstract sealed class Timetable permits FixedTimetable, TrafficTimetable {
    final ObjectiveWeights weights;
    /** Of the solved chain. */
    final Timing timing = new Timing();

    int size;
    /** The fixed driving on the way to each event. */
    long[] drives = new long[0];

    long[] services = new long[0];
    long[] opens = new long[0];
    long[] closes = new long[0];
    long[] deadlines = new long[0];

    /** A ride runs from leaving one event. Its limit ends on reaching another, and its price when service there begins. */
    int rideCount;

    int[] rideFrom = new int[0];
    int[] rideTo = new int[0];
    long[] rideLimits = new long[0];
    private long[] rideDirect = new long[0];

    long maxDuration;
    private CostRates rates = CostRates.FREE;
    private long unpaid;
    /** That of breaks whose window is over before the breaks before them can be. */
    private long unavoidableLateness;

    Timetable(ObjectiveWeights weights) {
        this.weights = weights;
    }

    void clear(int mostEvents, CostRates vehicleRates, long longest) {
        size = 0;
        rideCount = 0;
        unpaid = 0;
        unavoidableLateness = 0;
        rates = vehicleRates;
        maxDuration = longest;
        if (mostEvents > drives.length) {
            grow(2 * mostEvents);
        }
    }

    void grow(int room) {
        drives = new long[room];
        services = new long[room];
        opens = new long[room];
        closes = new long[room];
        deadlines = new long[room];
        rideFrom = new int[room];
        rideTo = new int[room];
        rideLimits = new long[room];
        rideDirect = new long[room];
    }

    /** Appends an event and returns its number. */
    final int add(long driveBefore, long opening, long close, long deadline, long service) {
        drives[size] = driveBefore;
        opens[size] = opening;
        closes[size] = close;
        deadlines[size] = deadline;
        services[size] = service;
        return size++;
    }

    /**
     * A break stands in the chain at its first spot. The vehicle can drive {@code leeway} further instead of waiting for
     * the window, which for everything after the break is the same as the window opening that much sooner.
     */
    void addBreak(RouteBreak pause, long driveBefore, long leeway) {
        Window window = pause.window();
        add(
                driveBefore,
                window.opens() - leeway,
                Math.max(window.opens(), window.closes()),
                window.deadline(),
                pause.length());
        unpaid += pause.paid() ? 0 : pause.length();
        unavoidableLateness += DurationSegment.positive(window.opens() - window.closes());
    }

    final void addRide(int from, int to, long limit, long direct) {
        rideFrom[rideCount] = from;
        rideTo[rideCount] = to;
        rideLimits[rideCount] = limit;
        rideDirect[rideCount++] = direct;
    }

    /** When an event is reached, if the one before it is left at a given time. */
    abstract long arrival(int event, long leaves);

    /** When the event before one must be left, for it to be reached by a given time. */
    abstract long departure(int event, long arrives);

    /** Whether so much of the driving falls in slow hours that a limit is broken. */
    abstract boolean drivesTooLong(long[] times);

    /** When an event's service begins in the solved chain. */
    abstract long begins(int event);

    /** The least total time that the solved chain allows, whatever it costs. */
    abstract long shortestDuration();

    final long leaves(int event) {
        return begins(event) + services[event];
    }

    final long arrives(int event) {
        return arrival(event, leaves(event - 1));
    }

    /** The time from leaving a ride's first event to reaching its last, given when each event begins. */
    final long transit(int ride, long[] times) {
        int before = rideTo[ride] - 1;
        return arrival(before + 1, times[before] + services[before]) - times[rideFrom[ride]] - services[rideFrom[ride]];
    }

    final long excess(int ride, long boards, long alights) {
        return DurationSegment.positive(alights - boards - services[rideFrom[ride]] - rideDirect[ride]);
    }

    final long excess(long[] times) {
        long excess = 0;
        for (int ride = 0; ride < rideCount; ride++) {
            excess += excess(ride, times[rideFrom[ride]], times[rideTo[ride]]);
        }
        return excess;
    }

    final boolean pricesRides() {
        return rideCount > 0 && weights.excessRide() > 0;
    }

    /** The total time beyond which overtime is paid. */
    final long regularDuration() {
        return rates.overtimeAfter() + unpaid;
    }

    final double cost(long duration, long lateness, long excess) {
        return rates.ofTime(duration, unpaid)
                + (double) (lateness + unavoidableLateness) * weights.lateness()
                + (double) excess * weights.excessRide();
    }
}
