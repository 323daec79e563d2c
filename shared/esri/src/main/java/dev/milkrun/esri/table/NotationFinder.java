package dev.milkrun.esri.table;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.table.Notation.Habit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out how each table writes its numbers and dates, and says so where it has little to go by. */
final class NotationFinder {
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<Habit> MARKS = Set.of(Habit.DECIMAL_POINT, Habit.DECIMAL_COMMA);

    /**
     * A cell with text in it, under a header that is a field.
     *
     * @param oneAmount whether the header is a word such as "Weight", under which "10,5" cannot be two amounts
     */
    private record Text(Field field, String text, boolean oneAmount) {}

    private final Map<ColumnMapping, List<Text>> texts = new LinkedHashMap<>();
    private final Notation ofAll;
    private final boolean spacedThousands;

    NotationFinder(Map<FeatureSet, ColumnMapping> tables, boolean stopList, Findings findings) {
        tables.forEach((set, layout) -> texts.put(layout, texts(set, layout)));
        ofAll = new Notation(texts.keySet().stream()
                .flatMap(layout -> shown(layout).habits().stream())
                .collect(Collectors.toSet()));
        spacedThousands = settleSpaces(stopList, findings);
    }

    private static List<Text> texts(FeatureSet set, ColumnMapping layout) {
        List<Text> texts = new ArrayList<>();
        set.features()
                .forEach(feature -> FeatureSet.attributes(feature).forEachEntry((header, value) -> {
                    Field field = layout.field(header);
                    boolean counts =
                            field != null && (field.type() != Field.Type.TEXT || field.equals(SheetFields.DAY));
                    if (field != null && counts && (value.isTextual() || field.type() == Field.Type.QUANTITIES)) {
                        // A number needs no notation, and counts only as an amount that stands alone.
                        String text = value.isTextual() ? value.asText().strip() : "0";
                        texts.add(new Text(
                                field,
                                field.type() == Field.Type.QUANTITIES ? Numbers.withoutUnit(text) : text,
                                layout.columns(field).stream()
                                        .anyMatch(column -> column.basis() == SheetColumn.Basis.GUESS
                                                || column.basis() == SheetColumn.Basis.CHOICE)));
                    }
                }));
        return texts;
    }

    Notation ofAll() {
        return ofAll;
    }

    Notation of(ColumnMapping layout, Findings findings) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        habits.addAll(shown(layout).orElse(ofAll).habits());
        if (Collections.disjoint(habits, MARKS)) {
            habits.addAll(assumedMarks(layout, findings));
        }
        if (spacedThousands && layout.sheet() != null) {
            habits.add(Habit.SPACED_THOUSANDS);
        }
        return new Notation(habits);
    }

    /** Coordinates are pasted from maps, with points, into the sheets of every country. So in a sheet they prove none. */
    private Notation shown(ColumnMapping layout) {
        return new Notation(cells(layout)
                .flatMap(cell -> habitOf(cell)
                        .filter(habit -> habit != Habit.DECIMAL_POINT || !isCoordinate(cell) || layout.sheet() == null)
                        .stream())
                .collect(Collectors.toSet()));
    }

    /** Where semicolons part the cells, commas are likely to be decimal, and both marks together leave 1.200 a fault. */
    private Set<Habit> assumedMarks(ColumnMapping layout, Findings findings) {
        SheetOrigin sheet = layout.sheet();
        if (sheet == null) {
            return Set.of();
        }
        if (sheet.separator().equals(";")) {
            return MARKS;
        }
        boolean points = texts.keySet().stream()
                .flatMap(this::cells)
                .anyMatch(cell -> habitOf(cell).equals(Optional.of(Habit.DECIMAL_POINT)));
        cells(layout)
                .filter(cell -> !isCoordinate(cell) && cell.field().type() != Field.Type.DATE)
                .flatMap(cell -> Numbers.words(cell.text()).stream())
                .filter(number -> THOUSANDS_OR_DECIMAL.matcher(number).matches() && (points || number.contains(".")))
                .findFirst()
                .ifPresent(number -> findings.warn(
                        "%s: %s is read as %s, and others like it the same way. If that is wrong, write it like 1234 or 1.2340."
                                .formatted(
                                        sheet.name(),
                                        JsonValues.quoted(number),
                                        new BigDecimal(number.replace(",", ""))
                                                .stripTrailingZeros()
                                                .toPlainString())));
        return points ? Set.of(Habit.DECIMAL_POINT) : Set.of();
    }

    /** A space parts the amounts of a load, but in France "1 200" is one amount. The load's other cells tell which. */
    private boolean settleSpaces(boolean stopList, Findings findings) {
        List<Text> loads = texts.keySet().stream()
                .flatMap(this::cells)
                .filter(cell -> cell.field().type() == Field.Type.QUANTITIES
                        && !cell.text().isEmpty())
                .toList();
        List<Text> spaced = loads.stream()
                .filter(cell -> Numbers.words(cell.text()).size() > 1)
                .toList();
        Optional<ColumnMapping> sheet = texts.keySet().stream()
                .filter(layout -> layout.sheet() != null
                        && cells(layout).anyMatch(cell -> !spaced.isEmpty() && cell.equals(spaced.get(0))))
                .findFirst();
        if (sheet.isEmpty() || !spaced.stream().allMatch(cell -> Numbers.couldBeThousands(cell.text()))) {
            return false;
        }
        boolean mixed = spaced.size() < loads.size();
        boolean thousands = spaced.stream().anyMatch(cell -> cell.text().contains(" 0"))
                || (stopList
                        ? mixed
                        : spaced.stream().noneMatch(cell -> cell.field().equals(Field.CAPACITIES)));
        if (thousands || mixed || stopList) {
            findings.warn("%s: the load %s is read as %s, and others like it the same way."
                    .formatted(
                            sheet.get().source(),
                            JsonValues.quoted(spaced.get(0).text()),
                            thousands ? "one amount" : "separate amounts, such as a weight and a volume"));
        }
        return thousands;
    }

    private Stream<Text> cells(ColumnMapping layout) {
        return texts.getOrDefault(layout, List.of()).stream();
    }

    private static boolean isCoordinate(Text cell) {
        return cell.field().equals(Field.LONGITUDE) || cell.field().equals(Field.LATITUDE);
    }

    private static Optional<Habit> habitOf(Text cell) {
        String text = cell.text();
        return switch (cell.field().type()) {
            case DATE, TEXT -> Dates.habitOf(text);
            case NUMBER -> Numbers.habitOf(text);
            case QUANTITIES -> {
                // A lone "10,5" proves nothing: it may be two amounts.
                List<String> amounts = Numbers.words(text);
                yield amounts.stream()
                        .flatMap(amount -> Numbers.habitOf(amount).stream())
                        .filter(habit -> habit == Habit.DECIMAL_POINT
                                || cell.oneAmount()
                                || amounts.size() > 1
                                || text.contains("."))
                        .findFirst();
            }
            case INTEGER -> Optional.empty();
        };
    }
}
