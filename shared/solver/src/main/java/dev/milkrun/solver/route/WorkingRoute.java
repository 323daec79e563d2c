package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Features;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.rules.Insertion;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.RouteRules;

/** One vehicle's sequence in a working plan, with the summaries that price a change to it quickly. */
public final class WorkingRoute {
    private static final long UNKNOWN = 0;
    private static final long MIXER = 0xD1342543DE82EF95L;

    public final Sequence sequence;
    public final RouteRules rules;
    public final SegmentCache allowed = new SegmentCache(false);
    final SegmentCache punctual;
    final RouteTraffic traffic = new RouteTraffic();

    /** Cost and penalties; zero with no orders, and infinite when it breaks a rule that has no {@link PenaltyWeights price}. */
    public double cost;
    /** Of the rules that do have one. */
    public double violation;

    public long warp;
    /** The time that an insertion could use up without making the route any longer. */
    public long waiting;
    /** The least that a millisecond of fixed driving takes while the route is out. */
    public double quickestPace = 1;

    /** What the {@link InsertionEvaluator} makes of its cost, which that compares its estimates with. */
    double estimate;

    long inbound;
    long outbound;
    /** The time in the breaks that it takes, which an estimate expects it to keep taking. */
    long breakTime;

    long unpaid;

    /** What the scheduler made of its cost beyond the estimate. */
    private double correction;

    private long fingerprint = UNKNOWN;

    private final Instance instance;
    private final Features features;
    private final RouteEvaluator evaluator;
    private final InsertionEvaluator estimator;
    private final boolean segmentsAreExact;

    WorkingRoute(Vehicle vehicle, RouteEvaluator evaluator, InsertionEvaluator estimator) {
        this.evaluator = evaluator;
        this.estimator = estimator;
        instance = evaluator.rules.instance;
        features = instance.features;
        sequence = new Sequence(vehicle);
        rules = evaluator.rules.watch(sequence);
        punctual = features.softWindows() ? new SegmentCache(true) : allowed;
        segmentsAreExact = features.segmentsAreExact() && !rules.isTimed();
    }

    public boolean isIdle() {
        return sequence.orders == 0;
    }

    public boolean isFeasible() {
        return warp == 0 && violation == 0 && cost < RouteRule.FORBIDDEN;
    }

    /** Whether the segments give its exact cost and warp, so that the scheduler is never asked. */
    public boolean segmentsAreExact() {
        return segmentsAreExact;
    }

    /** Whether the scheduler is needed, but its segments come near enough to steer a whole move. */
    public boolean segmentsAreClose() {
        return !segmentsAreExact
                && !features.traffic()
                && !rules.isTimed()
                && !(features.rides() && instance.weights.excessRide() > 0);
    }

    public double value(PenaltyWeights penalties) {
        return cost
                + violation * penalties.violation()
                + (double) warp * penalties.warp()
                + penalties.ofGrowth(0, sequence.orders);
    }

    /** The least that so much more service can add to its value, with no detour at all. */
    public double leastForService(long service, PenaltyWeights penalties) {
        Vehicle vehicle = sequence.vehicle;
        long driving = features.traffic() ? vehicle.paces.atLeast(sequence.driving) : sequence.driving + breakTime;
        long overrun = driving + sequence.service + service - vehicle.maxDuration - warp;
        return (double) DurationSegment.positive(service - waiting) * vehicle.rates.leastPerMilli()
                + (isIdle() ? 0 : (double) DurationSegment.positive(overrun) * penalties.warp());
    }

    /** The least that so much more fixed driving can add to its cost of time. */
    public double leastForDriving(long millis) {
        double perMilli = sequence.vehicle.rates.leastPerMilli();
        return perMilli == 0 ? 0 : Math.max(0, (double) millis * quickestPace - (double) waiting) * perMilli;
    }

    /** Tells its vehicle and sequence from any other, but for a chance too small to matter. */
    public long fingerprint() {
        if (fingerprint == UNKNOWN) {
            long hash = sequence.vehicle.index + 1L;
            for (int at = 0; at < sequence.size; at++) {
                hash = (hash + sequence.nodes[at].id) * MIXER;
            }
            fingerprint = hash;
        }
        return fingerprint;
    }

