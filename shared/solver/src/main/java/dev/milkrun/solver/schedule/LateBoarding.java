package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Window;

/**
 * Moves waiting from inside rides to before their pickups, so that a passenger waits at home and not in the van. The
 * route starts and ends as it did, and nothing becomes any later past its window.
 */
final class LateBoarding {
    private final Timetable chain;

    private long[] given = new long[0];
    private long[] latest = new long[0];
    /** For each drop-off, the last arrival that its ride limit allows. */
    private long[] arriveBy = new long[0];

    private long[] trial = new long[0];

    LateBoarding(Timetable chain) {
        this.chain = chain;
    }

    /**
     * Takes when each event begins, as early as it may, and changes that only for the better. One try leaves the drop-offs
     * where they are. The other lets them move too, which frees more pickups but can keep an earlier passenger aboard.
     */
    void improve(long[] times) {
        if (chain.size > given.length) {
            given = new long[2 * chain.size];
            latest = new long[2 * chain.size];
            arriveBy = new long[2 * chain.size];
            trial = new long[2 * chain.size];
        }
        System.arraycopy(times, 0, given, 0, chain.size);
        attempt(times, true);
        if (chain.rideCount > 1) {
            attempt(times, false);
        }
    }

    private void attempt(long[] best, boolean keepDropOffs) {
        int end = chain.size - 1;
        for (int event = 0; event <= end; event++) {
            latest[event] = Math.max(given[event], Math.min(chain.closes[event], chain.deadlines[event]));
            arriveBy[event] = Window.NEVER;
            trial[event] = given[event];
        }
        latest[end] = given[end];
        for (int ride = 0; keepDropOffs && ride < chain.rideCount; ride++) {
            latest[chain.rideTo[ride]] = given[chain.rideTo[ride]];
        }
        if (timeLatest()) {
            boardAtLatest();
            if (chain.excess(trial) < chain.excess(best) && !chain.drivesTooLong(trial)) {
                System.arraycopy(trial, 0, best, 0, chain.size);
            }
        }
    }

    /** Works back from the end. A ride that comes out too long pulls its drop-off's arrival forward, and so on till none does. */
    private boolean timeLatest() {
        for (int pass = 0; pass <= chain.rideCount; pass++) {
            for (int event = chain.size - 1; event > 1; event--) {
                long begins =
                        chain.departure(event, Math.min(latest[event], arriveBy[event])) - chain.services[event - 1];
                latest[event - 1] = Math.max(given[event - 1], Math.min(latest[event - 1], begins));
            }
            boolean kept = true;
            for (int ride = 0; ride < chain.rideCount; ride++) {
                if (chain.transit(ride, latest) > chain.rideLimits[ride]) {
                    int from = chain.rideFrom[ride];
                    arriveBy[chain.rideTo[ride]] = latest[from] + chain.services[from] + chain.rideLimits[ride];
                    kept = false;
                }
            }
            if (kept) {
                return true;
            }
        }
        return false;
    }

    /** Every pickup is as late as it may be, and all else as early. */
    private void boardAtLatest() {
        for (int ride = 0; ride < chain.rideCount; ride++) {
            trial[chain.rideFrom[ride]] = latest[chain.rideFrom[ride]];
        }
        for (int event = 1; event < chain.size; event++) {
            trial[event] = Math.max(trial[event], chain.arrival(event, trial[event - 1] + chain.services[event - 1]));
        }
    }
}
