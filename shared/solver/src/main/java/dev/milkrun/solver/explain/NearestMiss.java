package dev.milkrun.solver.explain;

import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.WorkingRoute;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the place in a route at which a job would break the rules least. */
final class NearestMiss {
    /** A warp makes a place this many times as awkward as a detour that takes as long. */
    private static final int WARP_WEIGHT = 10;

    private record Slot(Node node, int after, double awkwardness) {}

    private record Placing(Slot first, Slot second) {}

    private final ViolationFinder finder;
    private final Renewals renewals;
    private final Effort effort;
    private final boolean windows;

    NearestMiss(ViolationFinder finder, RouteEvaluator evaluator) {
        this.finder = finder;
        renewals = new Renewals(evaluator);
        effort = evaluator.effort;
        windows = evaluator.rules.instance.features.windows();
    }

    /** Judges so many of the least awkward places. It has no violations if the job fits. */
    Miss of(WorkingRoute route, Job job, int tries) {
        List<Slot> firsts = slots(route, job.calls[0], 0, tries);
        Stream<Placing> placings = job.isPair()
                ? firsts.stream()
                        .flatMap(first -> slots(route, job.calls[1], first.after(), tries).stream()
                                .map(second -> new Placing(first, second)))
                : firsts.stream().map(only -> new Placing(only, only));
        return placings.sorted(Comparator.comparingDouble(placing ->
                        placing.first().awkwardness() + placing.second().awkwardness()))
                .limit(tries)
                .map(placing -> judge(route.sequence, job, placing))
                .min(Comparator.comparingDouble(Miss::severity))
                .orElseThrow();
    }

    /** An empty route that has to end empty is given the renewal for it, so that what that costs is the reason. */
    private Miss judge(Sequence route, Job job, Placing placing) {
        Sequence trial = new Sequence(route.vehicle);
        trial.copy(route);
        if (job.isPair()) {
            trial.insert(placing.second().node(), placing.second().after());
        }
        trial.insert(placing.first().node(), placing.first().after());
        if (route.orders == 0) {
            renewals.relieve(trial);
        }
        return new Miss(route.vehicle, finder.of(trial));
    }

    private List<Slot> slots(WorkingRoute route, Job.Call call, int from, int most) {
        effort.spend(20L * route.sequence.size);
        return Arrays.stream(call.ways())
                .flatMap(node -> IntStream.range(from, route.sequence.size - 1)
                        .mapToObj(at -> new Slot(node, at, awkwardness(route, node, at))))
                .sorted(Comparator.comparingDouble(Slot::awkwardness))
                .limit(most)
                .toList();
    }

    /** The detour, the lateness that it plainly causes, and above all whether an anchor or a sequence rules it out. */
    private double awkwardness(WorkingRoute route, Node node, int after) {
        Sequence sequence = route.sequence;
        long in = LegMatrix.millis(sequence.vehicle.legs.arriving(sequence.points[after], node.point));
        long out = LegMatrix.millis(sequence.vehicle.legs.leaving(node.point, sequence.points[after + 1]));
        DurationSegment segment = new DurationSegment();
        if (windows) {
            segment.join(route.allowed.head(after), in, node.allowed);
            segment.join(segment, out, route.allowed.tail(after + 1));
        }
        return (double) (in
                + out
                - LegMatrix.millis(sequence.legs[after])
                + WARP_WEIGHT * segment.warp
                + (route.rules.keepsSequence(node, after) ? 0 : Window.NEVER));
    }
}
