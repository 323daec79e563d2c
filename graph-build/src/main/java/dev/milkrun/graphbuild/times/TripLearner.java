package dev.milkrun.graphbuild.times;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.PastTrip;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Site;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.Units;
import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.hierarchy.Metric;
import dev.milkrun.roads.hierarchy.MetricPlanner;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.StoredMetric;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.locate.MatrixTerminals;
import dev.milkrun.roads.locate.PlaceLocator;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.RegionFolder;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns a map's drive times from past trips. A trip gives only its ends, so it is taken to have gone the way that would be
 * planned. Better times choose other paths, so routing and fitting take turns.
 */
public final class TripLearner {
    /** More trips than this add little but building time, so a random sample stands for them. */
    private static final int MOST_TRIPS = 50_000;

    private static final int FEWEST_TRIPS = 20;
    private static final int ONE_HELD_BACK_IN = 5;
    private static final int ROUNDS = 2;

    /** A trip that ends further than this from any street ended off the map. */
    private static final Locating.Reach REACH = new Locating.Reach(300, true);

    /** On a shorter path, the error of the ends' positions would be most of the time. */
    private static final double SHORTEST_METERS = 200;

    /** Writes a driving network and its default weights under some times, and opens them. */
    @FunctionalInterface
    public interface TrialRegion {
        RegionFolder under(RoadTimes times) throws IOException;
    }

    private final int given;
    private final List<PastTrip> trips;
    private final int[] hoursOfWeek;
    private final TrialRegion trial;
    private final Consumer<String> progress;

    public TripLearner(
            List<PastTrip> all, Function<GeoPoint, ZoneId> zones, TrialRegion trial, Consumer<String> progress) {
        List<PastTrip> shuffled = new ArrayList<>(all);
        // Seeded, so that the same trips give the same region.
        Collections.shuffle(shuffled, new Random(0));
        given = all.size();
        trips = List.copyOf(shuffled.subList(0, Math.min(given, MOST_TRIPS)));
        hoursOfWeek = trips.stream()
                .mapToInt(trip -> hourOfWeek(trip, zones.apply(trip.from())))
                .toArray();
        this.trial = trial;
        this.progress = progress;
    }

    private static int hourOfWeek(PastTrip trip, ZoneId zone) {
        LocalDateTime middle = LocalDateTime.ofInstant(trip.start().plusSeconds((long) (trip.seconds() / 2)), zone);
        return middle.getHour() + (middle.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? WeeklyPace.HOURS : 0);
    }

    public RoadTimes learn(RoadTimes stock) throws IOException {
        progress.accept(
                trips.size() < given
                        ? "Learning from %d of the %d trips, drawn at random".formatted(trips.size(), given)
                        : "Learning from " + Units.counted(given, "trip"));
        List<RoutedTrip> routed = route(stock);
        if (routed.isEmpty()) {
            throw new InputException("None of the trips runs between two streets of this map. "
                    + "Are they from this area, and are longitude and latitude the right way round?");
        }
        if (routed.size() < trips.size()) {
            progress.accept("Left out %s that end off the map, cross by ferry, have no path or are under 200 m"
                    .formatted(Units.counted(trips.size() - routed.size(), "trip")));
        }
        if (routed.size() < FEWEST_TRIPS) {
            progress.accept("Fewer than " + FEWEST_TRIPS + " trips are left, so the stock times stay");
            return stock;
        }
        String before = error(routed);
        for (int round = 0; round < ROUNDS; round++) {
            routed = route(TripFit.fit(
                    stock.causes,
                    routed.stream().filter(trip -> !trip.heldBack()).toList()));
        }
        progress.accept("Median error on %s held back: %s from the map alone, %s learnt"
                .formatted(
                        Units.counted(
                                routed.stream().filter(RoutedTrip::heldBack).count(), "trip"),
                        before,
                        error(routed)));
        RoadTimes learnt = TripFit.fit(stock.causes, routed);
        progress.accept(String.format(
                Locale.ROOT,
                "On a working day, traffic lights take %.0f s, a junction %.0f s and a turn across the traffic %.0f s more",
                learnt.figures[Cause.SIGNAL.index()],
                learnt.figures[Cause.JUNCTION.index()],
                learnt.figures[Cause.TURN_ACROSS_TRAFFIC.index()]));
        return learnt;
    }

    private static String error(List<RoutedTrip> routed) {
        double[] errors = routed.stream()
                .filter(RoutedTrip::heldBack)
                .mapToDouble(RoutedTrip::error)
                .sorted()
                .toArray();
        return errors.length == 0 ? "unknown" : String.format(Locale.ROOT, "%.1f%%", 100 * errors[errors.length / 2]);
    }

    /** The trips that have a path, snapped and routed as a request's would be. Trip t has the places 2t and 2t + 1. */
    private List<RoutedTrip> route(RoadTimes times) throws IOException {
        try (RegionFolder region = trial.under(times)) {
            Network network = Network.read(region, Traffic.DRIVING);
            StoredMetric stored = new StoredMetric(region.columns(StoredMode.DEFAULT.fileName()));
            Weighting weighting = new Weighting(network.streets(), TravelMode.DEFAULT);
            RequestWeighting costs = new RequestWeighting(network, weighting, Map.of());
            MetricPlanner planner = new MetricPlanner(network, weighting, new StoredMetrics(List.of(stored), stored));
            MatrixTerminals ends = new MatrixTerminals(
                    costs, new PlaceLocator(ends(), costs, planner.connectedLinks(2 * trips.size())).waypoints());
            Metric metric = planner.customize(costs, ends);
            ThreadLocal<PathFinder> finder = ThreadLocal.withInitial(() -> new PathFinder(metric));
            return IntStream.range(0, trips.size())
                    .parallel()
                    .mapToObj(trip -> routed(trip, ends.path(2 * trip, 2 * trip + 1, finder.get()), costs, times))
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    private Optional<RoutedTrip> routed(
            int trip, PathFinder.ShortestPath path, RequestWeighting costs, RoadTimes times) {
        List<LinkSegment> segments = path.segments();
        Streets streets = costs.network().streets();
        if (!path.weight().exists()
                || costs.weighting().ticks(path.weight()) * Streets.METERS_PER_TICK < SHORTEST_METERS
                || segments.stream()
                        .anyMatch(segment -> streets.kind(segment.link()).is(RoadAttribute.FERRY))) {
            return Optional.empty();
        }
        int hour = hoursOfWeek[trip];
        double planned = costs.weighting().millis(path.weight())
                / 1e3
                * RoutedTrip.factorAt(times.hours().pace(), hour);
        return Optional.of(
                new RoutedTrip(trips.get(trip).seconds(), hour, segments, planned, trip % ONE_HELD_BACK_IN == 0));
    }

    private Problem ends() {
        List<Order> orders = trips.stream()
                .flatMap(trip -> Stream.of(trip.from(), trip.to()))
                .map(point -> Order.named("").site(Site.at(point)).build())
                .toList();
        Locating locating = new Locating("", REACH, REACH, REACH, true);
        return new Problem(
                List.of(), orders, List.of(), List.of(), List.of(), Penalties.DEFAULT, locating, Units.DEFAULT);
    }
}
