package dev.milkrun.roads;

import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Location;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.cost.PlanHours;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.RestrictionRules;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.draw.InstructionWriter;
import dev.milkrun.roads.draw.LegPaths;
import dev.milkrun.roads.draw.RouteRenderer;
import dev.milkrun.roads.hierarchy.Metric;
import dev.milkrun.roads.hierarchy.MetricPlanner;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.hierarchy.Targets;
import dev.milkrun.roads.locate.BarrierObstacles;
import dev.milkrun.roads.locate.MatrixTerminals;
import dev.milkrun.roads.locate.PlaceLocator;
import dev.milkrun.roads.locate.TownShare;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RegionHours;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A region as one problem's vehicles of one travel mode find it. The same inputs always give the same answers, so
 * separate processes can share a matrix's rows between them. Thread-safe.
 */
public final class Roads {
    /** The unit of the matrix's distances. */
    public static final double METERS_PER_TICK = Streets.METERS_PER_TICK;

    private final Problem problem;
    private final StoredMetrics stored;
    private final Weighting open;
    private final MetricPlanner planner;
    private final RequestWeighting costs;
    private final PlaceLocator places;
    private final MatrixTerminals ends;
    private final List<Message> messages = new ArrayList<>();
    private final Map<DrawingOptions, InstructionWriter> writers = new ConcurrentHashMap<>();
    private @Nullable Metric metric;
    private @Nullable Targets targets;

    Roads(Problem problem, TravelMode mode, PlanHours hours, Network network, StoredMetrics stored) {
        this.problem = problem;
        this.stored = stored;
        open = new Weighting(network.streets(), mode, hours);
        BarrierObstacles barriers = new BarrierObstacles(network, open, problem);
        MetricPlanner usual = new MetricPlanner(network, open, stored);
        places = new PlaceLocator(
                problem,
                new RequestWeighting(network, open, barriers.obstacles()),
                usual.connectedLinks(problem.placeCount()));
        BitSet precincts = places.precincts().admittedKinds();
        Weighting weighting = precincts.isEmpty() ? open : open.admitting(precincts);
        planner = precincts.isEmpty() ? usual : new MetricPlanner(network, weighting, stored);
        costs = new RequestWeighting(network, weighting, barriers.obstacles());
        ends = new MatrixTerminals(costs, places.waypoints());
        messages.addAll(new RestrictionRules(mode).warnings());
        messages.addAll(barriers.warnings());
        messages.addAll(places.warnings());
    }

    /** One for each place. An excluded order is not located. */
    public List<Location> locations() {
        return places.locations();
    }

    /** Warnings about restrictions, barriers and places that were located. Those that were not are the solver's. */
    public List<Message> messages() {
        return List.copyOf(messages);
    }

    /** How this job's driving times change through the week. The matrix holds the working day's mean. */
    public WeeklyPace pace() {
        RegionHours hours = costs.network().hours();
        return hours.pace().equals(WeeklyPace.FLAT)
                ? WeeklyPace.FLAT
                : hours.paceFor(TownShare.of(problem, costs.network(), stored, places));
    }

    /**
     * By order, narrower windows that would let a vehicle drive to it on a street with hours, such as a precinct that is open
     * for deliveries, and be out again before it closes. Under its present windows the vehicle stops outside.
     */
    public Map<Integer, List<TimeWindow>> windowsForStreetHours() {
        return Collections.unmodifiableMap(places.precincts().proposals());
    }

    /** A warning if a route outlasts the hours that it was taken to need, and a street closes in the meantime. */
    public List<Message> messagesAbout(Itinerary itinerary) {
        return open.closesMoreBy(itinerary.end())
                ? List.of(Message.warning(
                        "%s runs so long that it may meet a street that has closed. Give it a MaxTotalTime, and streets are avoided for all of that time."
                                .formatted(
                                        problem.routes().get(itinerary.route()).name())))
                : List.of();
    }

    /** A warning if directions are wanted in a language that they cannot be given in. */
    public static List<Message> messagesAbout(DrawingOptions options) {
        return !options.directions() || InstructionWriter.speaks(options.language())
                ? List.of()
                : List.of(Message.warning("Directions are not available in the language \"%s\", so they are in English."
                        .formatted(options.language())));
    }

    /** The {@link TravelMatrix} rows from one of the {@linkplain MatrixPoints#directed points} up to another. */
    public int[][] rows(int from, int to, int threads, RowMonitor monitor) {
        Objects.checkFromToIndex(from, to, places.waypoints().size());
        return new MatrixJob(targets(), ends, from, to, monitor).run(threads);
    }

    /** The locations and the whole matrix. */
    public Travel.Layer layer(int threads, RowMonitor monitor) {
        int[][] rows = rows(0, places.waypoints().size(), threads, monitor);
        return new Travel.Layer(locations(), new TravelMatrix(rows, METERS_PER_TICK));
    }

    /** An itinerary of a route in this travel mode, along the paths that the matrix priced. */
    public RouteDrawing draw(Itinerary itinerary, DrawingOptions options) {
        LegPaths legs = new LegPaths(itinerary, costs, places, ends, new PathFinder(metric()));
        InstructionWriter writer = options.directions()
                ? writers.computeIfAbsent(
                        options,
                        key -> new InstructionWriter(key, problem.units().distance()))
                : null;
        return new RouteRenderer(problem, costs, options.simplificationMeters())
                .draw(itinerary, legs, options.routeLines(), writer);
    }

    private synchronized Metric metric() {
        if (metric == null) {
            metric = planner.customize(costs, ends);
        }
        return metric;
    }

    private synchronized Targets targets() {
        if (targets == null) {
            targets = new Targets(metric(), ends);
        }
        return targets;
    }
}
