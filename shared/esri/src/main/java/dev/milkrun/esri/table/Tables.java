package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.geometry.Shapes;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a request's tables, as rows. */
public final class Tables {
    /** The tables whose other columns travel to the exports, and whose headers may be in other people's words. */
    static final List<Table> PLACES = List.of(Table.DEPOTS, Table.ORDERS);

    private final Map<Table, FeatureSet> sets = new EnumMap<>(Table.class);
    private final Map<Table, ColumnMapping> layouts = new EnumMap<>(Table.class);
    private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);
    private final List<Tables> appended = new ArrayList<>();
    private final Notation notation;

    public Tables(Function<Table, JsonNode> given, Units units, Findings findings) {
        this(given, units, ColumnRules.NONE, findings);
    }

    /** A table that cannot be loaded is refused, and counts as empty. */
    public Tables(Function<Table, JsonNode> given, Units units, ColumnRules rules, Findings findings) {
        for (Table table : Table.values()) {
            try {
                sets.put(table, new FeatureSet(table, JsonInput.unwrap(table.paramName(), given.apply(table))));
            } catch (InputException e) {
                findings.refuse(e, MessageCode.UNREADABLE_TABLE);
            }
        }
        Map<FeatureSet, ColumnMapping> mapped = new ColumnMapper(sets, rules, findings).mapAll();
        NotationFinder notations = new NotationFinder(mapped, rules.stopList(), findings);
        notation = notations.ofAll();
        Shapes shapes = new Shapes();
        mapped.forEach((set, layout) -> {
            new ColumnReport(set, layout).tell(units, findings);
            layouts.put(set.table(), layout);
            rows.put(set.table(), set.rows(layout, new Row.Context(units, notations.of(layout, findings), shapes)));
        });
    }

    /** Puts more rows after each table's own. They keep their own columns and notation. */
    public void append(Tables more) {
        appended.add(more);
        more.rows.forEach((table, extra) -> rows.computeIfPresent(
                table,
                (same, own) -> Stream.concat(own.stream(), extra.stream()).toList()));
    }

    /** What the depots and orders hold for people, rather than for the plan. */
    public CarriedColumns carried() {
        Map<String, CarriedColumns.Column> columns = new LinkedHashMap<>();
        // The orders' columns come first, as they are what the user looks for.
        for (Table table : List.of(Table.ORDERS, Table.DEPOTS)) {
            carried(table).forEach(column -> columns.putIfAbsent(column.header(), column));
        }
        List<CarriedColumns.Cells> places = new ArrayList<>();
        for (Table table : PLACES) {
            Set<String> own = carried(table).map(CarriedColumns.Column::header).collect(Collectors.toSet());
            for (Row row : columns.isEmpty() ? List.<Row>of() : rows(table)) {
                List<String> cells = columns.keySet().stream()
                        .map(header -> own.contains(header) ? row.cell(header) : "")
                        .toList();
                places.add(new CarriedColumns.Cells(AddressCells.line(row), cells));
            }
        }
        return new CarriedColumns(List.copyOf(columns.values()), places);
    }

    private Stream<CarriedColumns.Column> carried(Table table) {
        return Stream.concat(Stream.of(this), appended.stream())
                .flatMap(part -> part.layout(table).stream())
                .flatMap(layout -> layout.columns().stream())
                .filter(column -> !Headers.isBookkeeping(column.header()))
                .flatMap(column -> {
                    Field field = column.field();
                    boolean other = field == null || field.equals(SheetFields.DAY);
                    return other || Field.ADDRESS_PARTS.contains(field) || column.is(Field.DESCRIPTION)
                            ? Stream.of(new CarriedColumns.Column(column.header(), field == null))
                            : Stream.empty();
                });
    }

    /** How the columns of the orders are read, for a user to check. Empty unless they came in a sheet. */
    public Optional<SheetPreview> preview() {
        return layout(Table.ORDERS)
                .flatMap(layout -> SheetPreview.of(Objects.requireNonNull(sets.get(Table.ORDERS)), layout));
    }

    /** The file or sheet that a table came in, or else its parameter. */
    public String source(Table table) {
        return layout(table).map(ColumnMapping::source).orElse(table.paramName());
    }

    /** Whether a field's column is headed by another word than the field's own name. */
    public boolean isInOtherWords(Table table, Field field) {
        return layout(table)
                .filter(layout -> !layout.label(field).equals(field.name()))
                .isPresent();
    }

    private Optional<ColumnMapping> layout(Table table) {
        return Optional.ofNullable(layouts.get(table));
    }

    public boolean isLoaded(Table table) {
        return rows.containsKey(table);
    }

    public List<Row> rows(Table table) {
        return rows.getOrDefault(table, List.of());
    }

    public Stream<Row> allRows() {
        return rows.values().stream().flatMap(List::stream);
    }

    /** How the request as a whole writes numbers and dates. */
    public Notation notation() {
        return notation;
    }

    /** Whether a table has a field, even if every cell of it is empty. */
    public boolean declares(Table table, Field field) {
        return layouts.containsKey(table) && layouts.get(table).fields().contains(field);
    }

    /** Where a message about a whole column should point. */
    public String headerAddress(Table table, Field field) {
        return layouts.containsKey(table) ? layouts.get(table).headerAddress(field) : table.paramName();
    }
}
