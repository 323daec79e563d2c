package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Features;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;

/** One vehicle's sequence in a working plan, with the summaries that price a change to it quickly. */
public final class WorkingRoute {
    public final Sequence sequence;
    public final Cargo cargo;
    public final Surcharges surcharges;
    public final Rides rides = new Rides();
    public final SegmentCache allowed = new SegmentCache(false);
    final SegmentCache punctual;

    /** Cost and penalties; zero with no orders, and infinite when it breaks a rule that has no {@link PenaltyWeights price}. */
    public double cost;

    /** The time that an insertion could use up without making the route any longer. */
    public long waiting;

    public long warp;
    double quoted;
    long inbound;
    long outbound;

    /** The time in the breaks that it takes, which a quote expects it to keep taking. */
    long breakTime;

    long unpaid;

    private final Instance instance;
    private final Features features;
    private final RouteEvaluator evaluator;
    private final InsertionEvaluator quote;

    WorkingRoute(Instance instance, Vehicle vehicle, RouteEvaluator evaluator, InsertionEvaluator quote) {
        this.instance = instance;
        this.evaluator = evaluator;
        this.quote = quote;
        features = instance.features;
        sequence = new Sequence(vehicle);
        cargo = Cargo.of(instance);
        surcharges = new Surcharges(instance);
        punctual = features.softWindows() ? new SegmentCache(true) : allowed;
    }

    public boolean isIdle() {
        return sequence.orders == 0;
    }

    public boolean isFeasible() {
        return warp == 0 && cargo.overload() == 0 && cost < Double.POSITIVE_INFINITY;
    }

    public double value(PenaltyWeights penalties) {
        return cost
                + cargo.overload() * penalties.overload()
                + (double) warp * penalties.warp()
                + penalties.ofSpread(0, sequence.orders);
    }

    /** The least that so much more service can add to its value, with no detour at all. */
    public double leastForService(long service, PenaltyWeights penalties) {
        Vehicle vehicle = sequence.vehicle;
        long overrun = sequence.driving + sequence.service + breakTime + service - vehicle.maxDuration - warp;
        return (double) DurationSegment.positive(service - waiting) * vehicle.rates.leastPerMilli()
                + (isIdle() ? 0 : (double) DurationSegment.positive(overrun) * penalties.warp());
    }

    /** Catches up with any change to the sequence. */
    public void refresh() {
        summarise();
        schedule();
    }

    /** Catches up with everything but the cost, for which {@link #schedule} or {@link #scheduled} must follow. */
    void summarise() {
        cargo.refresh(sequence);
        summarise(1, sequence.size - 2);
    }

    /** The same after one insertion into a route that was up to date. */
    void summariseInsertion(int at) {
        cargo.gained(sequence, sequence.nodes[at]);
        summarise(at, at);
    }

    private void summarise(int firstChanged, int lastChanged) {
        surcharges.refresh(sequence);
        if (features.windows()) {
            allowed.refresh(sequence, firstChanged, lastChanged);
        }
        if (features.softWindows()) {
            punctual.refresh(sequence, firstChanged, lastChanged);
        }
        if (features.rides()) {
            rides.refresh(sequence, instance.jobs);
        }
        if (features.cargoTimes()) {
            inbound = sequence.inbound(instance.jobs);
            outbound = sequence.outbound(instance.jobs);
        }
    }

    void schedule() {
        if (features.segmentsAreExact() || isIdle()) {
            requote();
            cost = isIdle()
                    ? 0
                    : sequence.exceedsDrivingLimits() ? Double.POSITIVE_INFINITY : quoted + surcharges.total();
        } else {
            scheduled(evaluator.cost(sequence), evaluator.scheduler.breaksTaken());
        }
        if (sequence.orders > sequence.vehicle.maxOrders) {
            cost = Double.POSITIVE_INFINITY;
        }
    }

    /** Takes what the evaluator has already found for this sequence. */
    void scheduled(double exactCost, int breaksTaken) {
        breakTime = 0;
        unpaid = 0;
        for (int index = 0; index < breaksTaken && exactCost < Double.POSITIVE_INFINITY; index++) {
            RouteBreak pause = sequence.vehicle.breaks[index];
            breakTime += pause.length();
            unpaid += pause.paid() ? 0 : pause.length();
        }
        requote();
        cost = exactCost;
    }

    private void requote() {
        if (isIdle()) {
            breakTime = 0;
            unpaid = 0;
            quoted = 0;
            warp = 0;
            waiting = 0;
        } else {
            quote.of(this);
            quoted = quote.cost;
            warp = quote.warp;
            waiting = quote.duration - sequence.driving - sequence.service - breakTime;
        }
    }
}
