package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.NameIndex;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The names of one table's rows, by which other tables refer to them. Case does not matter, but that two orders may
 * differ in nothing else, as generated ids do.
 */
final class Names {
    /** Stands for the index of a name that no row has. */
    static final int UNKNOWN = -1;

    private static final int LONGEST = 500;

    /** Looking for a likely name compares it with all, so a table full of wrong ones gets only so many tries. */
    private static final int MAX_SUGGESTIONS = 50;

    private final Table table;
    private final List<Row> rows;
    private final List<String> names = new ArrayList<>();
    private final NameIndex<Integer> indices = new NameIndex<>();
    private int suggestions;

    Names(Table table, List<Row> rows) {
        this.table = table;
        this.rows = rows;
        rows.forEach(this::addGiven);
        for (int index = 0; index < rows.size(); index++) {
            if (!rows.get(index).has(Field.NAME)) {
                generate(index);
            }
        }
    }

    private void addGiven(Row row) {
        String name = row.text(Field.NAME);
        Integer first = row.has(Field.NAME) ? claim(name, names.size()).orElse(null) : null;
        names.add(name);
        if (first != null) {
            row.fault(
                    Field.NAME,
                    "is also the name in row %d. Give each %s its own."
                            .formatted(rows.get(first).number(), table.noun()));
        } else if (name.length() > LONGEST || row.value(Field.NAME).isContainerNode()) {
            row.fault(Field.NAME, "is not text of at most " + LONGEST + " characters.");
        }
    }

    /** Returns the row that has the name already, if one does. */
    private Optional<Integer> claim(String name, int index) {
        Optional<Integer> alike = table == Table.ORDERS ? Optional.empty() : indices.find(name);
        return alike.or(() -> indices.add(name, index));
    }

    private void generate(int index) {
        Row row = rows.get(index);
        if (table == Table.DEPOTS) {
            row.fault(Field.NAME, "is empty. Routes refer to a depot by its name.");
            return;
        }
        String stem = row.has(Field.ADDRESS)
                ? row.text(Field.ADDRESS)
                : (table == Table.ORDERS ? "Location " : "Item ") + (index + 1);
        String name = stem;
        for (int suffix = index + 1; claim(name, index).isPresent(); suffix++) {
            name = stem + " (" + suffix + ")";
        }
        names.set(index, name);
    }

    List<Row> rows() {
        return rows;
    }

    List<String> all() {
        return List.copyOf(names);
    }

    String name(int index) {
        return names.get(index);
    }

    /** The row that a field names, if it names one. An unknown name is a fault. */
    Optional<Integer> optional(Row row, Field field) {
        String name = row.text(field);
        Integer index = indices.find(name).orElse(null);
        if (index == null && indices.inAnyCase(name).size() > 1) {
            row.fault(
                    field,
                    "could mean several orders, whose names differ only in case. Write it exactly as one of them.");
        } else if (index == null && row.has(field)) {
            row.fault(field, "is not the name of any " + table.noun() + "." + advice(name));
        }
        return Optional.ofNullable(index);
    }

    Optional<Integer> required(Row row, Field field) {
        if (!row.has(field)) {
            row.fault(field, "is empty. Give the name of one of the " + table.paramName() + ".");
        }
        return optional(row, field);
    }

    /** Sorts another table's rows by the row here that each names. */
    Map<Integer, List<Row>> group(List<Row> others, Field field) {
        Map<Integer, List<Row>> groups = new HashMap<>();
        others.forEach(row -> groups.computeIfAbsent(required(row, field).orElse(UNKNOWN), index -> new ArrayList<>())
                .add(row));
        return groups;
    }

    private String advice(String name) {
        String suggestion = suggestions++ < MAX_SUGGESTIONS ? Spelling.suggestion(name, names) : "";
        if (!suggestion.isEmpty()) {
            return suggestion;
        }
        return " Add it to the %s, or use one such as %s."
                .formatted(table.paramName(), JsonValues.quoted(names.get(0)));
    }
}
