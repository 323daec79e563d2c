package dev.milkrun.graphbuild;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Site;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.model.Units;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Roads;
import dev.milkrun.roads.RowMonitor;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places on a region's streets: the depot "P0", then the orders "P1", "P2" and so on. */
final class Trip {
    private final Region region;
    private final List<Site> sites = new ArrayList<>();
    private final List<Barrier> barriers = new ArrayList<>();
    private TravelMode mode = TravelMode.DEFAULT;
    private Locating locating = Locating.DEFAULT;
    private final Route.Builder route = Route.named("Van");
    private List<TimeWindow> windows = List.of();

    Trip(Region region, GeoPoint... points) {
        this.region = region;
        Arrays.stream(points).map(Site::at).forEach(sites::add);
    }

    static TravelMode car(UTurnPolicy uTurns, RoadRule... rules) {
        return new TravelMode(TravelMode.Pace.CAR, TravelMode.Impedance.TIME, List.of(rules), uTurns, 0);
    }

    Trip starting(Instant start, @Nullable Duration longest) {
        route.earliestStart(start).latestStart(start).limits(new RouteLimits(30, longest, null, null));
        return this;
    }

    /** For every order. */
    Trip within(TimeWindow window) {
        windows = List.of(window);
        return this;
    }

    Trip to(GeoPoint point) {
        return to(Site.at(point));
    }

    Trip to(GeoPoint point, CurbApproach curb) {
        return to(new Site(point, ZoneOffset.UTC, curb, null));
    }

    Trip to(Site site) {
        sites.add(site);
        return this;
    }

    Trip in(TravelMode travelMode) {
        mode = travelMode;
        return this;
    }

    Trip under(RoadRule... rules) {
        return in(car(UTurnPolicy.ALLOW_UTURNS, rules));
    }

    Trip past(Barrier... added) {
        barriers.addAll(List.of(added));
        return this;
    }

    Trip reaching(Locating.Reach reach) {
        locating = new Locating("", reach, reach, reach, true);
        return this;
    }

    Trip inRegion(String name) {
        locating = new Locating(name, Locating.Reach.DEFAULT, Locating.Reach.DEFAULT, Locating.Reach.DEFAULT, true);
        return this;
    }

    Problem problem() {
        List<Order> orders = IntStream.range(1, sites.size())
                .mapToObj(i ->
                        Order.named("P" + i).site(sites.get(i)).windows(windows).build())
                .toList();
        return new Problem(
                List.of(new Depot("P0", "", sites.get(0), List.of())),
                orders,
                List.of(route.travelMode(mode).build()),
                List.of(),
                barriers,
                Penalties.DEFAULT,
                locating,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS));
    }

    Roads roads() {
        return region.roadsFor(problem(), mode);
    }

    TravelMatrix matrix() {
        return roads().layer(1, RowMonitor.NONE).matrix();
    }

    /** From one matrix point to another, to the nearest ten metres; -1 if there is no path. */
    long meters(int from, int to) {
        TravelMatrix matrix = matrix();
        return matrix.reaches(from, to) ? Math.round(matrix.meters(from, to) / 10) * 10 : -1;
    }

    long meters() {
        return meters(0, 1);
    }

    double seconds() {
        return matrix().millis(0, 1) / 1000.0;
    }

    List<String> warnings() {
        return roads().messages().stream().map(Message::description).toList();
    }

    /** The drive through the places in order, with a minute at each. */
    Itinerary itinerary() {
        TravelMatrix matrix = matrix();
        List<Stop> stops = new ArrayList<>();
        for (int point = 0; point < sites.size(); point++) {
            int previous = Math.max(0, point - 1);
            Stop.Kind kind = point == 0 ? Stop.Kind.DEPOT : Stop.Kind.ORDER;
            addStop(stops, kind, previous, point, matrix.millis(previous, point), matrix.meters(previous, point));
        }
        return new Itinerary(0, stops);
    }

    static void addStop(List<Stop> stops, Stop.Kind kind, int index, int point, long millis, double meters) {
        Instant arrival =
                (stops.isEmpty() ? Instant.EPOCH : stops.get(stops.size() - 1).departure()).plusMillis(millis);
        stops.add(new Stop(
                kind,
                index,
                point,
                Duration.ofMillis(millis),
                meters,
                arrival,
                Duration.ZERO,
                arrival.plusSeconds(60),
                Duration.ZERO));
    }

    RouteDrawing drawing(String language, DrawingOptions.Style style) {
        return roads().draw(itinerary(), new DrawingOptions(true, 10, true, language, style));
    }

    RouteDrawing drawing() {
        return drawing("en", DrawingOptions.Style.DESKTOP);
    }
}
