package dev.milkrun.esri.schema;

import java.util.Map;
import java.util.Optional;

/** The headings of the template workbook. In any sheet they stand for their fields as surely as Esri's names do. */
public final class PlainHeadings {
    private static final Map<Table, Map<Field, String>> HEADINGS = Map.of(
            Table.ORDERS,
            Map.of(
                    Field.SERVICE_TIME,
                    "Time at the stop (minutes)",
                    Field.WINDOW_START.numbered(1),
                    "Earliest time",
                    Field.WINDOW_END.numbered(1),
                    "Latest time",
                    Field.MAX_VIOLATION.numbered(1),
                    "Lateness allowed (minutes)",
                    Field.DELIVERY,
                    "Load to deliver",
                    Field.PICKUP,
                    "Load to pick up",
                    Field.SPECIALTIES,
                    "Vehicle must have",
                    Field.DESCRIPTION,
                    "Note for the driver"),
            Table.DEPOTS,
            Map.of(Field.WINDOW_START.numbered(1), "Opens at", Field.WINDOW_END.numbered(1), "Closes at"),
            Table.ROUTES,
            Map.ofEntries(
                    Map.entry(Field.START_DEPOT, "Starts at depot"),
                    Map.entry(Field.END_DEPOT, "Ends at depot"),
                    Map.entry(Field.EARLIEST_START, "Earliest start"),
                    Map.entry(Field.LATEST_START, "Latest start"),
                    Map.entry(Field.CAPACITIES, "Can carry"),
                    Map.entry(Field.MAX_ORDER_COUNT, "Most stops"),
                    Map.entry(Field.MAX_TOTAL_TIME, "Longest day (minutes)"),
                    Map.entry(Field.FIXED_COST, "Cost if used"),
                    Map.entry(Field.TIME_COST, "Cost of time"),
                    Map.entry(Field.DISTANCE_COST, "Cost of distance"),
                    Map.entry(Field.SPECIALTIES, "Vehicle has")),
            Table.BREAKS,
            Map.of(
                    Field.ROUTE_NAME, "Vehicle",
                    Field.SERVICE_TIME, "Length (minutes)",
                    Field.WINDOW_START, "Earliest time",
                    Field.WINDOW_END, "Latest time",
                    Field.MAX_VIOLATION, "Lateness allowed (minutes)"));

    private PlainHeadings() {}

    /** The field's own name, where that is plain already. */
    public static String of(Table table, Field field) {
        return HEADINGS.getOrDefault(table, Map.of()).getOrDefault(field, field.name());
    }

    public static Optional<Field> field(Table table, String header) {
        String key = Spelling.key(header);
        return HEADINGS.getOrDefault(table, Map.of()).entrySet().stream()
                .filter(heading -> Spelling.key(heading.getValue()).equals(key))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
