package dev.milkrun.esri.table;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.PlainHeadings;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.schema.UsualWords;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles which column is which field: first by the user's word, then by Esri's names, and last by the usual words. */
final class ColumnGuesser {
    private static final Pattern STREET_AND_NUMBER = Pattern.compile("(?s)(?=.*\\d)(?=.*\\p{L}{3})[^@]+ [^@]+");
    private static final Pattern WORDS = Pattern.compile("\\p{L}{2}");
    private static final List<Field> POINT =
            List.of(Field.LONGITUDE, Field.LATITUDE, SheetFields.LAT_LON, SheetFields.LON_LAT, Field.WKT);
    private static final List<Field> FIRST_WINDOW =
            List.of(Field.WINDOW_START.numbered(1), Field.WINDOW_END.numbered(1));

    private record Candidate(String header, UsualWords.Meaning meaning) {}

    private final Table table;
    private final Headers known;
    private final List<String> headers;
    private final Function<String, List<String>> samples;
    private final Map<String, SheetColumn> settled = new HashMap<>();

    /** @param samples gives the first cells under a header that hold anything */
    ColumnGuesser(Table table, List<String> headers, Function<String, List<String>> samples) {
        this.table = table;
        this.known = new Headers(table);
        this.headers = headers;
        this.samples = samples;
    }

    void choose(String header, @Nullable Field field) {
        settled.put(header, new SheetColumn(header, field, SheetColumn.Basis.CHOICE));
    }

    /** Takes the headers that spell a field, but for the fields that the user has given to other columns. */
    void takeSpellings(Predicate<Field> wanted) {
        List<SheetColumn> chosen = List.copyOf(settled.values());
        for (String header : open()) {
            known.field(header)
                    .filter(field -> wanted.test(field) && !isOutranked(header, field))
                    .filter(field -> chosen.stream().noneMatch(column -> overlap(column.field(), field)))
                    .ifPresent(
                            field -> settled.put(header, new SheetColumn(header, field, SheetColumn.Basis.SPELLING)));
        }
    }

    void takePlainHeadings() {
        for (String header : open()) {
            PlainHeadings.field(table, header)
                    .filter(field -> settled.values().stream().noneMatch(column -> overlap(column.field(), field)))
                    .ifPresent(
                            field -> settled.put(header, new SheetColumn(header, field, SheetColumn.Basis.TEMPLATE)));
        }
    }

    /** A GIS adds its own X and Y beside the longitude and latitude that it was given. */
    private boolean isOutranked(String header, Field field) {
        return isAxis(header)
                && headers.stream()
                        .anyMatch(other -> !isAxis(other)
                                && known.field(other).equals(Optional.of(field))
                                && !samples.apply(other).isEmpty());
    }

    private static boolean isAxis(String header) {
        return Spelling.key(header).matches("(point)?[xy]");
    }

    void guess(Predicate<Field> wanted) {
        List<Candidate> candidates = open().stream()
                .flatMap(header -> known.meanings(header).stream().map(meaning -> new Candidate(header, meaning)))
                .filter(candidate -> wanted.test(candidate.meaning().field()))
                .sorted(Comparator.comparingInt(candidate -> candidate.meaning().rank()))
                .toList();
        for (Candidate candidate : candidates) {
            Field field = candidate.meaning().field();
            if (!settled.containsKey(candidate.header())
                    && isFree(candidate)
                    && CellKinds.mostlyFit(field, samples.apply(candidate.header()))) {
                take(candidate.header(), field);
            }
        }
        if (!saysWhere()) {
            guessFromCells();
        }
    }

    private boolean isFree(Candidate candidate) {
        Field field = candidate.meaning().field();
        List<SheetColumn> rivals = settled.values().stream()
                .filter(column -> overlap(column.field(), field))
                .toList();
        return switch (candidate.meaning().trust()) {
            case CLEAR -> rivals.isEmpty();
            case FURTHER_PART -> !rivals.isEmpty() && rivals.stream().allMatch(rival -> isContinued(rival, field));
            case LAST_RESORT ->
                rivals.isEmpty()
                        && (field.equals(Field.ADDRESS)
                                ? !saysWhere()
                                : !field.equals(Field.HOUSE_NUMBER) || isHouseNumber(candidate.header()));
        };
    }

