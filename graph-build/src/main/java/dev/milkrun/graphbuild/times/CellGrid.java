package dev.milkrun.graphbuild.times;

import dev.milkrun.model.GeoPoint;

/** Square cells over a map, true to size at one latitude. A cell is its row in the high 32 bits, plus its column. */
record CellGrid(double cellMeters, double latitude) {
    long cellOf(GeoPoint point) {
        double cellsADegree = GeoPoint.METERS_PER_DEGREE / cellMeters;
        long row = (long) ((point.latitude() + 90) * cellsADegree);
        long column = (long) ((point.longitude() + 180) * cellsADegree * Math.cos(Math.toRadians(latitude)));
        return moved(0, row, column);
    }

    static long moved(long cell, long north, long east) {
        return cell + (north << Integer.SIZE) + east;
    }
}
