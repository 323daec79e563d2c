package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.flat.Window;

/**
 * Prices a changed tour in constant time, from a head of the tour, the nodes that follow it and a tail. The price is
 * exact where {@link Features#spansAreExact()}. Elsewhere it ranks the moves that the scheduler then prices.
 */
public final class Quote {
    private final boolean windows;
    private final boolean softWindows;
    private final boolean cargoTimes;
    private final double latenessWeight;
    private final Span allowed = new Span();
    private final Span punctual;
    private final Span moment = new Span();

    double cost;
    long warp;
    long duration;

    public Quote(Instance instance) {
        windows = instance.features.windows();
        softWindows = instance.features.softWindows();
        cargoTimes = instance.features.cargoTimes();
        latenessWeight = instance.weights.lateness();
        punctual = softWindows ? new Span() : allowed;
    }

    /** Begins with a tour's nodes through a position, and one more. */
    public void start(Tour tour, int through, long drive, Node node) {
        if (windows) {
            allowed.join(tour.allowed.head(through), drive, node.allowed);
        }
        if (softWindows) {
            punctual.join(tour.punctual.head(through), drive, node.punctual);
        }
    }

    /** Becomes another quote's nodes, or its own, and one more. */
    public void extend(Quote from, long drive, Node node) {
        if (windows) {
            allowed.join(from.allowed, drive, node.allowed);
        }
        if (softWindows) {
            punctual.join(from.punctual, drive, node.punctual);
        }
    }

    /** The warp so far, which nothing that follows can undo. */
    public long warpSoFar() {
        return allowed.warp;
    }

    /** Ends with a tour's nodes from a position on. */
    public void finish(Tour tour, long drive, int from) {
        if (windows) {
            allowed.join(allowed, drive, tour.allowed.tail(from));
        }
        if (softWindows) {
            punctual.join(punctual, drive, tour.punctual.tail(from));
        }
    }

    /** What a finished quote adds to the tour's price, given what it adds to the tour's totals. */
    public double added(Tour tour, Job job, long driving, long ticks, long service, Prices prices) {
        Sequence sequence = tour.sequence;
        Vehicle vehicle = sequence.vehicle;
        if (sequence.driving + driving > vehicle.maxDriving || sequence.ticks + ticks > vehicle.maxTicks) {
            return Double.POSITIVE_INFINITY;
        }
        if (cargoTimes) {
            confine(Math.max(tour.inbound, job.inbound), Math.min(tour.outbound, job.outbound));
        }
        appraise(tour, sequence.driving + driving + sequence.service + service, sequence.ticks + ticks);
        return cost - tour.quoted + (double) (warp - tour.warp) * prices.warp();
    }

    /** Prices a tour as it stands. */
    void of(Tour tour) {
        Sequence sequence = tour.sequence;
        if (windows) {
            allowed.copy(tour.allowed.head(sequence.size - 1));
            punctual.copy(tour.punctual.head(sequence.size - 1));
        }
        if (cargoTimes) {
            confine(tour.inbound, tour.outbound);
        }
        appraise(tour, sequence.driving + sequence.service, sequence.ticks);
    }

    private void confine(long inbound, long outbound) {
        moment.set(0, inbound, Window.NEVER);
        allowed.join(moment, 0, allowed);
        moment.set(0, -Window.NEVER, outbound);
        allowed.join(allowed, 0, moment);
    }

    private void appraise(Tour tour, long work, long ticks) {
        Vehicle vehicle = tour.sequence.vehicle;
        long least = work + tour.resting;
        duration = least + Span.positive(punctual.duration - least);
        warp = allowed.warp + Span.positive(least + Span.positive(allowed.duration - least) - vehicle.maxDuration);
        cost = vehicle.tariff.ofDistance(ticks)
                + vehicle.tariff.ofTime(duration, tour.unpaid)
                + (double) Span.positive(punctual.warp - allowed.warp) * latenessWeight;
    }
}
