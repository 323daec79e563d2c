package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Units;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.TimeBase;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.rules.RouteRules;
import dev.milkrun.solver.rules.Violation;
import dev.milkrun.solver.schedule.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which rules of time a sequence breaks, by scheduling it with the rules switched on one at a time. */
final class TimeViolations {
    private static final List<Scheduler.Waiver> WAIVERS = List.of(Scheduler.Waiver.values());

    private final Instance instance;
    private final Sequence sequence;
    private final RouteRules rules;
    /** Scheduler {@code i} keeps the windows and the first {@code i} of the rules that can be waived. */
    private final List<Scheduler> stages;

    TimeViolations(Instance instance, Sequence sequence, RouteRules rules, Effort effort) {
        this.instance = instance;
        this.sequence = sequence;
        this.rules = rules;

        stages = IntStream.rangeClosed(0, WAIVERS.size())
                .mapToObj(kept -> Scheduler.of(
                        instance, Set.copyOf(WAIVERS.subList(kept, WAIVERS.size())), instance.isSmall(), effort))
                .toList();
    }

    void add(List<Violation> found) {
        if (!fails(stages.size() - 1)) {
            return;
        }
        int kept = 0;
        while (!fails(kept)) {
            kept++;
        }
        Scheduler.Waiver culprit = kept == 0 ? null : WAIVERS.get(kept - 1);
        if (culprit == null) {
            found.add(missedWindow(new Drive(-Window.NEVER, false), Constraint.TIME_WINDOW, ""));
            addTotalTime(sequence.vehicle.paces.atLeast(sequence.driving) + sequence.service, found);
        } else {
            add(culprit, stages.get(kept - 1), found);
        }
        if (culprit != Scheduler.Waiver.DRIVING_TIME
                && sequence.vehicle.paces.atLeast(sequence.driving) > sequence.vehicle.maxDriving) {
            addDriving(new Drive(-Window.NEVER, false).driving, found);
        }
    }

    /** The scheduler is the last that found a schedule, and still holds it. */
    private void add(Scheduler.Waiver culprit, Scheduler without, List<Violation> found) {
        switch (culprit) {
            case CARGO_TIMES -> found.add(missedCargoTime(false));
            case TIMED_RULES -> found.add(missedCargoTime(true));
            case RIDES -> found.add(longRide());
            case BREAKS -> found.add(missedBreak());
            case TOTAL_TIME -> addTotalTime(without.shortestDuration(), found);
            case DRIVING_TIME ->
                addDriving(
                        RouteTotals.of(instance.problem, without.itinerary())
                                .travelTime()
                                .toMillis(),
                        found);
        }
    }

    private boolean fails(int stage) {
        return stages.get(stage).price(sequence, rules) == Double.POSITIVE_INFINITY;
    }

    private void addTotalTime(long duration, List<Violation> found) {
        long over = duration - sequence.vehicle.maxDuration;
        if (over > 0 && sequence.vehicle.route.limits().totalTime() != null) {
            found.add(overLimit(Constraint.TOTAL_TIME, over, duration, "would take %s longer than its MaxTotalTime"));
        }
    }

    private void addDriving(long driving, List<Violation> found) {
        found.add(overLimit(
                Constraint.TRAVEL_TIME,
                driving - sequence.vehicle.maxDriving,
                driving,
                "would drive %s longer than its MaxTotalTravelTime"));
    }

    private static Violation overLimit(Constraint constraint, long over, long total, String predicate) {
        return new Violation(
                constraint,
                (double) over / (double) total,
                Violation.ofTime(constraint, over, predicate).predicate());
    }

    /** The route as it would be driven if it left as soon as it could, and took no break. */
    private final class Drive {
        /** For each position; the last entry is the route's end. */
        final long[] arrivals = new long[sequence.size + 1];

        final long[] departures = new long[sequence.size];
        long driving;

        Drive(long notBefore, boolean timedRules) {
            Node[] nodes = sequence.nodes;
            arrivals[0] = Math.max(notBefore, nodes[0].hull.opens());
            for (int at = 0; at < sequence.size; at++) {
                long ready = timedRules ? Math.max(arrivals[at], rules.notBefore(at)) : arrivals[at];
                arrivals[at] = at == 0 ? arrivals[0] : ready;
                departures[at] = Math.max(ready, opening(nodes[at], arrivals[at])) + nodes[at].service;
                arrivals[at + 1] = at + 1 == sequence.size
                        ? departures[at]
                        : sequence.vehicle.arrival(nodes[at], nodes[at + 1], sequence.legs[at], departures[at]);
                driving += arrivals[at + 1] - departures[at];
            }
        }

