package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The day that a list of stops says it is for, in a column such as "Date". */
final class ListedDay {
    private ListedDay() {}

    /** Empty unless all its rows name the same day. */
    static Optional<LocalDate> of(Tables tables, Findings findings) {
        List<Row> dated = tables.rows(Table.ORDERS).stream()
                .filter(order -> order.has(SheetFields.DAY))
                .toList();
        Set<String> days = new LinkedHashSet<>();
        Optional<LocalDate> day = Optional.empty();
        String unclear = "";
        for (Row order : dated) {
            try {
                day = Optional.of(Dates.day(order.value(SheetFields.DAY), tables.notation()));
                days.add(day.get().toString());
            } catch (BadValue e) {
                days.add(order.text(SheetFields.DAY));
                unclear = order.describe(SheetFields.DAY) + " " + e.complaint() + " It does not set the plan's date.";
            }
        }
        if (days.size() > 1) {
            findings.warn(
                    "%s has orders for %d dates, such as %s, and all are planned together. To plan one day, leave the others' rows out."
                            .formatted(
                                    tables.source(Table.ORDERS),
                                    days.size(),
                                    days.stream()
                                            .limit(2)
                                            .map(JsonValues::quoted)
                                            .collect(Collectors.joining(" and "))));
        } else if (!unclear.isEmpty()) {
            findings.warn(unclear);
        }
        return days.size() == 1 ? day : Optional.empty();
    }
}
