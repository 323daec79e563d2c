package dev.milkrun.solver.instance;

/**
 * The timing of a run of consecutive stops, in a form that joins in constant time (Vidal, Crainic, Gendreau and Prins,
 * 2013, doi:10.1016/j.cor.2012.07.018). A vehicle that is too late travels back to the end of the window,
 * and the sum of those jumps, the warp, measures how far the run is from feasible.
 */
public final class DurationSegment {
    /** The least time from the first service's start to the last one's end, waiting included. */
    public long duration;

    public long warp;

    /** The first start that achieves the least duration and warp. */
    public long earliest;

    /** The last such start. */
    public long latest;

    /** One stop. */
    public static DurationSegment of(long service, long opens, long closes) {
        DurationSegment segment = new DurationSegment();
        segment.set(service, opens, closes);
        return segment;
    }

    public void set(long service, long opens, long closes) {
        duration = service;
        warp = 0;
        earliest = opens;
        latest = closes;
    }

    public void copy(DurationSegment other) {
        duration = other.duration;
        warp = other.warp;
        earliest = other.earliest;
        latest = other.latest;
    }

    /** Becomes {@code first}, a drive, then {@code second}. Either may be this span. */
    public void join(DurationSegment first, long drive, DurationSegment second) {
        // The second begins `reach` after the first, if it need not wait. So even the first's latest start leaves a
        // wait
        // when it gets there before the second's earliest, and even its earliest start is late when past the latest.
        long reach = first.duration - first.warp + drive;
        long wait = positive(second.earliest - reach - first.latest);
        long late = positive(first.earliest + reach - second.latest);
        long joinedEarliest = first.earliest + positive(second.earliest - reach - first.earliest) - wait;
        long joinedLatest = first.latest - positive(first.latest + reach - second.latest) + late;
        duration = first.duration + drive + wait + second.duration;
        warp = first.warp + late + second.warp;
        earliest = joinedEarliest;
        latest = joinedLatest;
    }

    /** The first moment at which the run can be over. */
    public long earliestEnd() {
        return earliest + duration - warp;
    }

    /** The value or zero, whichever is greater. Java 17 compiles {@code Math.max} on longs to a branch. */
    public static long positive(long value) {
        return value & ~(value >> 63);
    }
}
