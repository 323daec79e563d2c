package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Features;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Rest;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Vehicle;

/** One vehicle's sequence in a working plan, with the summaries that price a change to it quickly. */
public final class Tour {
    public final Sequence sequence;
    public final Cargo cargo;
    public final Surcharges surcharges;
    public final Rides rides = new Rides();
    public final Timeline allowed = new Timeline(false);
    final Timeline punctual;

    /** Cost and penalties; zero with no orders, and infinite when it breaks a rule that has no {@link Prices price}. */
    public double cost;

    /** The time that an insertion could use up without making the tour any longer. */
    public long waiting;

    public long warp;
    double quoted;
    long inbound;
    long outbound;

    /** The time in the breaks that it takes, which a quote expects it to keep taking. */
    long resting;

    long unpaid;

    private final Instance instance;
    private final Features features;
    private final Appraiser appraiser;
    private final Quote quote;

    Tour(Instance instance, Vehicle vehicle, Appraiser appraiser, Quote quote) {
        this.instance = instance;
        this.appraiser = appraiser;
        this.quote = quote;
        features = instance.features;
        sequence = new Sequence(vehicle);
        cargo = Cargo.of(instance);
        surcharges = new Surcharges(instance);
        punctual = features.softWindows() ? new Timeline(true) : allowed;
    }

    public boolean isIdle() {
        return sequence.orders == 0;
    }

    public boolean isSound() {
        return warp == 0 && cargo.overload() == 0 && cost < Double.POSITIVE_INFINITY;
    }

    public double value(Prices prices) {
        return cost
                + cargo.overload() * prices.overload()
                + (double) warp * prices.warp()
                + prices.ofSpread(0, sequence.orders);
    }

    /** The least that so much more service can add to its value, with no detour at all. */
    public double leastForService(long service, Prices prices) {
        Vehicle vehicle = sequence.vehicle;
        long overrun = sequence.driving + sequence.service + resting + service - vehicle.maxDuration - warp;
        return (double) Span.positive(service - waiting) * vehicle.tariff.leastPerMilli()
                + (isIdle() ? 0 : (double) Span.positive(overrun) * prices.warp());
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

    /** The same after one insertion into a tour that was up to date. */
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
        if (features.spansAreExact() || isIdle()) {
            requote();
            cost = isIdle()
                    ? 0
                    : sequence.exceedsDrivingLimits() ? Double.POSITIVE_INFINITY : quoted + surcharges.total();
        } else {
            scheduled(appraiser.cost(sequence), appraiser.scheduler.restsTaken());
        }
        if (sequence.orders > sequence.vehicle.maxOrders) {
            cost = Double.POSITIVE_INFINITY;
        }
    }

    /** Takes what the appraiser has already found for this sequence. */
    void scheduled(double exactCost, int restsTaken) {
        resting = 0;
        unpaid = 0;
        for (int index = 0; index < restsTaken && exactCost < Double.POSITIVE_INFINITY; index++) {
            Rest rest = sequence.vehicle.rests[index];
            resting += rest.length();
            unpaid += rest.paid() ? 0 : rest.length();
        }
        requote();
        cost = exactCost;
    }

    private void requote() {
        if (isIdle()) {
            resting = 0;
            unpaid = 0;
            quoted = 0;
            warp = 0;
            waiting = 0;
        } else {
            quote.of(this);
            quoted = quote.cost;
            warp = quote.warp;
            waiting = quote.duration - sequence.driving - sequence.service - resting;
        }
    }
}
