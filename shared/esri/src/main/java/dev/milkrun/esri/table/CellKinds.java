package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.table.Notation.Habit;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Says whether cells look as a field's would. A word such as "Start" or "Size" proves nothing without them. */
final class CellKinds {
    /** A "Stop time" of 10:00 is a time of day. */
    private static final Duration LONGEST_CALL = Duration.ofHours(6);

    private static final Pattern AMOUNT = Pattern.compile("\\d[\\d.,'\\s\\u00a0\\u202f]*([eE][-+]?\\d+)?");
    private static final Pattern DEGREES = Pattern.compile("[-+−]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
    private static final Notation ANY_DATE = new Notation(Set.of(Habit.DAY_FIRST));

    private CellKinds() {}

    /** A few cells that do not fit are slips, and become faults of their rows. */
    static boolean mostlyFit(Field field, List<String> cells) {
        return mostly(cells, cell -> fits(field, cell));
    }

    static boolean mostly(List<String> cells, Predicate<String> fits) {
        return !cells.isEmpty() && 2 * cells.stream().filter(fits).count() >= cells.size();
    }

    static boolean fits(Field field, String cell) {
        try {
            return parses(field, cell);
        } catch (BadValue unfit) {
            return false;
        }
    }

    private static boolean parses(Field field, String cell) {
        if (field.equals(SheetFields.WINDOW)) {
            return WindowCell.parse(cell).isPresent();
        }
        if (field.equals(SheetFields.LAT_LON) || field.equals(SheetFields.LON_LAT)) {
            return PointCell.parse(cell).isPresent();
        }
        if (field.equals(SheetFields.DAY)) {
            return !Dates.day(TextNode.valueOf(cell), ANY_DATE).equals(Moment.NO_DATE);
        }
        if (field.equals(Field.SERVICE_TIME)) {
            return Dates.duration(cell)
                    .map(time -> time.compareTo(LONGEST_CALL) < 0)
                    .orElseGet(() -> AMOUNT.matcher(cell).matches());
        }
        return switch (field.type()) {
            case DATE ->
                WindowCell.ends(cell).isEmpty()
                        && !Dates.isWholeDay(cell)
                        && !Dates.parse(TextNode.valueOf(WindowCell.clock(cell)), ANY_DATE)
                                .time()
                                .isNegative();
            case QUANTITIES -> AMOUNT.matcher(Numbers.withoutUnit(cell)).matches();
            case NUMBER -> DEGREES.matcher(cell).matches();
            case INTEGER, TEXT -> true;
        };
    }
}
