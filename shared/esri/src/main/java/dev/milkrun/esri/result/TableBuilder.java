package dev.milkrun.esri.result;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills a result table row by row, in the request's units. Cells that are not set are null. */
final class TableBuilder {
    private final List<Column> columns;
    private final ResultTable.Shape shape;
    private final Units units;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final List<ResultTable.Row> rows = new ArrayList<>();
    private List<@Nullable Object> cells = List.of();

    TableBuilder(List<Column> columns, ResultTable.Shape shape, Units units) {
        this.columns = columns;
        this.shape = shape;
        this.units = units;
        columns.forEach(column -> positions.put(column, positions.size()));
    }

    static ResultTable.Shape stopShape(OutputOptions options) {
        return options.stopShapes() ? ResultTable.Shape.POINT : ResultTable.Shape.NONE;
    }

    /** Begins a row. */
    TableBuilder row(List<GeoPoint> geometry) {
        int least = shape == ResultTable.Shape.LINE ? 2 : 1;
        List<GeoPoint> kept = shape == ResultTable.Shape.NONE || geometry.size() < least ? List.of() : geometry;
        cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
        rows.add(new ResultTable.Row(Collections.unmodifiableList(cells), kept));
        if (shape == ResultTable.Shape.LINE && !kept.isEmpty()) {
            amount(Columns.SHAPE_LENGTH, planarLength(kept));
        }
        return set(Columns.OBJECT_ID, rows.size());
    }

    TableBuilder row(@Nullable GeoPoint point) {
        return row(point == null ? List.of() : List.of(point));
    }

    private static double planarLength(List<GeoPoint> line) {
        double length = 0;
        for (int at = 1; at < line.size(); at++) {
            length += line.get(at - 1).toCoordinate().distance(line.get(at).toCoordinate());
        }
        return length;
    }

    TableBuilder set(Column column, @Nullable Object value) {
        cells.set(Objects.requireNonNull(positions.get(column), column.name()), value);
        return this;
    }

    TableBuilder amount(Column column, double amount) {
        return set(column, Decimals.tidy(amount));
    }

    TableBuilder time(Column column, Duration duration) {
        return amount(column, units.time().amountOf(duration));
    }

    TableBuilder distance(Column column, double meters) {
        return amount(column, units.distance().amountOf(meters));
    }

    TableBuilder clock(Column column, Instant time, ZoneId zone) {
        return set(column, LocalDateTime.ofInstant(time, zone));
    }

    TableBuilder snapped(GeoPoint point, double metersToStreet) {
        return amount(Columns.SNAP_X, point.longitude())
                .amount(Columns.SNAP_Y, point.latitude())
                .set(Columns.METERS_TO_STREET, Decimals.round(metersToStreet, 100));
    }

    /** With none violated the mask stays null: one of Esri's clients discards a route that has any number there. */
    TableBuilder violated(Set<Constraint> constraints) {
        int[] bits = constraints.stream().mapToInt(Constraint::bit).sorted().toArray();
        for (int at = 0; at < Math.min(bits.length, Columns.VIOLATED_BITS.size()); at++) {
            set(Columns.VIOLATED_BITS.get(at), bits[at]);
        }
        return set(
                Columns.VIOLATED,
                bits.length == 0
                        ? null
                        : Arrays.stream(bits).map(bit -> 1 << bit).sum());
    }

    ResultTable build() {
        return new ResultTable(columns, shape, List.copyOf(rows));
    }
}
