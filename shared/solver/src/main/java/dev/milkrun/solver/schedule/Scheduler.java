package dev.milkrun.solver.schedule;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one exact scheduler. For a sequence it chooses the start, the windows, the breaks and the waiting that keep every
 * rule of time at the least cost. It prices moves in the search and writes the result. One thread may use it at a time.
 */
public final class Scheduler {
    private static final RouteBreak[] NO_BREAKS = {};

    private final Instance instance;
    private final boolean keepsBreaks;
    private final boolean keepsTotalTime;
    private final boolean keepsRides;
    private final boolean keepsCargoTimes;
    private final ChoiceSearch search = new ChoiceSearch();
    private final ScheduleChoices choices = new ScheduleChoices();
    private final BreakSpots spots = new BreakSpots();
    private final Timetable timetable;

    /** For each job on board, the position of its first node. */
    private final int[] boardedAt;

    private long inbound;
    private long outbound;
    private int breaksTaken;
    private @Nullable Label chosen;

    public Scheduler(Instance instance) {
        this(instance, Set.of());
    }

    /** A scheduler that ignores some rules, to find out which of them stands in the way. */
    public Scheduler(Instance instance, Set<Constraint> waived) {
        this.instance = instance;
        keepsBreaks = !waived.contains(Constraint.BREAK);
        keepsTotalTime = !waived.contains(Constraint.TOTAL_TIME);
        keepsRides = instance.features.rides() && !waived.contains(Constraint.TRANSIT_TIME);
        keepsCargoTimes = instance.features.cargoTimes() && !waived.contains(Constraint.INBOUND_OR_OUTBOUND);
        timetable = new Timetable(instance.weights);
        boardedAt = new int[keepsRides ? instance.jobs.length : 0];
    }

    /** The cost of the sequence's time, lateness and excess rides, or infinity when it has no schedule. */
    public double price(Sequence sequence) {
        inbound = keepsCargoTimes ? sequence.inbound(instance.jobs) : -Window.NEVER;
        outbound = keepsCargoTimes ? sequence.outbound(instance.jobs) : Window.NEVER;
        chosen = null;
        breaksTaken = 0;
        if (!hasChoices(sequence)) {
            choices.clear(sequence.size);
            return time(sequence);
        }
        RouteBreak[] breaks = breaksOf(sequence);
        ParetoFront ends = search.search(sequence, breaks, inbound, maxDuration(sequence), keepsRides);
        double best = Double.POSITIVE_INFINITY;
        long bestStart = -Window.NEVER;
        // A break that only a limit calls for is taken only if the route cannot do without it.
        for (int count = 0;
                count <= breaks.length && (chosen == null || !onlyLimitsRemain(breaks, count - 1));
                count++) {
            for (int index = 0; index < ends.size; index++) {
                Label label = ends.labels[index];
                double cost = label.breaks == count ? time(sequence, label) : Double.POSITIVE_INFINITY;
                if (cost < Double.POSITIVE_INFINITY && Timetable.isBetter(cost, timetable.begins(0), best, bestStart)) {
                    best = cost;
                    bestStart = timetable.begins(0);
                    chosen = label;
                    breaksTaken = count;
                }
            }
        }
        return best;
    }

    /** How many breaks the sequence last priced takes. */
    public int breaksTaken() {
        return breaksTaken;
    }

    /** The schedule of a sequence that has one. */
    public Itinerary itinerary(Sequence sequence) {
        settle(sequence);
        return new ItineraryWriter(instance, sequence, choices, spots, timetable).write();
    }

    /** The least total time of a sequence that has a schedule, with the breaks and windows of its cheapest one. */
    public long shortestDuration(Sequence sequence) {
        settle(sequence);
        return timetable.shortestDuration();
    }

    /** Leaves the best schedule in the timetable. */
    private void settle(Sequence sequence) {
        if (price(sequence) == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("Route " + sequence.vehicle.route.name() + " has no schedule");
        }
        if (chosen != null) {
            time(sequence, chosen);
        }
    }

