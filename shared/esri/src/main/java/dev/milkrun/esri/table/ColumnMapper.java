package dev.milkrun.esri.table;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.schema.UsualWords;
import dev.milkrun.model.MessageCode;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Maps the columns of all of a request's tables, since what one table's may mean depends on the others. */
final class ColumnMapper {
    private final Map<Table, FeatureSet> sets;
    private final ColumnRules rules;
    private final Findings findings;
    private final Map<Table, ColumnGuesser> guessers = new EnumMap<>(Table.class);

    ColumnMapper(Map<Table, FeatureSet> sets, ColumnRules rules, Findings findings) {
        this.sets = sets;
        this.rules = rules;
        this.findings = findings;
        sets.forEach((table, set) -> guessers.put(table, new ColumnGuesser(table, set.headers(), set::samples)));
    }

    Map<FeatureSet, ColumnMapping> mapAll() {
        rules.choices().forEach(this::choose);
        Map<FeatureSet, ColumnMapping> mapped = new LinkedHashMap<>();
        for (FeatureSet set : sets.values()) {
            guesser(set).takeSpellings(field -> isOfUse(set, field));
            if (set.sheet() != null) {
                guesser(set).takePlainHeadings();
            }
        }
        boolean loadsMatter = rules.stopList() || hasCapacities();
        for (FeatureSet set : sets.values()) {
            // Esri's clients send whatever other fields their layers have, and count on their being ignored.
            if (set.sheet() != null || (rules.stopList() && set.table() == Table.ORDERS)) {
                guesser(set)
                        .guess(field -> isOfUse(set, field)
                                && (loadsMatter
                                        || set.table() != Table.ORDERS
                                        || field.type() != Field.Type.QUANTITIES));
            }
            boolean isDepotParameter = rules.stopList() && set.table() == Table.DEPOTS && set.sheet() == null;
            mapped.put(
                    set,
                    new ColumnMapping(set.table(), set.sheet(), guesser(set).columns(), isDepotParameter));
        }
        return mapped;
    }

    /** A list from another planner names that planner's routes, which are not the vehicles made here. */
    private boolean isOfUse(FeatureSet set, Field field) {
        boolean preassigns = field.equals(Field.ROUTE_NAME) || field.equals(Field.SEQUENCE);
        return !(rules.stopList() && set.table() == Table.ORDERS && preassigns)
                || set.headers().stream().map(Spelling::key).anyMatch("assignmentrule"::equals);
    }

    private boolean hasCapacities() {
        FeatureSet routes = sets.get(Table.ROUTES);
        return routes != null
                && guesser(routes).columns().stream()
                        .anyMatch(column -> column.is(Field.CAPACITIES)
                                && !routes.samples(column.header()).isEmpty());
    }

    /** A header is looked for among the orders' first. */
    private void choose(String header, String fieldName) {
        for (FeatureSet set : sets.values()) {
            Optional<String> found = set.headers().stream()
                    .filter(header::equals)
                    .findFirst()
                    .or(() -> set.headers().stream()
                            .filter(given -> Spelling.key(given).equals(Spelling.key(header)))
                            .findFirst());
            if (found.isPresent()) {
                choose(set, found.get(), fieldName);
                return;
            }
        }
        List<String> headers =
                sets.containsKey(Table.ORDERS) ? sets.get(Table.ORDERS).headers() : List.of();
        findings.refuse(
                MessageCode.INVALID_INPUT,
                "columns: no column is headed %s.%s"
                        .formatted(JsonValues.quoted(header), Spelling.suggestion(header, headers)));
    }

    private void choose(FeatureSet set, String header, String fieldName) {
        Headers known = new Headers(set.table());
        Optional<Field> field = known.target(fieldName)
                .or(() -> known.meanings(fieldName).stream()
                        .map(UsualWords.Meaning::field)
                        .findFirst());
        if (fieldName.isBlank() || fieldName.strip().equalsIgnoreCase(ColumnRules.OTHER)) {
            guesser(set).choose(header, null);
        } else if (field.isPresent()) {
            guesser(set).choose(header, field.get());
        } else {
            findings.refuse(
                    MessageCode.INVALID_INPUT,
                    "columns: %s, given for %s, is not a field of the %s.%s"
                            .formatted(
                                    JsonValues.quoted(fieldName),
                                    JsonValues.quoted(header),
                                    set.table().paramName(),
                                    Spelling.suggestion(fieldName, known.names())));
        }
    }

    private ColumnGuesser guesser(FeatureSet set) {
        return Objects.requireNonNull(guessers.get(set.table()));
    }
}
