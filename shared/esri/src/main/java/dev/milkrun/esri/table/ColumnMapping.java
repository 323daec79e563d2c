package dev.milkrun.esri.table;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.schema.UsualWords;
import dev.milkrun.model.DurationUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a table's headers is which field, and where each stands. */
final class ColumnMapping {
    private final Table table;
    private final @Nullable SheetOrigin sheet;
    private final List<SheetColumn> columns;
    private final boolean isDepotParameter;
    private final Map<String, SheetColumn> byHeader = new HashMap<>();
    private final Map<Field, List<SheetColumn>> byField = new LinkedHashMap<>();

    /** @param isDepotParameter whether this is the one row that {@code depot} stands for, which the user never saw as a table */
    ColumnMapping(Table table, @Nullable SheetOrigin sheet, List<SheetColumn> columns, boolean isDepotParameter) {
        this.isDepotParameter = isDepotParameter;
        this.table = table;
        this.sheet = sheet;
        this.columns = columns;
        for (SheetColumn column : columns) {
            byHeader.put(column.header(), column);
            Field field = column.field();
            if (field != null) {
                byField.computeIfAbsent(field, first -> new ArrayList<>()).add(column);
            }
        }
    }

    boolean isDepotParameter() {
        return isDepotParameter;
    }

    Table table() {
        return table;
    }

    @Nullable
    SheetOrigin sheet() {
        return sheet;
    }

    List<SheetColumn> columns() {
        return columns;
    }

    List<SheetColumn> columns(Field field) {
        return byField.getOrDefault(field, List.of());
    }

    @Nullable
    Field field(String header) {
        return byHeader.containsKey(header) ? byHeader.get(header).field() : null;
    }

    /** In the order of their columns. */
    Collection<Field> fields() {
        return byField.keySet();
    }

    /** The file or sheet, or else the parameter. */
    String source() {
        return sheet == null ? table.paramName() : sheet.name();
    }

    /** What a message calls a field: the user's own header, unless that spells the field's name. */
    String label(Field field) {
        return holder(field)
                .filter(column -> column.is(field) && column.basis() != SheetColumn.Basis.SPELLING)
                .map(SheetColumn::header)
                .orElse(field.name());
    }

    /** The unit that a duration's header names. */
    Optional<DurationUnit> timeUnit(Field field) {
        return holder(field)
                .filter(column -> column.basis() != SheetColumn.Basis.SPELLING)
                .flatMap(column -> UsualWords.timeUnit(column.header()));
    }

    String address(int row, Field field) {
        return sheet == null
                ? source() + ", row " + row
                : sheet.address(holder(field).map(SheetColumn::header).orElse(null), row);
    }

    String headerAddress(Field field) {
        return sheet == null || sheet.headerRow() == 0 ? source() : address(sheet.headerRow(), field);
    }

    /** The column that has a field, alone or in one cell with others. */
    private Optional<SheetColumn> holder(Field field) {
        List<Field> holders = field.window() > 0
                ? List.of(field, SheetFields.WINDOW)
                : field.equals(Field.LONGITUDE) || field.equals(Field.LATITUDE)
                        ? List.of(field, SheetFields.LAT_LON, SheetFields.LON_LAT)
                        : List.of(field);
        return holders.stream().flatMap(holder -> columns(holder).stream()).findFirst();
    }
}
