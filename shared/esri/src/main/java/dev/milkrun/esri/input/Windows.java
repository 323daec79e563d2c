package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.TimeWindow;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Reads time windows. */
final class Windows {
    private final RequestClock timeline;

    Windows(RequestClock timeline) {
        this.timeline = timeline;
    }

    /** An order's or depot's windows, numbered from 1. */
    List<TimeWindow> numbered(Row row, ZoneId zone) {
        List<TimeWindow> windows = new ArrayList<>();
        int last = lastNumber(row);
        for (int number = 1; number <= last; number++) {
            Field start = Field.WINDOW_START.numbered(number);
            Field end = Field.WINDOW_END.numbered(number);
            TimeWindow window = read(row, start, end, Field.MAX_VIOLATION.numbered(number), zone);
            if (number > 1 && (row.has(start) || row.has(end))) {
                requireAfter(row, number, window, windows.get(number - 2), zone);
            }
            windows.add(row.table() == Table.DEPOTS ? TimeWindow.hard(window.opens(), window.closes()) : window);
        }
        if (last == 0) {
            // It has no window to apply to, and is read only so that a bad value is reported.
            row.duration(Field.MAX_VIOLATION.numbered(1));
        }
        return windows;
    }

    private static int lastNumber(Row row) {
        return row.fields().stream()
                .filter(field -> field.type() == Field.Type.DATE)
                .mapToInt(Field::window)
                .max()
                .orElse(0);
    }

    TimeWindow read(Row row, Field start, Field end, Field maxViolation, ZoneId zone) {
        Instant opens = timeline.read(row, start, zone);
        Instant closes = timeline.readEnd(row, end, zone);
        Instant asWritten = timeline.read(row, end, zone);
        // A night shift's window moves to the next day whole, unless it opens before midnight.
        if (opens != null
                && asWritten != null
                && !asWritten.equals(closes)
                && !opens.isAfter(asWritten)
                && timeline.hasNoDate(row, start)) {
            opens = timeline.readDaysLater(row, start, zone, 1);
        }
        if (opens != null && closes != null && closes.isBefore(opens)) {
            row.fault(
                    end,
                    "is %s, before the window opens at %s. If it is meant for the next day, give its date."
                            .formatted(timeline.describe(closes, zone), timeline.describe(opens, zone)));
        }
        return new TimeWindow(opens, closes, row.timeLimit(maxViolation));
    }

    private void requireAfter(Row row, int number, TimeWindow window, TimeWindow before, ZoneId zone) {
        Field start = Field.WINDOW_START.numbered(number);
        Field earlierStart = Field.WINDOW_START.numbered(number - 1);
        Field earlierEnd = Field.WINDOW_END.numbered(number - 1);
        if (!row.has(earlierStart) && !row.has(earlierEnd)) {
            row.fault(
                    start,
                    "begins window %d, but there is no window %d. Number the windows from 1."
                            .formatted(number, number - 1));
        } else if (row.isSound(earlierEnd)) {
            requireAfter(row, start, window, before, "window " + (number - 1), zone);
        }
    }

    /** One window may begin just as the last ends. */
    void requireAfter(Row row, Field start, TimeWindow window, TimeWindow before, String earlier, ZoneId zone) {
        Instant opens = window.opens();
        Instant closed = before.closes();
        if (closed == null) {
            row.fault(start, "overlaps %s, which has no end. Give that one an end.".formatted(earlier));
        } else if (opens == null || opens.isBefore(closed)) {
            row.fault(
                    start,
                    "must be at or after the end of %s, %s. Put the windows in order, or join them."
                            .formatted(earlier, timeline.describe(closed, zone)));
        }
    }
}
