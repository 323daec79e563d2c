package dev.milkrun.esri.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows a table's fields by any of their spellings. */
public final class Headers {
    private static final Pattern NUMBERED = Pattern.compile("([a-z]+)([1-9][0-9]?)");
    private static final Pattern REMARK = Pattern.compile("[(\\[（].*", Pattern.DOTALL);
    private static final int LETTERS_PER_SLIP = 7;

    /** What ArcGIS adds to a table by itself, and positions on Esri's own network. */
    private static final Set<String> BOOKKEEPING = Set.of(
            "objectid",
            "oid",
            "fid",
            "globalid",
            "shape",
            "shapelength",
            "shapearea",
            "sourceid",
            "sourceoid",
            "posalong",
            "sideofedge",
            "");

    private final Table table;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    public Headers(Table table) {
        this.table = table;
        Stream.concat(table.fields().stream(), table.locationFields().stream())
                .forEach(field -> field.spellings().forEach(spelling -> fields.put(Spelling.key(spelling), field)));
    }

    public Optional<Field> field(String header) {
        String key = Spelling.key(header);
        Matcher numbered = NUMBERED.matcher(key);
        if (!numbered.matches()) {
            return Optional.ofNullable(fields.get(key));
        }
        return table.windowFields().stream()
                .filter(field -> field.name().equalsIgnoreCase(numbered.group(1)))
                .findFirst()
                .map(field -> field.numbered(Integer.parseInt(numbered.group(2))));
    }

    /** The field that an unknown header almost surely means, with a slip or a unit in brackets. Mere labels don't count. */
    public Optional<Field> misspelt(String header) {
        int slips = Math.min(2, Spelling.key(header).length() / LETTERS_PER_SLIP);
        return field(REMARK.matcher(header).replaceFirst(""))
                .or(() -> Spelling.nearest(header, fields.keySet(), slips).map(fields::get))
                .filter(field -> !Field.ADDRESS_PARTS.contains(field) && !field.equals(Field.DESCRIPTION));
    }

    public boolean knows(String header) {
        return field(header).isPresent();
    }

    /** Whether the text is a field's name, or a usual word for one. */
    public boolean recognises(String header) {
        return knows(header)
                || PlainHeadings.field(table, header).isPresent()
                || !usualMeanings(header).isEmpty();
    }

    /** The fields that a header may mean, though it spells none. */
    public List<UsualWords.Meaning> meanings(String header) {
        Stream<UsualWords.Meaning> slip = misspelt(header)
                .filter(field -> !knows(header))
                .map(field -> new UsualWords.Meaning(field, UsualWords.Trust.CLEAR, -1))
                .stream();
        return Stream.concat(slip, usualMeanings(header).stream()).toList();
    }

    private List<UsualWords.Meaning> usualMeanings(String header) {
        return SheetFields.of(table).isEmpty()
                ? List.of()
                : UsualWords.of(header).stream()
                        .filter(meaning -> target(meaning.field().name()).isPresent())
                        .toList();
    }

    /** The field that a user can give a column by this name: one of the table's own, or several in one cell. */
    public Optional<Field> target(String name) {
        return field(name)
                .or(() -> SheetFields.of(table).stream()
                        .filter(field -> Spelling.key(field.name()).equals(Spelling.key(name)))
                        .findFirst());
    }

    public List<String> names() {
        return fields.values().stream().map(Field::name).distinct().toList();
    }

    public static boolean isBookkeeping(String header) {
        return BOOKKEEPING.contains(Spelling.key(header));
    }
}
