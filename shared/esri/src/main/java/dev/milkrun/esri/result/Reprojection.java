package dev.milkrun.esri.result;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Units;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** Moves all that a table says of positions into another coordinate system: its geometry, its lengths and its snaps. */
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
            table.cell(row, Columns.SNAP_X, Double.class)
                    .flatMap(x -> table.cell(row, Columns.SNAP_Y, Double.class)
                            .map(y -> transform.apply(new Coordinate(x, y))))
                    .ifPresent(snap -> moved.set(Columns.SNAP_X, snap.isValid() ? Decimals.tidy(snap.x) : null)
                            .set(Columns.SNAP_Y, snap.isValid() ? Decimals.tidy(snap.y) : null));
        }
        return moved.build();
    }
}
