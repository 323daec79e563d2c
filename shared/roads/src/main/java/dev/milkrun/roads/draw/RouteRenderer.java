package dev.milkrun.roads.draw;

import com.graphhopper.util.PointList;
import com.graphhopper.util.RamerDouglasPeucker;
import dev.milkrun.model.Direction;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Maneuver;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Stop;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.cost.Weighting;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws one itinerary: its line, its stops and its directions. */
public final class RouteRenderer {
    private final Problem problem;
    private final RequestWeighting costs;
    private final Weighting weighting;
    private final InstructionFinder finder;
    private final RamerDouglasPeucker simplifier;
    private final List<GeoPoint> routeLine = new ArrayList<>();
    private final List<Direction> directions = new ArrayList<>();

    public RouteRenderer(Problem problem, RequestWeighting costs, double simplificationMeters) {
        this.problem = problem;
        this.costs = costs;
        weighting = costs.weighting();
        finder = new InstructionFinder(costs);
        simplifier = new RamerDouglasPeucker().setMaxDistance(simplificationMeters);
    }

    /** Without a writer there are no directions. */
    public RouteDrawing draw(
            Itinerary itinerary, LegPaths legs, boolean wantsLine, @Nullable InstructionWriter writer) {
        List<RouteDrawing.StopPosition> positions = IntStream.range(
                        0, itinerary.stops().size())
                .mapToObj(legs::position)
                .toList();
        if (!wantsLine && writer == null) {
            return new RouteDrawing(itinerary.route(), List.of(), positions, List.of());
        }
        routeLine.add(positions.get(0).point());
        for (int row = 0; row < positions.size(); row++) {
            List<TurnInstruction> steps = finder.steps(legs.to(row), legs.linkInto(row - 1));
            List<List<GeoPoint>> lines = steps.stream().map(this::lineOf).toList();
            lines.forEach(line -> routeLine.addAll(line.subList(1, line.size())));
            if (writer != null && row > 0) {
                describeDeparture(itinerary, row, writer);
                describeDriving(itinerary.stops().get(row), row, steps, lines, writer);
                describeArrival(itinerary, row, positions.get(row), steps.isEmpty(), writer);
            }
        }
        if (routeLine.size() == 1) {
            routeLine.add(routeLine.get(0));
        }
        return new RouteDrawing(itinerary.route(), List.copyOf(routeLine), positions, List.copyOf(directions));
    }

    /** Each step is simplified by itself, so that turns and stops stay where they are. */
    private List<GeoPoint> lineOf(TurnInstruction step) {
        PointList points = new PointList();
        for (LinkSegment segment : step.segments()) {
            List<GeoPoint> part =
                    costs.network().streets().shape(segment.link()).between(segment.from(), segment.to());
            for (GeoPoint point : part.subList(points.isEmpty() ? 0 : 1, part.size())) {
                points.add(point.latitude(), point.longitude());
            }
        }
        simplifier.simplify(points);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new GeoPoint(points.getLon(i), points.getLat(i)))
                .toList();
    }

    /**
     * The plan's own time and distance are shared among the steps. They are the path's, but for the time of day, the
     * delay of pulling up and rounding at a break.
     */
    private void describeDriving(
            Stop stop, int row, List<TurnInstruction> steps, List<List<GeoPoint>> lines, InstructionWriter words) {
        Weight[] upTo = runningWeights(steps);
        long[] millis = new long[upTo.length];
        double[] meters = new double[upTo.length];
        Weight total = upTo[steps.size()];
        for (int i = 1; i < upTo.length; i++) {
            millis[i] = Math.round(
                    stop.travelTime().toMillis() * share(weighting.millis(upTo[i]), weighting.millis(total)));
            meters[i] = stop.meters() * share(weighting.ticks(upTo[i]), weighting.ticks(total));
        }
        Instant setOff = stop.arrival().minus(stop.travelTime());
        for (int i = 0; i < steps.size(); i++) {
            String text = words.instruction(steps.get(i), i == 0 ? 0 : meters[i] - meters[i - 1]);
            Duration time = Duration.ofMillis(millis[i + 1] - millis[i]);
            directions.add(new Direction(
                    row,
                    steps.get(i).maneuver(),
                    text,
                    setOff.plusMillis(millis[i]),
                    time,
                    meters[i + 1] - meters[i],
                    lines.get(i)));
        }
    }

    private Weight[] runningWeights(List<TurnInstruction> steps) {
        Weight[] upTo = new Weight[steps.size() + 1];
        Weight sum = Weight.ZERO;
        upTo[0] = sum;
        int previous = -1;
        for (int i = 0; i < steps.size(); i++) {
            for (LinkSegment segment : steps.get(i).segments()) {
                sum = sum.plus(costs.drive(segment));
                sum = previous < 0 ? sum : sum.plus(costs.turn(previous, segment.link()));
                previous = segment.link();
            }
            upTo[i + 1] = sum;
        }
        return upTo;
    }

    /** Of nothing, the first step takes all. */
    private static double share(long part, long whole) {
        return whole == 0 ? 1 : (double) part / whole;
    }

    /** Every leg opens with such a row. The first also holds the time spent at the start depot. */
    private void describeDeparture(Itinerary itinerary, int row, InstructionWriter words) {

        Stop from = itinerary.stops().get(row - 1);
        Instant begins = row == 1 ? from.arrival() : from.departure();
        String place = from.kind() == Stop.Kind.BREAK ? "" : nameAt(itinerary, row - 1);
        directions.add(new Direction(
                row - 1,
                Maneuver.DEPART,
                words.departure(place, row == 1),
                begins,
                Duration.between(begins, from.departure()),
                0,
                List.of()));
    }

    /** Every leg closes with such a row. Where no step was driven, it takes whatever the plan counts for getting there. */
    private void describeArrival(
            Itinerary itinerary, int row, RouteDrawing.StopPosition position, boolean stayed, InstructionWriter words) {

        Stop stop = itinerary.stops().get(row);
        Instant begins = stayed ? stop.arrival().minus(stop.travelTime()) : stop.arrival();
        String text = stop.kind() == Stop.Kind.BREAK
                ? words.rest()
                : words.arrival(
                        nameAt(itinerary, row),
                        position.arriveSide(),
                        row == itinerary.stops().size() - 1);
        Duration elapsed = Duration.between(begins, stop.departure());
        directions.add(
                new Direction(row, Maneuver.ARRIVE, text, begins, elapsed, stayed ? stop.meters() : 0, List.of()));
    }

    /** A virtual depot goes by the name of the order that it stands at. */
    private String nameAt(Itinerary itinerary, int row) {
        Stop stop = itinerary.stops().get(row);
        if (stop.index() == Stop.NONE) {
            List<Stop> real = itinerary.stops().stream()
                    .filter(other -> other.point() != Stop.NONE)
                    .toList();
            stop = real.get(row == 0 ? 0 : real.size() - 1);
        }
        return (stop.kind() == Stop.Kind.DEPOT ? problem.depots() : problem.orders())
                .get(stop.index())
                .name();
    }
}
