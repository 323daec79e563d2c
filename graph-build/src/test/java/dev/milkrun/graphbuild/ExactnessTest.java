package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.storage.BaseGraph;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RowMonitor;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.PlanHours;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.RestrictionRules;
import dev.milkrun.roads.cost.SubnetworkProbe;
import dev.milkrun.roads.cost.Subnetworks;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.hierarchy.MetricPlanner;
import dev.milkrun.roads.hierarchy.PathFinder;
import dev.milkrun.roads.hierarchy.StoredMetrics;
import dev.milkrun.roads.locate.BarrierObstacles;
import dev.milkrun.roads.locate.MatrixTerminals;
import dev.milkrun.roads.locate.PlaceLocator;
import dev.milkrun.roads.locate.Waypoint;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.RegionFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under random vehicles, barriers and curb sides, the matrix equals Dijkstra's search and GraphHopper's, and its paths obey the signs. */
class ExactnessTest {
    private static final String MAPS = "milkrun.maps";
    private static final int PATHS_FROM_EACH = 40;

    @TempDir
    Path folder;

    private int agreedWithGraphHopper;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void holdsInDrawnTowns(int seed) throws Exception {
        check(new RandomTrips(seed).town(3 + 2 * seed).write(folder.resolve("town.osm")), 25, 20, 20);
    }

    /** Large enough that some trips are weighed only in their own vicinity, and some of those must widen it. */
    @Test
    void holdsInALargeTown() throws Exception {
        check(new RandomTrips(5).town(45).write(folder.resolve("town.osm")), 30, 20, 4);
    }

    @Test
    void holdsInMonaco() throws Exception {
        check(MonacoTest.copyMap(folder), 20, 100, 8);
    }

    @Test
    @EnabledIfSystemProperty(named = MAPS, matches = ".+", disabledReason = "-Dmilkrun.maps names a folder of extracts")
    void holdsInEachMapOfAFolder() throws Exception {
        try (Stream<Path> maps = Files.list(Path.of(System.getProperty(MAPS)))) {
            for (Path map : maps.sorted().toList()) {
                agreedWithGraphHopper = 0;
                int pairs = check(map, 20, 300, 10);
                System.out.printf(
                        "%s: %d pairs agree, and %d with GraphHopper%n",
                        map.getFileName(), pairs, agreedWithGraphHopper);
            }
        }
    }

    /** Returns how many pairs had a path. */
    private int check(Path map, int trips, int places, int sources) throws Exception {
        Path built = folder.resolve("region");
        Region region = Sketch.build(map, built);
        RegionFolder files = new RegionFolder(built);
        Patrol patrol = new Patrol(map);
        Map<Traffic, BaseGraph> graphs = new EnumMap<>(Traffic.class);
        int paths = 0;
        for (int seed = 0; seed < trips; seed++) {
            RandomTrips random = new RandomTrips(31L * Files.size(map) + 1_000_003L * seed);
            TravelMode mode = random.mode();
            Traffic traffic = new RestrictionRules(mode).traffic();
            Network network = Network.read(files, traffic);
            StoredMetrics stored = StoredMetrics.read(files, traffic);
            Trip trip = random.trip(region, network.streets(), mode, places);
            BaseGraph graph = graphs.computeIfAbsent(
                    traffic, unused -> GraphHopperRouter.load(built.resolve(Network.graphFolder(traffic.fileName()))));
            paths += check(trip, network, stored, graph, mode, patrol, sources);
        }
        assertThat(agreedWithGraphHopper).as("pairs that GraphHopper was asked").isPositive();
        assertThat(paths).as("pairs with a path").isGreaterThan(trips * places * sources / 4);
        return paths;
    }

    private int check(
            Trip trip,
            Network network,
            StoredMetrics stored,
            BaseGraph graph,
            TravelMode mode,
            Patrol patrol,
            int sources) {
        TravelMatrix matrix = trip.roads().layer(2, RowMonitor.NONE).matrix();
        Weighting weighting =
                new Weighting(network.streets(), mode, PlanHours.of(trip.problem(), mode, ZoneOffset.UTC));
        RequestWeighting costs = new RequestWeighting(
                network, weighting, new BarrierObstacles(network, weighting, trip.problem()).obstacles());
        BitSet connected = Subnetworks.connectedLinks(network, weighting);
        SubnetworkProbe probe = new SubnetworkProbe(network, weighting, Long.MAX_VALUE);
        new SplittableRandom(sources)
                .ints(500, 0, network.streets().linkCount())
                .forEach(link -> assertThat(probe.test(link))
                        .as("%s, link %d", mode, link)
                        .isEqualTo(connected.get(link)));
        List<Waypoint> waypoints = new PlaceLocator(trip.problem(), costs, connected::get).waypoints();
        MatrixTerminals ends = new MatrixTerminals(costs, waypoints);
        PathFinder finder = new PathFinder(new MetricPlanner(network, weighting, stored).customize(costs, ends));
        GraphHopperRouter router = new GraphHopperRouter(graph, costs);
        int paths = 0;
        for (int from = 0; from < sources; from++) {
            Dijkstra dijkstra = new Dijkstra(costs, waypoints.get(from));
            for (int to = 0; to < waypoints.size(); to++) {
                Weight expected = dijkstra.to(waypoints.get(to));
                assertThat(matrix.reaches(from, to))
                        .as("%s, %d to %d", mode, from, to)
                        .isEqualTo(expected.exists());
                if (expected.exists()) {
                    assertThat(new long[] {matrix.millis(from, to), matrix.ticks(from, to)})
                            .as("%s, %d to %d", mode, from, to)
                            .containsExactly(weighting.millis(expected), weighting.ticks(expected));
                    paths++;
                }
                if (to < PATHS_FROM_EACH && isOnAJunction(waypoints.get(from)) && isOnAJunction(waypoints.get(to))) {
                    router.cost(
                                    waypoints.get(from).junction(),
                                    waypoints.get(to).junction())
                            .ifPresent(cost -> {
                                assertThat(GraphHopperRouter.costOf(expected))
                                        .as("GraphHopper's cost, %s", mode)
                                        .isEqualTo(cost);
                                agreedWithGraphHopper++;
                            });
                }
                if (expected.exists() && to < PATHS_FROM_EACH) {
                    List<LinkSegment> path = ends.path(from, to, finder).segments();
                    assertThat(weigh(path, costs)).isEqualTo(expected);
                    assertThat(patrol.offences(nodes(path, network.streets()), mode))
                            .isEmpty();
                }
            }
        }
        return paths;
    }

    /** Only between such points can GraphHopper be asked the same thing. */
    private static boolean isOnAJunction(Waypoint point) {
        return point.junction() >= 0 && point.turnsFreely();
    }

    private static Weight weigh(List<LinkSegment> path, RequestWeighting costs) {
        Weight sum = Weight.ZERO;
        for (int i = 0; i < path.size(); i++) {
            sum = sum.plus(costs.drive(path.get(i)));
            sum = i == 0
                    ? sum
                    : sum.plus(costs.turn(path.get(i - 1).link(), path.get(i).link()));
        }
        return sum;
    }

    private static List<Long> nodes(List<LinkSegment> path, Streets streets) {
        List<Long> nodes = new ArrayList<>();
        for (LinkSegment segment : path) {
            long[] points = streets.points(Streets.streetOf(segment.link()));
            for (int i = 0; i < points.length; i++) {
                long point = points[segment.link() % 2 == 0 ? i : points.length - 1 - i];
                if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != point) {
                    nodes.add(point);
                }
            }
        }
        return nodes;
    }
}
