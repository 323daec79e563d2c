package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.geometry.Shapes;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a request's tables, as rows. */
public final class Tables {
    private final Map<Table, ColumnMapping> layouts = new EnumMap<>(Table.class);
    private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);
    private final Notation notation;

    /** A table that cannot be loaded is refused, and counts as empty. */
    public Tables(Function<Table, JsonNode> given, Units units, Findings findings) {
        List<FeatureSet> sets = new ArrayList<>();
        for (Table table : Table.values()) {
            try {
                sets.add(new FeatureSet(table, JsonInput.unwrap(table.paramName(), given.apply(table))));
            } catch (InputException e) {
                findings.refuse(e, MessageCode.UNREADABLE_TABLE);
            }
        }
        List<Notation> own =
                sets.stream().map(set -> new Notation(set.habits())).toList();
        notation = new Notation(
                own.stream().flatMap(each -> each.habits().stream()).collect(Collectors.toSet()));
        Shapes shapes = new Shapes();
        for (int at = 0; at < sets.size(); at++) {
            ColumnMapping layout = sets.get(at).layout();
            layout.reportUnknown(findings);
            layouts.put(layout.table(), layout);
            rows.put(
                    layout.table(),
                    sets.get(at).rows(new Row.Context(units, own.get(at).orElse(notation), shapes)));
        }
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
