package dev.milkrun.esri.result;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Units;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Moves a table's geometry and lengths into another coordinate system. {@code SnapX} and {@code SnapY} stay in degrees,
 * as on Esri's service, where they are in the reference of the streets.
 */
final class Reprojection {
    private Reprojection() {}

    /** The points of the table that comes back hold that system's x and y. */
    static ResultTable apply(ResultTable table, UnaryOperator<Coordinate> transform) {
        TableBuilder moved = new TableBuilder(table.columns(), table.shape(), Units.DEFAULT);
        for (ResultTable.Row row : table.rows()) {
            moved.row(row.geometry().stream()
                    .map(point -> transform.apply(point.toCoordinate()))
                    .filter(Coordinate::isValid)
                    .map(position -> new GeoPoint(position.x, position.y))
                    .toList());
            for (int at = 0; at < table.columns().size(); at++) {
                if (!table.columns().get(at).equals(Columns.SHAPE_LENGTH)) {
                    moved.set(table.columns().get(at), row.cells().get(at));
                }
            }
        }
        return moved.build();
    }

    /** Format 1 stored the snaps in the reference of the geometry. */
    static ResultTable withSnapsMoved(ResultTable table, UnaryOperator<Coordinate> transform) {
        int x = table.columns().indexOf(Columns.SNAP_X);
        int y = table.columns().indexOf(Columns.SNAP_Y);
        return x < 0
                ? table
                : table.edited(cells -> {
                    if (cells.get(x) instanceof Double east && cells.get(y) instanceof Double north) {
                        Coordinate snap = transform.apply(new Coordinate(east, north));
                        cells.set(x, snap.isValid() ? Decimals.tidy(snap.x) : null);
                        cells.set(y, snap.isValid() ? Decimals.tidy(snap.y) : null);
                    }
                });
    }
}
