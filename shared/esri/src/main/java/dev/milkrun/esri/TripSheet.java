package dev.milkrun.esri;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.files.SheetFile;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.PastTrip;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a fleet's past trips from a CSV file or a workbook. A log has broken rows, so those are counted and left out. */
public final class TripSheet {
    private static final int MOST_NAMED = 5;
    private static final Duration LONGEST_TRIP = Duration.ofDays(1);
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]\\d");
    private static final Pattern SECONDS_SINCE_1970 = Pattern.compile("\\d{9,10}");
    private static final Pattern STOPWATCH = Pattern.compile("(\\d\\d?):([0-5]\\d):([0-5]\\d)");

    /** Each is also known by the usual words of telematics exports, once case, spaces and punctuation are dropped. */
    private enum TripColumn {
        START_UTC("(start|departure)(time)?utc"),
        FROM_LON("(from|start|origin|pickup)(lon|lng|long|longitude|x)"),
        FROM_LAT("(from|start|origin|pickup)(lat|latitude|y)"),
        TO_LON("(to|end|destination|dropoff)(lon|lng|long|longitude|x)"),
        TO_LAT("(to|end|destination|dropoff)(lat|latitude|y)"),
        SECONDS("(duration|drive|driving|travel|trip)?(time)?(seconds|secs|sec|s)");

        private final String words;

        TripColumn(String words) {
            this.words = words;
        }

        static Optional<TripColumn> of(String header) {
            String plain = header.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
            return Arrays.stream(values())
                    .filter(column -> plain.matches(column.words))
                    .findFirst();
        }

        String header() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<TripColumn, Integer> columns = new EnumMap<>(TripColumn.class);
    private final Set<Notation.Habit> habits = EnumSet.noneOf(Notation.Habit.class);
    private final List<PastTrip> trips = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private long broken;

    private TripSheet(String name, List<String> headers) {
        for (int index = 0; index < headers.size(); index++) {
            int at = index;
            TripColumn.of(headers.get(index)).ifPresent(column -> columns.putIfAbsent(column, at));
        }
        List<String> missing = Arrays.stream(TripColumn.values())
                .filter(column -> !columns.containsKey(column))
                .map(TripColumn::header)
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    "%s has no column %s. Trips need start_utc, from_lon, from_lat, to_lon, to_lat and seconds."
                            .formatted(name, String.join(" or ", missing)));
        }
    }

    /** Throws an {@link InputException} if the file holds no trip at all. */
    public static List<PastTrip> read(Path file, Consumer<String> warn) {
        String name = String.valueOf(file.getFileName());
        byte[] content = bytesOf(file);
        Function<Consumer<String>, SheetFile> open = listener ->
                SheetFile.read(name, content, header -> TripColumn.of(header).isPresent(), listener);
        // Twice, since any row may be the one that shows whether the day or the month comes first.
        SheetFile first = open.apply(warn);
        TripSheet sheet = new TripSheet(name, first.headers());
        first.rows().forEach(sheet::noteHabits);
        Notation notation = new Notation(sheet.habits);
        open.apply(repeated -> {}).rows().forEach(row -> sheet.add(row, notation));
        if (sheet.trips.isEmpty()) {
            throw new InputException(
                    (name + " holds no trip that can be read. " + String.join(" ", sheet.faults)).strip());
        }
        if (sheet.broken > 0) {
            warn.accept("Left out %s of %s that cannot be read. %s"
                    .formatted(Units.counted(sheet.broken, "row"), name, String.join(" ", sheet.faults)));
        }
        return sheet.trips;
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file of trips " + file + ".");
        } catch (IOException e) {
            throw new InputException("Cannot read the trips in " + file + ": " + e.getMessage() + ".");
        }
    }

    /** A coordinate has no thousands, so a comma in one is a decimal comma. */
    private void noteHabits(SheetFile.Line row) {
        String latitude = cell(row, TripColumn.FROM_LAT);
        if (latitude.contains(",") || latitude.contains(".")) {
            habits.add(latitude.contains(",") ? Notation.Habit.DECIMAL_COMMA : Notation.Habit.DECIMAL_POINT);
        }
        Matcher date = DAY_AND_MONTH.matcher(cell(row, TripColumn.START_UTC));
        if (date.lookingAt()) {
            boolean dayFirst = Integer.parseInt(date.group(1)) > 12;
            if (dayFirst != Integer.parseInt(date.group(2)) > 12) {
                habits.add(dayFirst ? Notation.Habit.DAY_FIRST : Notation.Habit.MONTH_FIRST);
            }
        }
    }

    private void add(SheetFile.Line row, Notation notation) {
        try {
            trips.add(new PastTrip(
                    read(row, TripColumn.START_UTC, text -> instant(text, notation)),
                    point(row, TripColumn.FROM_LON, TripColumn.FROM_LAT, notation),
                    point(row, TripColumn.TO_LON, TripColumn.TO_LAT, notation),
                    read(row, TripColumn.SECONDS, text -> seconds(text, notation))));
        } catch (BadValue fault) {
            if (broken++ < MOST_NAMED) {
                faults.add("Row " + row.number() + ": " + fault.getMessage());
            }
        }
    }

    private GeoPoint point(SheetFile.Line row, TripColumn longitude, TripColumn latitude, Notation notation) {
        return new GeoPoint(
                read(row, longitude, text -> degrees(text, 180, notation)),
                read(row, latitude, text -> degrees(text, 90, notation)));
    }

    private <T> T read(SheetFile.Line row, TripColumn column, Function<String, T> parser) {
        String text = cell(row, column);
        if (text.isEmpty()) {
            throw new BadValue(column.header() + " is empty.");
        }
        try {
            return parser.apply(text);
        } catch (BadValue fault) {
            throw new BadValue(column.header() + " " + fault.getMessage());
        }
    }

    private String cell(SheetFile.Line row, TripColumn column) {
        int index = Objects.requireNonNull(columns.get(column));
        return index < row.cells().size() ? row.cells().get(index).strip() : "";
    }

    private static Instant instant(String text, Notation notation) {
        if (SECONDS_SINCE_1970.matcher(text).matches()) {
            return Instant.ofEpochSecond(Long.parseLong(text));
        }
        Moment moment = Dates.parse(TextNode.valueOf(text), notation);
        if (moment.date().equals(Moment.NO_DATE)) {
            throw new BadValue("has no date, which tells a weekday from the weekend.");
        }
        return moment.clock().toInstant(Objects.requireNonNullElse(moment.offset(), ZoneOffset.UTC));
    }

    private static double degrees(String text, int most, Notation notation) {
        double degrees = Numbers.parse(TextNode.valueOf(text), notation);
        if (Math.abs(degrees) > most) {
            throw new BadValue("is not between -%d and %d degrees.".formatted(most, most));
        }
        return degrees;
    }

    private static double seconds(String text, Notation notation) {
        Matcher clock = STOPWATCH.matcher(text);
        double seconds = clock.matches()
                ? 3_600 * Integer.parseInt(clock.group(1))
                        + 60 * Integer.parseInt(clock.group(2))
                        + Integer.parseInt(clock.group(3))
                : Numbers.parse(TextNode.valueOf(text), notation);
        if (seconds <= 0 || seconds > (double) LONGEST_TRIP.toSeconds()) {
            throw new BadValue("must be above zero and at most a day.");
        }
        return seconds;
    }
}
