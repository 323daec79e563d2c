package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.Barrier;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads the three tables of barriers. A barrier with no name is called by its table and row. */
final class BarrierReader {
    private BarrierReader() {}

    static List<Barrier> read(Tables tables, Findings findings) {
        List<Barrier> barriers = new ArrayList<>();
        tables.rows(Table.POINT_BARRIERS).forEach(row -> point(row, findings).ifPresent(barriers::add));
        tables.rows(Table.LINE_BARRIERS)
                .forEach(row -> row.requiredGeometry()
                        .ifPresent(line -> barriers.add(new Barrier.BlockingShape(name(row), line))));
        tables.rows(Table.POLYGON_BARRIERS)
                .forEach(row -> polygon(row, findings).ifPresent(barriers::add));
        return barriers;
    }

    private static Optional<Barrier> point(Row row, Findings findings) {
        boolean blocks = row.choice(Field.BARRIER_TYPE, Keywords.POINT_BLOCKS, true);
        boolean fullEdge = row.choice(Field.FULL_EDGE, Keywords.BOOLEAN, false);
        CurbApproach side = row.choice(Field.CURB_APPROACH, Keywords.CURB, CurbApproach.EITHER);
        Bearing bearing = Sites.bearing(row);
        Duration time = row.timeTaken(Field.ADDED_TIME);
        double meters = row.meters(Field.ADDED_DISTANCE).orElse(0.0);
        if (side == CurbApproach.NO_UTURN) {
            row.fault(Field.CURB_APPROACH, "is for stops. A barrier takes 0, 1 or 2.");
        }
        if (row.amount(Field.ADDED_COST).orElse(0.0) > 0) {
            findings.warn(
                    row.describe(Field.ADDED_COST) + " has no effect. Use Additional_Time or Additional_Distance.");
        }
        if (blocks && (!time.isZero() || meters > 0)) {
            findings.warn(row.describe(Field.BARRIER_TYPE)
                    + " blocks the street, so the added time and distance have no effect. Use 2 to add them.");
        }
        return row.requiredGeometry()
                .map(Sites::point)
                .map(point -> blocks
                        ? new Barrier.BlockingPoint(name(row), point, side, bearing, fullEdge)
                        : new Barrier.CostlyPoint(name(row), point, side, bearing, time, meters));
    }

    private static Optional<Barrier> polygon(Row row, Findings findings) {
        boolean blocks = row.choice(Field.BARRIER_TYPE, Keywords.POLYGON_BLOCKS, true);
        // Tables often hold 0 for the factors that a blocking barrier does not use.
        BiFunction<JsonNode, Notation, Double> factor = blocks ? Numbers::notNegative : Numbers::positive;
        double time = row.read(Field.TIME_FACTOR, factor).orElse(1.0);
        double distance = row.read(Field.DISTANCE_FACTOR, factor).orElse(1.0);
        if (blocks && Stream.of(time, distance).anyMatch(unused -> unused != 0 && unused != 1)) {
            findings.warn(row.describe(Field.BARRIER_TYPE)
                    + " blocks the streets, so the scale factors have no effect. Use 1 to scale them.");
        }
        return row.requiredGeometry()
                .map(area -> blocks
                        ? new Barrier.BlockingShape(name(row), area)
                        : new Barrier.ScaledArea(name(row), area, time, distance));
    }

    private static String name(Row row) {
        return row.has(Field.NAME) ? row.text(Field.NAME) : row.table().noun() + " " + row.number();
    }
}