    private static boolean onlyLimitsRemain(RouteBreak[] breaks, int from) {
        for (int pause = from; pause < breaks.length; pause++) {
            if (!breaks[pause].byLimit()) {
                return false;
            }
        }
        return true;
    }

    private RouteBreak[] breaksOf(Sequence sequence) {
        return keepsBreaks ? sequence.vehicle.breaks : NO_BREAKS;
    }

    private long maxDuration(Sequence sequence) {
        return keepsTotalTime ? sequence.vehicle.maxDuration : Window.NEVER;
    }

    private boolean hasChoices(Sequence sequence) {
        if (breaksOf(sequence).length > 0) {
            return true;
        }
        for (int at = 0; instance.features.choices() && at < sequence.size; at++) {
            if (sequence.nodes[at].windows.length > 1) {
                return true;
            }
        }
        return false;
    }

    private double time(Sequence sequence, Label label) {
        ChoiceSearch.trace(label, sequence.size, choices);
        return time(sequence);
    }

    /** Lays out the sequence under the current choices as a chain of events, and times it. */
    private double time(Sequence sequence) {
        RouteBreak[] breaks = breaksOf(sequence);
        if (breaks.length > 0 && !spots.find(sequence, breaks, choices)) {
            return Double.POSITIVE_INFINITY;
        }
        timetable.clear(sequence.size + breaks.length + 1);
        Window opening = sequence.nodes[0].windows[choices.windows[0]];
        timetable.add(
                0, Math.max(inbound, opening.opens()), opening.closes(), opening.deadline(), sequence.nodes[0].service);
        long driven = 0;
        long unpaid = 0;
        long unavoidableLateness = 0;
        for (int at = 1; at < sequence.size; at++) {
            long arrives = driven + sequence.drive(at - 1);
            for (int index = choices.breaksBefore[at - 1]; index < choices.breaksBefore[at]; index++) {
                RouteBreak pause = breaks[index];
                addBreak(pause, spots.first[index] - driven, spots.last[index] - spots.first[index]);
                driven = spots.first[index];
                unpaid += pause.paid() ? 0 : pause.length();
                unavoidableLateness += DurationSegment.positive(
                        pause.window().opens() - pause.window().closes());
            }
            addNode(sequence, at, arrives - driven);
            driven = arrives;
        }
        long endBy = breaks.length > 0 ? Math.min(outbound, spots.endBy) : outbound;
        timetable.add(0, -Window.NEVER, endBy, endBy, 0);
        return timetable.solve(sequence.vehicle.rates, maxDuration(sequence), unpaid)
                + (double) unavoidableLateness * instance.weights.lateness();
    }

    /**
     * A break stands in the chain at its first spot. The vehicle can drive on to its last spot instead of waiting for
     * the window, which for everything after the break is the same as the window opening that much sooner.
     */
    private void addBreak(RouteBreak pause, long drive, long leeway) {
        Window window = pause.window();
        timetable.add(
                drive,
                window.opens() - leeway,
                Math.max(window.opens(), window.closes()),
                window.deadline(),
                pause.length());
    }

    private void addNode(Sequence sequence, int at, long drive) {
        Node node = sequence.nodes[at];
        Window window = node.windows[choices.windows[at]];
        int event = timetable.add(drive, window.opens(), window.closes(), window.deadline(), node.service);
        if (keepsRides && node.kind == Node.Kind.PAIR_FIRST) {
            boardedAt[node.job] = at;
        } else if (keepsRides && node.kind == Node.Kind.PAIR_SECOND) {
            int from = boardedAt[node.job];
            Vehicle vehicle = sequence.vehicle;
            timetable.addRide(
                    from + choices.breaksBefore[from],
                    event,
                    instance.jobs[node.job].maxRide,
                    vehicle.driving(vehicle.legs.leaving(sequence.points[from], node.point)));
        }
    }
}
