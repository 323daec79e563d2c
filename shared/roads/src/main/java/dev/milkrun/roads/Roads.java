package dev.milkrun.roads;

import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Location;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.Costs;
import dev.milkrun.roads.cost.Rules;
import dev.milkrun.roads.cost.Tariff;
import dev.milkrun.roads.draw.Draughtsman;
import dev.milkrun.roads.draw.Legs;
import dev.milkrun.roads.draw.Phrasebook;
import dev.milkrun.roads.hierarchy.Baseline;
import dev.milkrun.roads.hierarchy.Metric;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.hierarchy.Targets;
import dev.milkrun.roads.locate.Barriers;
import dev.milkrun.roads.locate.Ends;
import dev.milkrun.roads.locate.Places;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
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
    private final Baseline baseline;
    private final Costs costs;
    private final Places places;
    private final Ends ends;
    private final List<Message> messages = new ArrayList<>();
    private final Map<DrawingOptions, Phrasebook> phrasebooks = new ConcurrentHashMap<>();
    private @Nullable Metric metric;
    private @Nullable Targets targets;

    Roads(Problem problem, TravelMode mode, Network network, StoredMetrics stored) {
        this.problem = problem;
        Tariff tariff = new Tariff(network.streets(), mode);
        Barriers barriers = new Barriers(network, tariff, problem);
        baseline = new Baseline(network, tariff, stored);
        costs = new Costs(network, tariff, barriers.obstacles());
        places = new Places(problem, costs, baseline.connectedLinks());
        ends = new Ends(costs, places.anchors());
        messages.addAll(new Rules(mode).warnings());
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

    /** A warning if directions are wanted in a language that they cannot be given in. */
    public static List<Message> messagesAbout(DrawingOptions options) {
        return !options.directions() || Phrasebook.speaks(options.language())
                ? List.of()
                : List.of(Message.warning("Directions are not available in the language \"%s\", so they are in English."
                        .formatted(options.language())));
    }

    /** The {@link TravelMatrix} rows from one of the {@linkplain MatrixPoints#directed points} up to another. */
    public int[][] rows(int from, int to, int threads, RowMonitor monitor) {
        Objects.checkFromToIndex(from, to, places.anchors().size());
        return new MatrixJob(targets(), ends, from, to, monitor).run(threads);
    }

    /** The locations and the whole matrix. */
    public Travel.Layer layer(int threads, RowMonitor monitor) {
        int[][] rows = rows(0, places.anchors().size(), threads, monitor);
        return new Travel.Layer(locations(), new TravelMatrix(rows, METERS_PER_TICK));
    }

    /** An itinerary of a route in this travel mode, along the paths that the matrix priced. */
    public RouteDrawing draw(Itinerary itinerary, DrawingOptions options) {
        Legs legs = new Legs(itinerary, costs, places, ends, new PathFinder(metric()));
        Phrasebook phrasebook = options.directions()
                ? phrasebooks.computeIfAbsent(
                        options, key -> new Phrasebook(key, problem.units().distance()))
                : null;
        return new Draughtsman(problem, costs, options.simplificationMeters())
                .draw(itinerary, legs, options.routeLines(), phrasebook);
    }

    private synchronized Metric metric() {
        if (metric == null) {
            metric = baseline.customize(costs, ends);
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
