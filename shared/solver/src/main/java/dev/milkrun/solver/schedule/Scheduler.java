package dev.milkrun.solver.schedule;

import dev.milkrun.model.Itinerary;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.rules.RouteRules;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * Times a sequence. It chooses the start, the windows, the breaks and the waiting that keep every rule of time at the
 * least cost. It prices moves in the search and writes the result. One thread may use it at a time.
 *
 * <p>A subclass proposes {@link ScheduleChoices}. Each is laid out as a chain of events, which a {@link Timetable} times.
 */
public abstract sealed class Scheduler permits FixedScheduler, TrafficScheduler {
    static final double INFEASIBLE = Double.POSITIVE_INFINITY;
    private static final RouteBreak[] NO_BREAKS = {};

    /** A rule of time that a scheduler can be told to ignore, to find out whether it stands in the way. */
    public enum Waiver {
        CARGO_TIMES,
        TIMED_RULES,
        RIDES,
        BREAKS,
        TOTAL_TIME,
        DRIVING_TIME
    }

    final Instance instance;
    final Effort effort;
    final boolean keepsRides;
    final ScheduleChoices choices = new ScheduleChoices();

    /** The sequence in hand, and what binds it. */
    Sequence sequence;

    RouteBreak[] breaks = NO_BREAKS;
    long inbound;
    long outbound;
    long maxDuration;
    long maxDriving;
    /** For each position, the first moment at which the route's other rules let service begin. */
    IntToLongFunction notBefore = position -> -Window.NEVER;

    private final Set<Waiver> waived;
    private final IntToLongFunction anyTime = notBefore;
    /** For each job on board, the position of its first node. */
    private final int[] boardedAt;

    private final ScheduleChoices chosen = new ScheduleChoices();
    private final Timing best = new Timing();
    private int breaksTaken;
    private boolean timetableHoldsBest;

    Scheduler(Instance instance, Set<Waiver> waived, Effort effort) {
        this.instance = instance;
        this.effort = effort;
        this.waived = EnumSet.noneOf(Waiver.class);
        this.waived.addAll(waived);
        keepsRides = instance.features.rides() && keeps(Waiver.RIDES);
        boardedAt = new int[keepsRides ? instance.jobs.length : 0];
        sequence = new Sequence(instance.vehicles[0]);
    }

    /**
     * The scheduler that a problem needs.
     *
     * @param thorough whether, in traffic, it tries every start that could be the best, and not just the likely ones
     */
    public static Scheduler of(Instance instance, Set<Waiver> waived, boolean thorough, Effort effort) {
        return instance.features.traffic()
                ? new TrafficScheduler(instance, waived, thorough, effort)
                : new FixedScheduler(instance, waived, effort);
    }

    /**
     * The cost of a sequence's time, lateness and excess rides, or infinity when it has no schedule.
     *
     * @param rules those that watch the sequence, up to date
     */
    public final double price(Sequence priced, RouteRules rules) {
        sequence = priced;
        boolean cargoTimes = instance.features.cargoTimes() && keeps(Waiver.CARGO_TIMES);
        inbound = cargoTimes ? sequence.inbound(instance.jobs) : -Window.NEVER;
        outbound = cargoTimes ? sequence.outbound(instance.jobs) : Window.NEVER;
        breaks = keeps(Waiver.BREAKS) ? sequence.vehicle.breaks : NO_BREAKS;
        maxDuration = keeps(Waiver.TOTAL_TIME) ? sequence.vehicle.maxDuration : Window.NEVER;
        maxDriving = keeps(Waiver.DRIVING_TIME) ? sequence.vehicle.maxDriving : Window.NEVER;
        notBefore = rules.isTimed() && keeps(Waiver.TIMED_RULES) ? rules::notBefore : anyTime;
        best.cost = INFEASIBLE;
        breaksTaken = 0;
        if (!sequence.hasPath() || sequence.vehicle.paces.atLeast(sequence.driving) > maxDriving) {
            return INFEASIBLE;
        }
        if (hasChoices()) {
            proposeChoices();
            return best.cost;
        }
        choices.clear(sequence.size, 0);
        timetableHoldsBest = true;
        best.cost = time();
        return best.cost;
    }

    private boolean keeps(Waiver rule) {
        return !waived.contains(rule);
    }

    private boolean hasChoices() {
        for (int at = 0; breaks.length == 0 && instance.features.choices() && at < sequence.size; at++) {
            if (sequence.nodes[at].windows.length > 1) {
                return true;
            }
        }
        return breaks.length > 0;
    }

    /** {@linkplain #offer Offers} the choices that are worth timing. */
    abstract void proposeChoices();

    /** The cost of the current choices. It leaves their schedule in the timetable. */
    abstract double time();

    abstract Timetable timetable();

    /** Where, in fixed driving since the start, a break is shown, given when the vehicle left the row before it. */
    abstract long spotOf(int pause, int position, ItineraryWriter written);

