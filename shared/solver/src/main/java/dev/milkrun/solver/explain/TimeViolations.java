package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Problem;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.TimeBase;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.schedule.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which rules of time a sequence breaks, by scheduling it with the rules switched on one at a time. */
final class TimeViolations {
    private static final double HOUR = 3_600_000;

    private final Instance instance;
    private final Scheduler windowsAlone;
    private final Scheduler withCargoTimes;
    private final Scheduler withRides;
    private final Scheduler withBreaks;
    private final Scheduler whole;

    TimeViolations(Instance instance) {
        this.instance = instance;
        windowsAlone = new Scheduler(
                instance,
                Set.of(
                        Constraint.TOTAL_TIME,
                        Constraint.BREAK,
                        Constraint.TRANSIT_TIME,
                        Constraint.INBOUND_OR_OUTBOUND));
        withCargoTimes =
                new Scheduler(instance, Set.of(Constraint.TOTAL_TIME, Constraint.BREAK, Constraint.TRANSIT_TIME));
        withRides = new Scheduler(instance, Set.of(Constraint.TOTAL_TIME, Constraint.BREAK));
        withBreaks = new Scheduler(instance, Set.of(Constraint.TOTAL_TIME));
        whole = new Scheduler(instance);
    }

    void add(Sequence sequence, List<Violation> violations) {
        if (fails(windowsAlone, sequence)) {
            violations.add(missedWindow(sequence, -Window.NEVER, Constraint.TIME_WINDOW, ""));
            addTotalTime(sequence, sequence.driving + sequence.service, violations);
        } else if (fails(withCargoTimes, sequence)) {
            violations.add(missedCargoTime(sequence));
        } else if (fails(withRides, sequence)) {
            violations.add(longRide(sequence));
        } else if (fails(withBreaks, sequence)) {
            addBreaks(sequence, violations);
        } else if (fails(whole, sequence)) {
            addTotalTime(sequence, withBreaks.shortestDuration(sequence), violations);
        }
    }

    private static boolean fails(Scheduler scheduler, Sequence sequence) {
        return scheduler.price(sequence) == Double.POSITIVE_INFINITY;
    }

    private static void addTotalTime(Sequence sequence, long duration, List<Violation> violations) {
        long over = duration - sequence.vehicle.maxDuration;
        if (over > 0 && sequence.vehicle.route.limits().totalTime() != null) {
            violations.add(new Violation(
                    Constraint.TOTAL_TIME,
                    (double) over / (double) duration,
                    "would take %s longer than its MaxTotalTime".formatted(Violation.time(over))));
        }
    }

    /** When each node is reached if the route leaves as soon as it can and takes no break. */
    private static long[] arrivals(Sequence sequence, long notBefore) {
        long[] arrivals = new long[sequence.size + 1];
        arrivals[0] = Math.max(notBefore, sequence.nodes[0].allowed.earliest);
        for (int at = 0; at < sequence.size; at++) {
            Node node = sequence.nodes[at];
            long arrival = arrivals[at];
            long opens = Arrays.stream(node.windows)
                    .filter(window -> arrival <= window.deadline())
                    .mapToLong(Window::opens)
                    .findFirst()
                    .orElse(arrival);
            arrivals[at + 1] =
                    Math.max(arrival, opens) + node.service + (at + 1 < sequence.size ? sequence.drive(at) : 0);
        }
        return arrivals;
    }

    private Violation missedWindow(Sequence sequence, long notBefore, Constraint constraint, String cause) {
        long[] arrivals = arrivals(sequence, notBefore);
        int at = IntStream.range(0, sequence.size)
                .filter(position -> arrivals[position] > sequence.nodes[position].allowed.latest)
                .findFirst()
                .orElse(sequence.size - 1);
        Node node = sequence.nodes[at];
        long late = arrivals[at] - node.allowed.latest;
        if (at == sequence.size - 1
                && arrivals[at] + node.service > TimeBase.HORIZON
                && node.allowed.latest + node.service == TimeBase.HORIZON) {
            return new Violation(
                    Constraint.TOTAL_TIME,
                    (double) late / HOUR,
                    "would end %s past the %d days that a plan may cover"
                            .formatted(Violation.time(late), Problem.HORIZON.toDays()));
        }
        String predicate = at == 0
                ? "would start %s after it has to".formatted(Violation.time(late))
                : "would reach %s %s after %s"
                        .formatted(
                                instance.nameOf(node),
                                Violation.time(late),
                                !node.isOrder()
                                        ? "it closes"
                                        : node.allowed.latest > node.punctual.latest
                                                ? "its MaxViolationTime runs out"
                                                : "its window closes");
        return new Violation(constraint, (double) late / HOUR, predicate + cause);
    }

    private Violation missedCargoTime(Sequence sequence) {
        long inbound = sequence.inbound(instance.jobs);
        long late = arrivals(sequence, inbound)[sequence.size] - sequence.outbound(instance.jobs);
        if (late > 0) {
            return new Violation(
                    Constraint.INBOUND_OR_OUTBOUND,
                    (double) late / HOUR,
                    "would end %s after the OutboundDepartTime".formatted(Violation.time(late)));
        }
        return missedWindow(
                sequence, inbound, Constraint.INBOUND_OR_OUTBOUND, ", having waited for the InboundArriveTime");
    }

    private Violation longRide(Sequence sequence) {
        long[] arrivals = arrivals(sequence, sequence.inbound(instance.jobs));
        Violation worst = new Violation(Constraint.TRANSIT_TIME, 0, "would exceed a MaxTransitTime");
        for (int at = 1; at < sequence.size - 1; at++) {
            if (sequence.nodes[at].kind == Node.Kind.PAIR_SECOND) {
                Job job = instance.jobs[sequence.nodes[at].job];
                int from = sequence.positionOf(job.index);
                long over = arrivals[at] - (arrivals[from + 1] - sequence.drive(from)) - job.maxRide;
                if ((double) over / HOUR > worst.severity()) {
                    worst = new Violation(
                            Constraint.TRANSIT_TIME,
                            (double) over / HOUR,
                            "would take %s longer than the MaxTransitTime from %s to %s"
                                    .formatted(
                                            Violation.time(over),
                                            job.calls[0].order().name(),
                                            job.calls[1].order().name()));
                }
            }
        }
        return worst;
    }

    private static void addBreaks(Sequence sequence, List<Violation> violations) {
        RouteBreak[] breaks = sequence.vehicle.breaks;
        long drivingAllowed =
                Arrays.stream(breaks).mapToLong(RouteBreak::maxDriving).sum() + breaks[breaks.length - 1].maxDriving();
        long over = sequence.driving - drivingAllowed;
        if (over > 0) {
            violations.add(new Violation(
                    Constraint.TRAVEL_BETWEEN_BREAKS,
                    (double) over / HOUR,
                    "would drive %s longer than its breaks' MaxTravelTimeBetweenBreaks allow"
                            .formatted(Violation.time(over))));
        } else {
            long length = Arrays.stream(breaks).mapToLong(RouteBreak::length).sum();
            violations.add(new Violation(
                    Constraint.BREAK,
                    (double) length / HOUR,
                    "would have no room for its %s of %s"
                            .formatted(breaks.length == 1 ? "break" : "breaks", Violation.time(length))));
        }
    }
}