    /** The time of the leg that leaves a position, at the hour at which it is driven. */
    long drive(int from) {
        return features.traffic() ? traffic.drives[from] : sequence.drive(from);
    }

    long driving() {
        return features.traffic() ? traffic.driving : sequence.driving;
    }

    /** Catches up with any change to the sequence. */
    public void refresh() {
        price();
        prepareForInsertions();
    }

    /** The first half of a refresh, which is enough for {@link #value}. */
    public void price() {
        rules.summarise();
        if (segmentsAreExact) {
            summariseTimes(1, sequence.size - 2);
            priceBySegments();
        } else {
            priceByScheduler();
        }
    }

    /** The second half. */
    void prepareForInsertions() {
        if (!segmentsAreExact) {
            if (features.traffic()) {
                quickestPace = traffic.summarise(sequence, cost < RouteRule.FORBIDDEN && !isIdle());
            }
            summariseTimes(1, sequence.size - 2);
            if (features.traffic() && features.windows()) {
                traffic.bound(sequence, allowed);
            }
            correction = isIdle() || cost == RouteRule.FORBIDDEN ? 0 : cost - estimate - rules.penalty();
        }
    }

    /** Catches up without the scheduler, expecting of it what it said of the route before the change. */
    void refreshLike(WorkingRoute scheduled) {
        breakTime = scheduled.breakTime;
        unpaid = scheduled.unpaid;
        correction = scheduled.correction;
        rules.summarise();
        summariseTimes(1, sequence.size - 2);
        priceBySegments();
    }

    /** A whole refresh after an insertion into a route that was up to date, and is priced by its segments. */
    void refreshInsertion(Insertion insertion) {
        if (insertion.count() == 1) {
            rules.summariseAdded(insertion.order());
        } else {
            rules.summarise();
        }
        summariseTimes(insertion.after(0) + 1, insertion.after(insertion.count() - 1) + insertion.count());
        priceBySegments();
    }

    private void priceBySegments() {
        takeViolation();
        warp = isIdle() ? 0 : estimator.warp;
        if (cost == 0 && !isIdle()) {
            cost = sequence.hasPath() ? estimate + correction + rules.penalty() : RouteRule.FORBIDDEN;
        }
    }

    private void priceByScheduler() {
        takeViolation();
        warp = 0;
        breakTime = 0;
        unpaid = 0;
        if (cost == 0 && !isIdle()) {
            cost = evaluator.price(sequence, rules);
            for (int index = 0; index < evaluator.scheduler.breaksTaken(); index++) {
                RouteBreak pause = sequence.vehicle.breaks[index];
                breakTime += pause.length();
                unpaid += pause.paid() ? 0 : pause.length();
            }
            if (features.traffic() && cost < RouteRule.FORBIDDEN) {
                traffic.take(sequence, evaluator.scheduler);
            }
        }
    }

    /** Leaves the cost at zero, or at infinity if no price can pay for the violation. */
    private void takeViolation() {
        boolean forbidden = !isIdle() && rules.violation() == RouteRule.FORBIDDEN;
        violation = forbidden || isIdle() ? 0 : rules.violation();
        cost = forbidden ? RouteRule.FORBIDDEN : 0;
    }

    private void summariseTimes(int firstChanged, int lastChanged) {
        fingerprint = UNKNOWN;
        if (features.windows()) {
            allowed.refresh(this, firstChanged, lastChanged);
        }
        if (features.softWindows()) {
            punctual.refresh(this, firstChanged, lastChanged);
        }
        if (features.cargoTimes()) {
            inbound = sequence.inbound(instance.jobs);
            outbound = sequence.outbound(instance.jobs);
        }
        if (isIdle()) {
            estimate = 0;
            waiting = 0;
        } else {
            estimate = estimator.of(this);
            waiting = estimator.duration - driving() - sequence.service - breakTime;
        }
    }
}