        private static long opening(Node node, long arrival) {
            for (Window window : node.windows) {
                if (arrival <= window.deadline()) {
                    return window.opens();
                }
            }
            return arrival;
        }
    }

    private Violation missedWindow(Drive drive, Constraint constraint, String cause) {
        int end = sequence.size - 1;
        int at = IntStream.range(0, end)
                .filter(position -> drive.arrivals[position] > sequence.nodes[position].hull.deadline())
                .findFirst()
                .orElse(end);
        Node node = sequence.nodes[at];
        long late = drive.arrivals[at] - node.hull.deadline();
        if (at == end && late > 0 && node.hull.deadline() + node.service == TimeBase.HORIZON) {
            return Violation.ofTime(
                    Constraint.TOTAL_TIME,
                    late,
                    "would end %s past the %s that a plan may cover",
                    Units.counted(Problem.HORIZON.toDays(), "day"));
        }
        if (at == 0) {
            return Violation.ofTime(constraint, late, "would start %s after it has to%s", cause);
        }
        String limit = !node.isOrder()
                ? "it closes"
                : node.hull.deadline() > node.hull.closes() ? "its MaxViolationTime runs out" : "its window closes";
        return Violation.ofTime(
                constraint, late, "would reach %2$s %1$s after %3$s%4$s", instance.nameOf(node), limit, cause);
    }

    private Violation missedCargoTime(boolean timedRules) {
        Drive drive = new Drive(sequence.inbound(instance.jobs), timedRules);
        String cause = ", having waited for " + (timedRules ? rules.awaited() : "the InboundArriveTime");
        long late = drive.arrivals[sequence.size] - sequence.outbound(instance.jobs);
        if (late > 0) {
            return Violation.ofTime(
                    Constraint.INBOUND_OR_OUTBOUND,
                    late,
                    "would end %s after the OutboundDepartTime%s",
                    timedRules ? cause : "");
        }
        return missedWindow(drive, timedRules ? Constraint.TIME_WINDOW : Constraint.INBOUND_OR_OUTBOUND, cause);
    }

    private Violation longRide() {
        Drive drive = new Drive(sequence.inbound(instance.jobs), true);
        Violation worst = new Violation(Constraint.TRANSIT_TIME, 0, "would exceed a MaxTransitTime");
        long most = 0;
        for (int at = 1; at < sequence.size - 1; at++) {
            if (sequence.nodes[at].kind == Node.Kind.PAIR_SECOND) {
                Job job = instance.jobs[sequence.nodes[at].job];
                long over = drive.arrivals[at] - drive.departures[sequence.positionOf(job.index)] - job.maxRide;
                if (over > most) {
                    most = over;
                    worst = Violation.ofTime(
                            Constraint.TRANSIT_TIME,
                            over,
                            "would take %s longer than the MaxTransitTime from %s to %s",
                            job.calls[0].order().name(),
                            job.calls[1].order().name());
                }
            }
        }
        return worst;
    }

    /** Each kind of break has a bit of its own. Where the kinds are mixed, only the plain cases can be told apart. */
    private Violation missedBreak() {
        RouteBreak[] breaks = sequence.vehicle.breaks;
        long allowed = Arrays.stream(breaks).mapToLong(RouteBreak::maxDriving).sum()
                + breaks[breaks.length - 1].drivingLimit();
        long over = new Drive(sequence.inbound(instance.jobs), true).driving - allowed;
        if (over > 0) {
            return Violation.ofTime(
                    Constraint.TRAVEL_BETWEEN_BREAKS,
                    over,
                    "would drive %s longer than its breaks' MaxTravelTimeBetweenBreaks allow");
        }
        long length = Arrays.stream(breaks).mapToLong(RouteBreak::length).sum();
        String predicate = "would have no room for its " + (breaks.length == 1 ? "break" : "breaks") + " of %s";
        if (Arrays.stream(breaks).allMatch(pause -> pause.maxWork() < Window.NEVER)) {
            return Violation.ofTime(Constraint.WORK_BEFORE_BREAK, length, predicate + " within MaxCumulWorkTime");
        }
        return Arrays.stream(breaks).allMatch(pause -> pause.maxDriving() < Window.NEVER)
                ? Violation.ofTime(
                        Constraint.TRAVEL_BETWEEN_BREAKS, length, predicate + " within MaxTravelTimeBetweenBreaks")
                : Violation.ofTime(Constraint.BREAK, length, predicate);
    }
}
