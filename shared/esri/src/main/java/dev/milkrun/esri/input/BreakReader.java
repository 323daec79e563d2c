package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.Break;
import dev.milkrun.model.Problem;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads each route's breaks. */
final class BreakReader {
    private final Map<Integer, List<Row>> rowsByRoute;
    private final RequestClock clock;
    private final Sequences sequences;

    BreakReader(Tables tables, NamedTables roster, RequestClock timeline, Sequences sequences, Findings findings) {
        List<Row> rows = tables.rows(Table.BREAKS);
        rowsByRoute = roster.routes().group(rows, Field.ROUTE_NAME);
        clock = timeline;
        this.sequences = sequences;
        if (!rows.isEmpty() && !tables.declares(Table.BREAKS, Field.SERVICE_TIME)) {
            findings.warn("The breaks have no ServiceTime, so they take no time.");
        }
        // Those of no known route may have further faults.
        rowsByRoute
                .getOrDefault(Names.UNKNOWN, List.of())
                .forEach(row -> read(row, Names.UNKNOWN, ZoneOffset.UTC, new Windows(clock)));
    }

    /** In the order in which they are taken: by precedence, then by row. */
    List<Break> of(int route, ZoneId zone, Instant earliestStart) {
        Windows windows = new Windows(clock.forShiftFrom(earliestStart));
        Map<Integer, List<Row>> byPrecedence = rowsByRoute.getOrDefault(route, List.of()).stream()
                .collect(Collectors.groupingBy(
                        row -> row.integer(Field.PRECEDENCE, Integer.MIN_VALUE).orElse(1),
                        TreeMap::new,
                        Collectors.toList()));
        List<Row> rows = byPrecedence.values().stream().flatMap(List::stream).toList();
        List<Break> breaks =
                rows.stream().map(row -> read(row, route, zone, windows)).toList();
        requireWindowsInOrder(rows, breaks, zone, windows);
        requireSequencesInOrder(rows, breaks);
        return breaks;
    }

    private static void requireWindowsInOrder(List<Row> rows, List<Break> breaks, ZoneId zone, Windows windows) {
        int[] timed = IntStream.range(0, rows.size())
                .filter(at -> hasWindow(rows.get(at))
                        && rows.get(at).isSound(Field.WINDOW_START, Field.WINDOW_END, Field.PRECEDENCE))
                .toArray();
        for (int at = 1; at < timed.length; at++) {
            int earlier = timed[at - 1];
            windows.requireAfter(
                    rows.get(timed[at]),
                    Field.WINDOW_START,
                    breaks.get(timed[at]).window(),
                    breaks.get(earlier).window(),
                    "the window of the break that precedes it, in row "
                            + rows.get(earlier).number(),
                    zone);
        }
    }

    private static void requireSequencesInOrder(List<Row> rows, List<Break> breaks) {
        int last = 0;
        for (int at = 0; at < rows.size(); at++) {
            int sequence = Objects.requireNonNullElse(breaks.get(at).sequence(), last);
            if (sequence < last) {
                rows.get(at)
                        .fault(
                                Field.SEQUENCE,
                                "comes before that of a break with a lower Precedence. Put the two in the same order.");
            }
            last = sequence;
        }
    }

    private Break read(Row row, int route, ZoneId zone, Windows windows) {
        requireOneKind(row);
        return new Break(
                row.timeTaken(Field.SERVICE_TIME),
                windows.read(row, Field.WINDOW_START, Field.WINDOW_END, Field.MAX_VIOLATION, zone),
                limit(row, Field.MAX_TRAVEL_BETWEEN_BREAKS),
                limit(row, Field.MAX_WORK_TIME),
                row.choice(Field.IS_PAID, Keywords.BOOLEAN, true),
                sequences.read(row, route));
    }

    /** A limit beyond reach is cut rather than dropped, since a break with no limit is always taken. */
    private static @Nullable Duration limit(Row row, Field field) {
        return row.has(field) ? Objects.requireNonNullElse(row.timeLimit(field), Problem.HORIZON) : null;
    }

    private static void requireOneKind(Row row) {
        String advice = " A break is by window, by driving time or by work time: keep one, or make two rows.";
        if (row.has(Field.MAX_TRAVEL_BETWEEN_BREAKS) && hasWindow(row)) {
            row.fault(Field.MAX_TRAVEL_BETWEEN_BREAKS, "is set beside a TimeWindow." + advice);
        }
        if (row.has(Field.MAX_WORK_TIME) && (hasWindow(row) || row.has(Field.MAX_TRAVEL_BETWEEN_BREAKS))) {
            row.fault(
                    Field.MAX_WORK_TIME,
                    "is set beside " + (hasWindow(row) ? "a TimeWindow." : "MaxTravelTimeBetweenBreaks.") + advice);
        }
        if (row.has(Field.MAX_VIOLATION) && !hasWindow(row)) {
            row.fault(Field.MAX_VIOLATION, "is only for a break with a window. Leave it empty.");
        }
    }

    private static boolean hasWindow(Row row) {
        return row.has(Field.WINDOW_START) || row.has(Field.WINDOW_END);
    }
}
