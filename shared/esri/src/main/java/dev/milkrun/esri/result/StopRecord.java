package dev.milkrun.esri.result;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Stop;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A row of {@code out_stops}, read back. */
public record StopRecord(ResultTable table, ResultTable.Row row) {
    /** By Esri's {@code StopType}. */
    private static final List<Stop.Kind> KINDS = List.of(Stop.Kind.ORDER, Stop.Kind.DEPOT, Stop.Kind.BREAK);

    /** Esri's own results are not in driving order, so these are sorted. */
    public static List<StopRecord> all(ResultTable stops) {
        return stops.rows().stream()
                .map(row -> new StopRecord(stops, row))
                .sorted(Comparator.comparingInt(StopRecord::sequence))
                .toList();
    }

    public static int codeOf(Stop.Kind kind) {
        return KINDS.indexOf(kind);
    }

    public static Optional<Stop.Kind> kindOf(int code) {
        return code >= 0 && code < KINDS.size() ? Optional.of(KINDS.get(code)) : Optional.empty();
    }

    public Stop.Kind kind() {
        return table.cell(row, Columns.STOP_TYPE, Integer.class)
                .flatMap(StopRecord::kindOf)
                .orElse(Stop.Kind.ORDER);
    }

    public String name() {
        return table.cell(row, Columns.NAME, String.class).orElse("");
    }

    public String route() {
        return table.cell(row, Columns.ROUTE_NAME, String.class).orElse("");
    }

    public int sequence() {
        return table.cell(row, Columns.SEQUENCE, Integer.class).orElse(0);
    }

    /** Its own point, or else where the vehicle stood. */
    public Optional<GeoPoint> point() {
        return row.geometry().stream()
                .findFirst()
                .or(() -> table.cell(row, Columns.SNAP_X, Double.class)
                        .flatMap(x ->
                                table.cell(row, Columns.SNAP_Y, Double.class).map(y -> new GeoPoint(x, y))));
    }

    public Optional<LocalDateTime> localArrival() {
        return table.cell(row, Columns.ARRIVE, LocalDateTime.class);
    }

    /** The zone that the row names, or else the one that its two clocks imply. */
    public ZoneId zone() {
        try {
            return table.cell(row, Columns.TIME_ZONE, String.class)
                    .map(ZoneId::of)
                    .or(this::offset)
                    .orElse(ZoneOffset.UTC);
        } catch (DateTimeException | ArithmeticException e) {
            throw new InputException(
                    "The result is damaged: the stop " + JsonValues.quoted(name()) + " is in no known time zone.");
        }
    }

    private Optional<ZoneId> offset() {
        return localArrival()
                .flatMap(local -> table.cell(row, Columns.ARRIVE_UTC, LocalDateTime.class)
                        .map(utc -> ZoneOffset.ofTotalSeconds(
                                Math.toIntExact(Duration.between(utc, local).toSeconds()))));
    }

    public Optional<Instant> arrival() {
        return instant(Columns.ARRIVE_UTC, Columns.ARRIVE);
    }

    public Optional<Instant> departure() {
        return instant(Columns.DEPART_UTC, Columns.DEPART);
    }

    /** The leg's time, its distance, the wait and the lateness, in the units of the request that it answered. */
    public List<Double> amounts() {
        return Stream.of(Columns.LEG_TIME, Columns.LEG_DISTANCE, Columns.WAIT, Columns.LATENESS)
                .map(column -> table.cell(row, column, Double.class).orElse(0.0))
                .toList();
    }

    /** What is unloaded there, as the result writes it. */
    public String delivery() {
        return table.cell(row, Columns.DELIVERY, String.class).orElse("");
    }

    /** Reads quantities as a result writes them. Anything else is none. */
    public static Quantities quantitiesOf(String written) {
        try {
            return Numbers.quantities(TextNode.valueOf(written), new Notation(Set.of(Notation.Habit.DECIMAL_POINT)));
        } catch (BadValue damaged) {
            return Quantities.NONE;
        }
    }

    public boolean isOnTheLeft() {
        return table.cell(row, Columns.ARRIVE_SIDE, Integer.class).orElse(0) == CurbApproach.LEFT.code();
    }

    private Optional<Instant> instant(Column utc, Column local) {
        return table.cell(row, utc, LocalDateTime.class)
                .map(clock -> clock.toInstant(ZoneOffset.UTC))
                .or(() -> table.cell(row, local, LocalDateTime.class)
                        .map(clock -> clock.atZone(zone()).toInstant()));
    }
}
