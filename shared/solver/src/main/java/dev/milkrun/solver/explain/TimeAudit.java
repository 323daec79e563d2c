package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Problem;
import dev.milkrun.solver.flat.Clock;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Rest;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Window;
import dev.milkrun.solver.schedule.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which rules of time a sequence breaks, by scheduling it with the rules switched on one at a time. */
final class TimeAudit {
    private static final double HOUR = 3_600_000;

    private final Instance instance;
    private final Scheduler windowsAlone;
    private final Scheduler withCargoTimes;
    private final Scheduler withRides;
    private final Scheduler withBreaks;
    private final Scheduler whole;

    TimeAudit(Instance instance) {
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

    void add(Sequence sequence, List<Breach> breaches) {
        if (fails(windowsAlone, sequence)) {
            breaches.add(missedWindow(sequence, -Window.NEVER, Constraint.TIME_WINDOW, ""));
            addTotalTime(sequence, sequence.driving + sequence.service, breaches);
        } else if (fails(withCargoTimes, sequence)) {
            breaches.add(missedCargoTime(sequence));
        } else if (fails(withRides, sequence)) {
            breaches.add(longRide(sequence));
        } else if (fails(withBreaks, sequence)) {
            addBreaks(sequence, breaches);
        } else if (fails(whole, sequence)) {
            addTotalTime(sequence, withBreaks.shortestDuration(sequence), breaches);
        }
    }

    private static boolean fails(Scheduler scheduler, Sequence sequence) {
        return scheduler.price(sequence) == Double.POSITIVE_INFINITY;
    }

    private static void addTotalTime(Sequence sequence, long duration, List<Breach> breaches) {
        long over = duration - sequence.vehicle.maxDuration;
        if (over > 0 && sequence.vehicle.route.limits().totalTime() != null) {
            breaches.add(new Breach(
                    Constraint.TOTAL_TIME,
                    (double) over / (double) duration,
                    "would take %s longer than its MaxTotalTime".formatted(Breach.time(over))));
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

    private Breach missedWindow(Sequence sequence, long notBefore, Constraint constraint, String cause) {
        long[] arrivals = arrivals(sequence, notBefore);
        int at = IntStream.range(0, sequence.size)
                .filter(position -> arrivals[position] > sequence.nodes[position].allowed.latest)
                .findFirst()
                .orElse(sequence.size - 1);
        Node node = sequence.nodes[at];
        long late = arrivals[at] - node.allowed.latest;
        if (at == sequence.size - 1
                && arrivals[at] + node.service > Clock.HORIZON
                && node.allowed.latest + node.service == Clock.HORIZON) {
            return new Breach(
                    Constraint.TOTAL_TIME,
                    (double) late / HOUR,
                    "would end %s past the %d days that a plan may cover"
                            .formatted(Breach.time(late), Problem.HORIZON.toDays()));
        }
        String predicate = at == 0
                ? "would start %s after it has to".formatted(Breach.time(late))
                : "would reach %s %s after %s"
                        .formatted(
                                instance.nameOf(node),
                                Breach.time(late),
                                !node.isOrder()
                                        ? "it closes"
                                        : node.allowed.latest > node.punctual.latest
                                                ? "its MaxViolationTime runs out"
                                                : "its window closes");
        return new Breach(constraint, (double) late / HOUR, predicate + cause);
    }

    private Breach missedCargoTime(Sequence sequence) {
        long inbound = sequence.inbound(instance.jobs);
        long late = arrivals(sequence, inbound)[sequence.size] - sequence.outbound(instance.jobs);
        if (late > 0) {
            return new Breach(
                    Constraint.INBOUND_OR_OUTBOUND,
                    (double) late / HOUR,
                    "would end %s after the OutboundDepartTime".formatted(Breach.time(late)));
        }
        return missedWindow(
                sequence, inbound, Constraint.INBOUND_OR_OUTBOUND, ", having waited for the InboundArriveTime");
    }

    private Breach longRide(Sequence sequence) {
        long[] arrivals = arrivals(sequence, sequence.inbound(instance.jobs));
        Breach worst = new Breach(Constraint.TRANSIT_TIME, 0, "would exceed a MaxTransitTime");
        for (int at = 1; at < sequence.size - 1; at++) {
            if (sequence.nodes[at].kind == Node.Kind.PAIR_SECOND) {
                Job job = instance.jobs[sequence.nodes[at].job];
                int from = sequence.positionOf(job.index);
                long over = arrivals[at] - (arrivals[from + 1] - sequence.drive(from)) - job.maxRide;
                if ((double) over / HOUR > worst.severity()) {
                    worst = new Breach(
                            Constraint.TRANSIT_TIME,
                            (double) over / HOUR,
                            "would take %s longer than the MaxTransitTime from %s to %s"
                                    .formatted(
                                            Breach.time(over),
                                            job.calls[0].order().name(),
                                            job.calls[1].order().name()));
                }
            }
        }
        return worst;
    }

    private static void addBreaks(Sequence sequence, List<Breach> breaches) {
        Rest[] rests = sequence.vehicle.rests;
        long drivingAllowed =
                Arrays.stream(rests).mapToLong(Rest::maxDriving).sum() + rests[rests.length - 1].maxDriving();
        long over = sequence.driving - drivingAllowed;
        if (over > 0) {
            breaches.add(new Breach(
                    Constraint.TRAVEL_BETWEEN_BREAKS,
                    (double) over / HOUR,
                    "would drive %s longer than its breaks' MaxTravelTimeBetweenBreaks allow"
                            .formatted(Breach.time(over))));
        } else {
            long length = Arrays.stream(rests).mapToLong(Rest::length).sum();
            breaches.add(new Breach(
                    Constraint.BREAK,
                    (double) length / HOUR,
                    "would have no room for its %s of %s"
                            .formatted(rests.length == 1 ? "break" : "breaks", Breach.time(length))));
        }
    }
}