    /** Times the choices of each label that has reached the end, and keeps the best so far. */
    final void offer(ParetoFront ends) {
        for (int taken = 0;
                taken <= breaks.length && (best.cost == INFEASIBLE || !areNeedless(taken, breaksTaken));
                taken++) {
            for (int index = 0; index < ends.size; index++) {
                if (ends.labels[index].breaks == taken) {
                    ends.labels[index].trace(sequence.size, breaks.length, choices);
                    keepIfBest(taken);
                }
            }
        }
    }

    private void keepIfBest(int taken) {
        double cost = time();
        Timing timing = timetable().timing;
        timetableHoldsBest = cost < INFEASIBLE && (areNeedless(breaksTaken, taken) || timing.beats(best));
        if (timetableHoldsBest) {
            best.copy(timing);
            breaksTaken = taken;
            chosen.copy(choices, sequence.size);
        }
    }

    /** A break that only a limit calls for is taken only if the route cannot do without it. */
    private boolean areNeedless(int more, int fewer) {
        for (int pause = fewer; pause < breaks.length; pause++) {
            if (!breaks[pause].byLimit()) {
                return false;
            }
        }
        return more > fewer;
    }

    final Timing best() {
        return best;
    }

    /** How many breaks the sequence last priced takes. */
    public final int breaksTaken() {
        return breaksTaken;
    }

    /** The schedule of the sequence last priced, which must have one. */
    public final Itinerary itinerary() {
        settle();
        return new ItineraryWriter(this).write();
    }

    /** The total time of the sequence last priced, if it were to be as short as its choices allow. */
    public final long shortestDuration() {
        settle();
        return timetable().shortestDuration();
    }

    /** For each position of the sequence last priced, when the vehicle leaves it and how long it then drives. */
    public final void copyTimes(long[] leaves, long[] drives) {
        settle();
        Timetable timetable = timetable();
        for (int at = 0; at < sequence.size - 1; at++) {
            leaves[at] = timetable.leaves(eventOf(at));
            drives[at] = 0;
            for (int event = eventOf(at) + 1; event <= eventOf(at + 1); event++) {
                drives[at] += timetable.arrives(event) - timetable.leaves(event - 1);
            }
        }
    }

    private void settle() {
        if (best.cost == INFEASIBLE) {
            throw new IllegalStateException("Route " + sequence.vehicle.route.name() + " has no schedule");
        }
        if (!timetableHoldsBest) {
            choices.copy(chosen, sequence.size);
            time();
            timetableHoldsBest = true;
        }
    }

    /** Event 0 is the route's start. Its depot's service is the next, since it may have to wait for goods. */
    final int eventOf(int position) {
        return 1 + position + choices.breaksBefore[position];
    }

    /**
     * Lays out the sequence under the current choices as a chain of events.
     *
     * @param endBy when the route must have ended
     */
    final void layOut(long endBy) {
        effort.spend(4L * sequence.size);
        Timetable timetable = timetable();
        timetable.clear(sequence.size + breaks.length + 2, sequence.vehicle.rates, maxDuration);
        Node start = sequence.nodes[0];
        Window opening = choices.windowAt(0, start);
        timetable.add(0, Math.max(inbound, opening.opens()), opening.closes(), opening.deadline(), 0);
        timetable.add(0, notBefore.applyAsLong(0), Window.NEVER, Window.NEVER, start.service);
        long driven = 0;
        for (int at = 1; at < sequence.size; at++) {
            long arrives = driven + sequence.drive(at - 1);
            for (int pause = choices.breaksBefore[at - 1]; pause < choices.breaksBefore[at]; pause++) {
                timetable.addBreak(
                        breaks[pause],
                        choices.firstSpots[pause] - driven,
                        choices.lastSpots[pause] - choices.firstSpots[pause]);
                driven = choices.firstSpots[pause];
            }
            addNode(timetable, at, arrives - driven);
            driven = arrives;
        }
        timetable.add(0, -Window.NEVER, endBy, endBy, 0);
    }

    private void addNode(Timetable timetable, int at, long drive) {
        Node node = sequence.nodes[at];
        Window window = choices.windowAt(at, node);
        long opens = node.isOrder() ? window.opens() : Math.max(window.opens(), notBefore.applyAsLong(at));
        int event = timetable.add(drive, opens, window.closes(), window.deadline(), node.service);
        if (keepsRides && node.kind == Node.Kind.PAIR_FIRST) {
            boardedAt[node.job] = at;
        } else if (keepsRides && node.kind == Node.Kind.PAIR_SECOND) {
            int from = boardedAt[node.job];
            Vehicle vehicle = sequence.vehicle;
            timetable.addRide(
                    eventOf(from),
                    event,
                    instance.jobs[node.job].maxRide,
                    vehicle.driving(vehicle.legs.leaving(sequence.points[from], node.point)));
        }
    }
}
