package dev.milkrun.graphbuild.times;

import com.carrotsearch.hppc.LongDoubleHashMap;
import dev.milkrun.graphbuild.osm.Road;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.RoadClass;

/**
 * How built-up the land is, judged by the length of public street round a place. Streets are mapped everywhere, where
 * buildings and land use are not, and service roads are left out because their mapping varies most.
 */
final class StreetDensity {
    private static final double CELL_METERS = 200;

    /** Streets count up to this many cells away, and the less the further off they are. */
    private static final int REACH_CELLS = 3;

    // Kilometres of street in a square kilometre. Lanes and hairpins come to the first; blocks of 110 m to the second.
    private static final double COUNTRY = 4;
    private static final double CITY = 18;

    private final CellGrid grid;
    private final LongDoubleHashMap meters = new LongDoubleHashMap();
    private final LongDoubleHashMap builtUp = new LongDoubleHashMap();

    StreetDensity(RoadMap map, double latitude) {
        grid = new CellGrid(CELL_METERS, latitude);
        for (Road road : map.roads()) {
            RoadClass roadClass = road.forward().roadClass();
            if (roadClass != RoadClass.MINOR
                    && roadClass != RoadClass.FERRY
                    && !road.forward().is(RoadAttribute.LIMITED_ACCESS)) {
                for (int i = 1; i < road.points().length; i++) {
                    add(PackedPoint.unpack(road.points()[i - 1]), PackedPoint.unpack(road.points()[i]));
                }
            }
        }
    }

    /** In pieces short enough to lie in about one cell. */
    private void add(GeoPoint from, GeoPoint to) {
        double length = from.metersTo(to);
        int pieces = 1 + (int) (4 * length / CELL_METERS);
        for (int piece = 0; piece < pieces; piece++) {
            double share = (piece + 0.5) / pieces;
            GeoPoint middle = new GeoPoint(
                    from.longitude() + share * (to.longitude() - from.longitude()),
                    from.latitude() + share * (to.latitude() - from.latitude()));
            meters.addTo(grid.cellOf(middle), length / pieces);
        }
    }

    /** From zero in open country to one in a city's centre. */
    double at(GeoPoint point) {
        long cell = grid.cellOf(point);
        if (!builtUp.containsKey(cell)) {
            builtUp.put(
                    cell, Math.max(0, Math.min(1, (kilometresASquareKilometre(cell) - COUNTRY) / (CITY - COUNTRY))));
        }
        return builtUp.get(cell);
    }

    private double kilometresASquareKilometre(long cell) {
        double sum = 0;
        double weights = 0;
        for (int north = -REACH_CELLS; north <= REACH_CELLS; north++) {
            for (int east = -REACH_CELLS; east <= REACH_CELLS; east++) {
                double weight = (REACH_CELLS + 1.0 - Math.abs(north)) * (REACH_CELLS + 1.0 - Math.abs(east));
                sum += weight * meters.get(CellGrid.moved(cell, north, east));
                weights += weight;
            }
        }
        // A cell's mean metres over its square metres, times 1,000.
        return sum / weights / (CELL_METERS * CELL_METERS) * 1_000;
    }
}
