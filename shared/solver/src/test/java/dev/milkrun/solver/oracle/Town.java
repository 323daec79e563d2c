package dev.milkrun.solver.oracle;

import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Location;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Site;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A square of blocks a kilometre and a {@linkplain Grid#STEP step} apart, with a place on some of its corners. */
final class Town {
    private static final double DEGREES_PER_BLOCK = 1_000 / GeoPoint.METERS_PER_DEGREE;
    private static final int TICKS_PER_BLOCK = 100;

    private record Corner(int x, int y) {}

    private final Dice dice;
    private final int width;
    private final List<Corner> corners = new ArrayList<>();
    private final List<CurbApproach> curbs = new ArrayList<>();
    private final Set<Integer> unlocatable = new HashSet<>();

    Town(Dice dice, int places) {
        this.dice = dice;
        this.width = 2 + (int) Math.ceil(Math.sqrt(places));
        for (int corner : dice.shuffled(width * width).subList(0, places)) {
            boolean shares = !corners.isEmpty() && dice.uses(Feature.COINCIDENT_PLACES, 30);
            corners.add(shares ? dice.oneOf(corners) : new Corner(corner % width, corner / width));
            boolean bothWays = dice.percent(60);
            CurbApproach curb = bothWays ? CurbApproach.NO_UTURN : dice.oneOf(List.of(CurbApproach.values()));
            curbs.add(dice.uses(Feature.CURBS, 60) ? curb : CurbApproach.EITHER);
        }
    }

    Site site(int place) {
        Corner corner = corners.get(place);
        return new Site(
                new GeoPoint(corner.x() * DEGREES_PER_BLOCK, corner.y() * DEGREES_PER_BLOCK),
                ZoneOffset.UTC,
                curbs.get(place),
                null);
    }

    /** Puts a place off the map, for all travel modes or for some. */
    void lose(int place) {
        unlocatable.add(place);
    }

    /** A strip across the town, which may have a hole in it. */
    Geometry district() {
        int west = dice.between(0, width / 2);
        int east = dice.between(west + 1, width - 1);
        Geometry strip = blocks(west, east, 0, width - 1).buffer(DEGREES_PER_BLOCK / 8, 1);
        int y = dice.between(0, width - 1);
        return dice.percent(30) ? strip.difference(blocks(east, east, y, y)) : strip;
    }

    private static Geometry blocks(int west, int east, int south, int north) {
        return new GeometryFactory()
                .toGeometry(new Envelope(
                        (west - 0.25) * DEGREES_PER_BLOCK,
                        (east + 0.25) * DEGREES_PER_BLOCK,
                        (south - 0.25) * DEGREES_PER_BLOCK,
                        (north + 0.25) * DEGREES_PER_BLOCK));
    }

    Travel travel(Problem problem) {
        MatrixPoints points = MatrixPoints.directed(problem);
        Map<TravelMode, Travel.Layer> layers = new LinkedHashMap<>();
        for (TravelMode mode : problem.travelModes()) {
            List<Location> locations =
                    IntStream.range(0, corners.size()).mapToObj(this::locate).toList();
            layers.put(mode, new Travel.Layer(locations, matrix(points, locations, !mode.equals(TravelMode.DEFAULT))));
        }
        return new Travel(points, layers);
    }

    private Location locate(int place) {
        return unlocatable.contains(place) && dice.percent(80)
                ? new Location(dice.oneOf(List.of(StopStatus.NOT_LOCATED, StopStatus.NOT_TRAVERSABLE)), null, 0)
                : new Location(StopStatus.OK, site(place).point(), 0);
    }

    private TravelMatrix matrix(MatrixPoints points, List<Location> locations, boolean slow) {
        int[][] rows = new int[points.size()][2 * points.size()];
        for (int from = 0; from < points.size(); from++) {
            for (int to = 0; to < points.size(); to++) {
                MatrixPoints.Point origin = points.get(from);
                MatrixPoints.Point goal = points.get(to);
                boolean located = locations.get(origin.place()).status() == StopStatus.OK
                        && locations.get(goal.place()).status() == StopStatus.OK;
                if (!located || (origin.place() != goal.place() && dice.uses(Feature.UNREACHABLE_LEGS, 10))) {
                    Arrays.fill(rows[from], 2 * to, 2 * to + 2, TravelMatrix.UNREACHABLE);
                } else {
                    System.arraycopy(leg(origin, goal, slow), 0, rows[from], 2 * to, 2);
                }
            }
        }
        return new TravelMatrix(rows, 1_000.0 / TICKS_PER_BLOCK);
    }

    /** The milliseconds and the ticks. */
    private int[] leg(MatrixPoints.Point origin, MatrixPoints.Point goal, boolean slow) {
        Corner from = corners.get(origin.place());
        Corner to = corners.get(goal.place());
        int east = to.x() - from.x();
        int north = to.y() - from.y();
        int turns = turnsRound(origin.side(), goal.side(), east);
        int steps = Math.abs(east) + Math.abs(north) + turns;
        steps += (slow ? Math.abs(east) : 0) + (dice.has(Feature.ASYMMETRY) ? Math.max(0, north) : 0);
        double blocks = Math.hypot(east, north) + 0.5 * turns;
        if (steps > 0 && dice.uses(Feature.DETOURS_THAT_PAY, 30)) {
            steps = dice.between(0, 2 * steps + 1);
            blocks *= dice.between(1, 5) / 2.0;
        }
        return new int[] {(int) Grid.span(steps).toMillis(), (int) Math.ceil(blocks * TICKS_PER_BLOCK)};
    }

    /** A vehicle heads east with a place on its right, and west with it on its left. */
    private static int turnsRound(CurbApproach leaving, CurbApproach arriving, int east) {
        if (east == 0) {
            return leaving != arriving && leaving != CurbApproach.EITHER && arriving != CurbApproach.EITHER ? 1 : 0;
        }
        CurbApproach against = east > 0 ? CurbApproach.LEFT : CurbApproach.RIGHT;
        return (leaving == against ? 1 : 0) + (arriving == against ? 1 : 0);
    }
}
