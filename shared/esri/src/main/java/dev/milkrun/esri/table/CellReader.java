package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.SheetFields;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a row its fields from its cells. A field may be spread over several cells, and a cell may hold several fields. */
final class CellReader {
    private final ColumnMapping layout;
    private final boolean inSheet;

    /** The loads whose cells all name the same unit, as in "20 kg", which can then be dropped. */
    private final Set<String> withOneUnit = new HashSet<>();

    CellReader(FeatureSet set, ColumnMapping layout) {
        this.layout = layout;
        this.inSheet = layout.sheet() != null;
        for (SheetColumn column : layout.columns()) {
            Field field = column.field();
            if (field != null
                    && field.type() == Field.Type.QUANTITIES
                    && column.basis() != SheetColumn.Basis.SPELLING) {
                Stream<String> units =
                        set.cells(column.header()).map(Numbers::unit).filter(unit -> !unit.isEmpty());
                if (units.distinct().count() == 1) {
                    withOneUnit.add(column.header());
                }
            }
        }
    }

    void fill(Row row, JsonNode feature) {
        for (Field field : layout.fields()) {
            List<SheetColumn> columns = layout.columns(field);
            boolean spread = columns.size() > 1
                    && columns.stream().anyMatch(column -> column.basis() != SheetColumn.Basis.SPELLING);
            if (spread && field.type() == Field.Type.QUANTITIES) {
                row.put(field, dimensions(columns, feature), columns.get(0).header());
            } else if (spread && field.type() == Field.Type.TEXT) {
                put(row, field, joined(field, columns, feature), columns.get(0).header());
            } else {
                columns.forEach(column -> put(row, field, value(field, column.header(), feature), column.header()));
            }
        }
        takePointFromAddress(row);
    }

    private JsonNode value(Field field, String header, JsonNode feature) {
        JsonNode value = FeatureSet.attributes(feature).path(header);
        if (withOneUnit.contains(header) && value.isTextual()) {
            return TextNode.valueOf(Numbers.withoutUnit(value.asText()));
        }
        if (!inSheet || value.isMissingNode()) {
            return value;
        }
        if (field.type() != Field.Type.TEXT && FeatureSet.isDash(value.asText())) {
            return MissingNode.getInstance();
        }
        return switch (field.type()) {
            case TEXT -> TextNode.valueOf(FeatureSet.shown(feature, header));
            case DATE -> TextNode.valueOf(clock(value, FeatureSet.shown(feature, header)));
            default -> value;
        };
    }

    /** In a feature set a number is milliseconds. As text it is read as a sheet means it. */
    private static String clock(JsonNode value, String shown) {
        double days = value.asDouble();
        if (value.isNumber() && days > 0 && days < 1) {
            return Dates.fromSerial(days).clock().toLocalTime().toString();
        }
        // The number 14.3, shown as 14.30, is half past two.
        return WindowCell.clock(value.isNumber() && days < 25 ? shown : JsonValues.text(value));
    }

    private JsonNode dimensions(List<SheetColumn> columns, JsonNode feature) {
        return TextNode.valueOf(columns.stream()
                .map(column -> value(Field.DELIVERY, column.header(), feature))
                .map(value -> JsonValues.isAbsent(value)
                        ? "0"
                        : value.isNumber()
                                ? Numbers.unmistakable(new BigDecimal(JsonValues.text(value)))
                                : value.asText().replace(" ", ""))
                .collect(Collectors.joining(" ")));
    }

    private static JsonNode joined(Field field, List<SheetColumn> columns, JsonNode feature) {
        String between = field.equals(Field.ADDRESS)
                ? ", "
                : field.equals(Field.DESCRIPTION) || field.equals(SheetFields.WINDOW) ? "; " : " ";
        return TextNode.valueOf(columns.stream()
                .map(column -> FeatureSet.shown(feature, column.header()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(between)));
    }

    private void put(Row row, Field field, JsonNode value, String header) {
        row.put(field, value, header);
        if (!row.has(field)) {
            return;
        }
        if (field.equals(SheetFields.WINDOW)) {
            putWindows(row, header);
        } else if (field.equals(SheetFields.LAT_LON) || field.equals(SheetFields.LON_LAT)) {
            PointCell.parse(row.text(field))
                    .ifPresentOrElse(
                            point -> putPoint(row, point, field.equals(SheetFields.LAT_LON), header),
                            () -> row.fault(field, "is not a point. Write it like 49.41, 8.69."));
        } else if (inSheet
                && field.type() == Field.Type.DATE
                && WindowCell.ends(row.text(field)).isPresent()) {
            // Otherwise 09:00-12:00 would be nine o'clock, twelve hours west of Greenwich.
            row.fault(field, "is a whole window. Give one time here, or head the column TimeWindow.");
        }
    }

    private static void putWindows(Row row, String header) {
        Optional<List<WindowCell>> windows = WindowCell.parse(row.text(SheetFields.WINDOW));
        if (windows.isEmpty()) {
            row.fault(SheetFields.WINDOW, "is not a window. Write it like 09:00-12:00.");
        }
        int number = 0;
        for (WindowCell window : windows.orElse(List.of())) {
            putTime(row, Field.WINDOW_START.numbered(++number), window.opens(), header);
            putTime(row, Field.WINDOW_END.numbered(number), window.closes(), header);
        }
    }

    private static void putTime(Row row, Field field, @Nullable Duration time, String header) {
        if (time != null) {
            row.put(field, TextNode.valueOf(WindowCell.text(time)), header);
        }
    }

    private static void putPoint(Row row, PointCell point, boolean latitudeFirst, String header) {
        row.put(Field.LATITUDE, TextNode.valueOf(latitudeFirst ? point.first() : point.second()), header);
        row.put(Field.LONGITUDE, TextNode.valueOf(latitudeFirst ? point.second() : point.first()), header);
    }

    /** People paste a point from a map where a place has no address. */
    private static void takePointFromAddress(Row row) {
        if (!row.hasGeometry()) {
            PointCell.parse(row.text(Field.ADDRESS))
                    .ifPresent(point -> putPoint(row, point, true, Field.ADDRESS.name()));
        }
    }
}