    /** A surname goes on from a first name, but not from a company's. */
    private static boolean isContinued(SheetColumn first, Field field) {
        return first.basis() != SheetColumn.Basis.CHOICE
                && (!field.equals(Field.NAME)
                        || Spelling.key(first.header()).matches("(first|given|vor)?name|pr.nom|nombre|nome"));
    }

    /** A bare "No" is one if it stands beside the street, and does not just count the rows. */
    private boolean isHouseNumber(String header) {
        int at = headers.indexOf(header);
        List<String> cells = samples.apply(header);
        boolean counts =
                IntStream.range(0, cells.size()).allMatch(row -> cells.get(row).equals(String.valueOf(row + 1)));
        return !counts
                && headers.subList(Math.max(0, at - 1), Math.min(headers.size(), at + 2)).stream()
                        .map(settled::get)
                        .anyMatch(column -> column != null
                                && (column.is(Field.STREET)
                                        || (column.is(Field.ADDRESS)
                                                && !mostly(column.header(), STREET_AND_NUMBER.asMatchPredicate()))));
    }

    /** With no header to go by, points and addresses can still be told by their looks, and the words beside them are names. */
    private void guessFromCells() {
        Optional<String> point = firstOpen(cell -> PointCell.parse(cell).isPresent());
        point.ifPresent(header -> take(header, SheetFields.LAT_LON));
        List<String> addresses = open().stream()
                .filter(header -> mostly(header, STREET_AND_NUMBER.asMatchPredicate()))
                .toList();
        if (point.isEmpty() && addresses.size() == 1) {
            take(addresses.get(0), Field.ADDRESS);
            takeTownAfter(addresses.get(0));
        }
        if (saysWhere() && !has(Field.NAME)) {
            firstOpen(WORDS.asPredicate()).ifPresent(header -> take(header, Field.NAME));
        }
    }

    /** A town comes again and again, where a name seldom does. */
    private void takeTownAfter(String address) {
        int next = headers.indexOf(address) + 1;
        if (next < headers.size() && !has(Field.TOWN) && !settled.containsKey(headers.get(next))) {
            List<String> cells = samples.apply(headers.get(next));
            if (CellKinds.mostly(cells, WORDS.asPredicate())
                    && 2 * Set.copyOf(cells).size() <= cells.size()) {
                take(headers.get(next), Field.TOWN);
            }
        }
    }

    private Optional<String> firstOpen(Predicate<String> fits) {
        return open().stream().filter(header -> mostly(header, fits)).findFirst();
    }

    private boolean mostly(String header, Predicate<String> fits) {
        return CellKinds.mostly(samples.apply(header), fits);
    }

    private boolean saysWhere() {
        return has(Field.ADDRESS) || has(Field.STREET) || POINT.stream().anyMatch(this::has);
    }

    private boolean has(Field field) {
        return settled.values().stream().anyMatch(column -> column.is(field));
    }

    /** Whether two columns with these fields would say the same thing. */
    private static boolean overlap(@Nullable Field one, Field other) {
        return one != null && (one.equals(other) || holds(one, other) || holds(other, one));
    }

    private static boolean holds(Field whole, Field part) {
        return whole.equals(SheetFields.WINDOW)
                ? FIRST_WINDOW.contains(part)
                : (whole.equals(SheetFields.LAT_LON) || whole.equals(SheetFields.LON_LAT)) && POINT.contains(part);
    }

    private void take(String header, Field field) {
        settled.put(header, new SheetColumn(header, field, SheetColumn.Basis.GUESS));
    }

    private List<String> open() {
        return headers.stream().filter(header -> !settled.containsKey(header)).toList();
    }

    List<SheetColumn> columns() {
        return headers.stream()
                .map(header -> settled.getOrDefault(header, new SheetColumn(header, null, SheetColumn.Basis.GUESS)))
                .toList();
    }
}
