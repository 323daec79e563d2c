package dev.milkrun.graphbuild;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RestrictionUsage;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.network.Streets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Seeded trips with random vehicles, barriers and curb sides, at places that are near a network's streets. */
final class RandomTrips {
    private static final List<Restriction> VEHICLES = List.of(
            Restriction.AUTOMOBILE,
            Restriction.TRUCK,
            Restriction.BUS,
            Restriction.TAXI,
            Restriction.DELIVERY_VEHICLE,
            Restriction.EMERGENCY_VEHICLE,
            Restriction.MOTORCYCLE);

    private final Random random;
    private int firstLink;
    private int linkCount;

    RandomTrips(long seed) {
        random = new Random(seed);
    }

    /** A stored mode, one that differs a little from a stored one, or one that is like none. */
    TravelMode mode() {
        TravelMode stored = pick(List.of(StoredMode.values())).mode();
        if (random.nextInt(3) == 0) {
            return stored;
        }
        boolean unlike = random.nextBoolean();
        List<RoadRule> rules = new ArrayList<>(unlike ? List.of(pick(VEHICLES).byDefault()) : stored.rules());
        rules.add(new RoadRule(Restriction.HEIGHT, -1, random.nextDouble(2, 4.6)));
        rules.add(new RoadRule(Restriction.WEIGHT, -1, random.nextDouble(2_000, 30_000)));
        rules.add(new RoadRule(Restriction.WIDTH, -1, random.nextDouble(1.8, 2.6)));
        rules.add(new RoadRule(
                Restriction.TOLL_ROADS, pick(List.of(RestrictionUsage.values())).factor(), 0));
        if (!unlike) {
            return new TravelMode(stored.pace(), stored.impedance(), rules, stored.uTurns(), stored.speedKmh());
        }
        return new TravelMode(
                TravelMode.Pace.TRUCK,
                pick(List.of(TravelMode.Impedance.values())),
                rules,
                pick(List.of(UTurnPolicy.values())),
                random.nextBoolean() ? 0 : 45);
    }

    Trip trip(Region region, Streets streets, TravelMode mode, int places) {
        // Links are stored along a Hilbert curve, so a run of them is a neighbourhood.
        linkCount = random.nextBoolean()
                ? streets.linkCount()
                : Math.max(streets.linkCount() / 100, Math.min(streets.linkCount(), 200));
        firstLink = random.nextInt(streets.linkCount() - linkCount + 1);
        Trip trip = new Trip(region).in(mode);
        GeoPoint point = near(streets);
        for (int place = 0; place < places; place++) {
            point = random.nextInt(10) == 0 ? point : near(streets);
            trip.to(point, random.nextBoolean() ? CurbApproach.EITHER : pick(List.of(CurbApproach.values())));
        }
        for (int count = random.nextInt(3) == 0 ? 0 : Math.min(40, linkCount / 30); count > 0; count--) {
            trip.past(barrier(streets));
        }
        return trip;
    }

    private Barrier barrier(Streets streets) {
        GeoPoint point = near(streets);
        CurbApproach side = pick(List.of(CurbApproach.EITHER, CurbApproach.RIGHT, CurbApproach.LEFT));
        Geometry disc =
                new GeometryFactory().createPoint(point.toCoordinate()).buffer(random.nextDouble(0.0001, 0.0006), 2);
        return switch (random.nextInt(5)) {
            case 0 -> new Barrier.BlockingPoint("", point, side, null, random.nextBoolean());
            case 1 ->
                new Barrier.CostlyPoint(
                        "", point, side, null, Duration.ofSeconds(random.nextInt(300)), random.nextInt(500));
            case 2 -> new Barrier.BlockingShape("", disc);
            case 3 -> new Barrier.BlockingShape("", disc.getBoundary());
            default ->
                new Barrier.ScaledArea("", disc.buffer(0.003), random.nextDouble(0.2, 4), random.nextDouble(0.5, 2));
        };
    }

    /** On a junction, on a centre line or beside one. */
    private GeoPoint near(Streets streets) {
        int link = firstLink + random.nextInt(linkCount);
        int sort = random.nextInt(5);
        GeoPoint on = streets.shape(link).pointAt(sort == 0 ? 0 : random.nextInt(streets.ticks(link)));
        double spread = sort < 2 ? 0 : 0.0001;
        return new GeoPoint(
                on.longitude() + random.nextGaussian() * spread, on.latitude() + random.nextGaussian() * spread);
    }

    /** A grid with gaps, one-way streets, limits, tolls, gates and turn restrictions by node and by way. */
    Sketch town(int size) {
        List<String> tags = List.of(
                "lit=yes",
                "lit=no",
                "maxspeed=50",
                "maxspeed=70",
                "oneway=yes",
                "oneway=-1",
                "maxheight=3.2",
                "maxweight=7.5",
                "toll=yes",
                "surface=gravel",
                "access=private",
                "hgv=no",
                "access:conditional=no~@~(09:00-10:00)",
                "oneway:conditional=yes~@~(01:00-02:00)",
                "highway=footway");
        Sketch town = new Sketch(Sketch.FRANCE);
        int[][] east = new int[size][size];
        int[][] north = new int[size][size];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                east[x][y] = town.way(pick(tags), x, y, x + 0.5, y + random.nextDouble(-0.2, 0.2), x + 1, y);
                north[x][y] = town.way(pick(tags), x, y, x + 0.1, y + 0.5, x, y + 1);
                town.tagNode(
                        pick(List.of(
                                "lit=no",
                                "lit=no",
                                "lit=no",
                                "highway=traffic_signals",
                                "barrier=gate",
                                "barrier=bollard")),
                        x + 0.1,
                        y + 0.5);
            }
        }
        for (int count = 0; count < 2 * size; count++) {
            int x = random.nextInt(1, size - 1);
            int y = random.nextInt(1, size - 1);
            String sign = pick(List.of(
                    "restriction=no_left_turn",
                    "restriction=no_entry",
                    "restriction:conditional=no_entry~@~(01:00-02:00)",
                    "restriction=only_straight_on"));
            switch (random.nextInt(3)) {
                case 0 -> town.restrictAt(sign, east[x - 1][y], x, y, north[x][y]);
                case 1 -> town.restrictVia(sign, east[x - 1][y], east[x][y], east[x + 1][y]);
                default -> town.restrictVia(sign, north[x][y - 1], east[x][y], north[x + 1][y]);
            }
        }
        return town;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
