package dev.milkrun.esri.files;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook to fill in. It holds a tiny day in Monaco, so it can be solved as it comes. */
public final class TemplateWorkbook {
    private static final String HEADER_FILL = "DDE7F0";
    private static final int FORMATTED_ROWS = 1_000;

    /** A column, with the values of the sample rows. */
    private record Entry(Field field, String help, List<Object> samples) {
        Entry(Field field, String help, Object... samples) {
            this(field, help, List.of(samples));
        }
    }

    private static final List<Entry> ORDERS = List.of(
            new Entry(Field.NAME, "Different for each order.", "Bakery", "Florist", "Beach club"),
            new Entry(Field.LONGITUDE, "In degrees. Addresses are not looked up.", 7.4275, 7.4196, 7.4340),
            new Entry(Field.LATITUDE, "In degrees.", 43.7396, 43.7384, 43.7455),
            new Entry(Field.SERVICE_TIME, "Minutes spent at the stop.", 10, 5, 15),
            new Entry(
                    Field.WINDOW_START.numbered(1), "The earliest time to begin. Empty is any time.", "08:00", "09:00"),
            new Entry(Field.WINDOW_END.numbered(1), "The latest time to arrive.", "09:00", "12:00"),
            new Entry(
                    Field.MAX_VIOLATION.numbered(1),
                    "Minutes of lateness allowed. 0 is none; empty is any, as little as can be.",
                    0,
                    15),
            new Entry(
                    Field.DELIVERY,
                    "What is unloaded. For weight and volume, two numbers with a space: 120 3.",
                    "40",
                    "10",
                    "120"),
            new Entry(Field.PICKUP, "What is loaded."),
            new Entry(Field.SPECIALTIES, "What the vehicle must have, as words with spaces between them: Cold Lift."),
            new Entry(Field.DESCRIPTION, "A note for the driver."));
    private static final List<Entry> DEPOTS = List.of(
            new Entry(Field.NAME, "What the routes call it.", "Port"),
            new Entry(Field.LONGITUDE, "In degrees.", 7.4212),
            new Entry(Field.LATITUDE, "In degrees.", 43.7340),
            new Entry(Field.WINDOW_START.numbered(1), "When it opens.", "06:00"),
            new Entry(Field.WINDOW_END.numbered(1), "When it closes.", "19:00"));
    private static final List<Entry> ROUTES = List.of(
            new Entry(Field.NAME, "One row for each vehicle.", "Van 1"),
            new Entry(Field.START_DEPOT, "Empty starts at the first order.", "Port"),
            new Entry(Field.END_DEPOT, "Empty ends at the last order.", "Port"),
            new Entry(Field.EARLIEST_START, "Empty is 08:00.", "07:30"),
            new Entry(Field.LATEST_START, "Empty is 10:00.", "09:00"),
            new Entry(Field.CAPACITIES, "What it can carry, written like the quantities. Empty is nothing.", "500"),
            new Entry(Field.MAX_ORDER_COUNT, "Empty is 30.", 100),
            new Entry(Field.MAX_TOTAL_TIME, "The longest day, in minutes.", 480),
            new Entry(Field.FIXED_COST, "Paid if it is used at all."),
            new Entry(Field.TIME_COST, "Per minute. Empty is 1."),
            new Entry(Field.DISTANCE_COST, "Per kilometre."),
            new Entry(Field.SPECIALTIES, "What it offers."));
    private static final List<Entry> BREAKS = List.of(
            new Entry(Field.ROUTE_NAME, "Whose break it is. Delete the row for no break.", "Van 1"),
            new Entry(Field.SERVICE_TIME, "Its length in minutes.", 30),
            new Entry(Field.WINDOW_START, "The earliest time to begin it.", "12:00"),
            new Entry(Field.WINDOW_END, "The latest time to begin it.", "13:30"),
            new Entry(Field.MAX_VIOLATION, "Minutes by which it may begin late.", 0));
    private static final List<Map.Entry<Parameter, String>> PARAMETERS = List.of(
            Map.entry(Parameter.DEFAULT_DATE, ""),
            Map.entry(Parameter.TIME_UNITS, "Minutes"),
            Map.entry(Parameter.DISTANCE_UNITS, "Kilometers"),
            Map.entry(Parameter.TIME_WINDOW_FACTOR, "Medium"),
            Map.entry(Parameter.WORKLOAD_BALANCE, "None"),
            Map.entry(Parameter.TRAVEL_MODE, "Driving Time"),
            Map.entry(Parameter.POPULATE_DIRECTIONS, "true"),
            Map.entry(Parameter.DIRECTIONS_LANGUAGE, "en"));

    private TemplateWorkbook() {}

    public static void writeTo(OutputStream out) throws IOException {
        List<Map.Entry<String, List<Entry>>> tables = List.of(
                Map.entry("Orders", ORDERS),
                Map.entry("Depots", DEPOTS),
                Map.entry("Routes", ROUTES),
                Map.entry("Breaks", BREAKS));
        Workbook workbook = new Workbook(out, "milkrun", "1.0");
        List<List<String>> help = new ArrayList<>(List.of(List.of("Sheet", "Column", "What to put in it")));
        for (Map.Entry<String, List<Entry>> table : tables) {
            writeTable(workbook.newWorksheet(table.getKey()), table.getValue());
            table.getValue()
                    .forEach(entry ->
                            help.add(List.of(table.getKey(), entry.field().name(), entry.help())));
        }
        List<List<String>> parameters = new ArrayList<>(List.of(List.of("Name", "Value", "Meaning")));
        for (Map.Entry<Parameter, String> entry : PARAMETERS) {
            Parameter parameter = entry.getKey();
            parameters.add(List.of(
                    parameter.paramName(),
                    entry.getValue(),
                    (parameter.description() + " " + String.join(", ", parameter.choices())).strip()));
        }
        writeText(workbook.newWorksheet("Parameters"), parameters);
        writeText(workbook.newWorksheet("Help"), help);
        workbook.finish();
    }

    private static void writeTable(Worksheet sheet, List<Entry> entries) {
        for (int column = 0; column < entries.size(); column++) {
            Entry entry = entries.get(column);
            Field.Type type = entry.field().type();
            sheet.value(0, column, entry.field().name());
            sheet.width(column, Math.max(14, entry.field().name().length() + 4));
            if (type == Field.Type.TEXT || type == Field.Type.QUANTITIES) {
                // Formatted as text, a name keeps its leading zeros.
                sheet.range(1, column, FORMATTED_ROWS, column)
                        .style()
                        .format("@")
                        .set();
            }
            for (int row = 0; row < entry.samples().size(); row++) {
                if (entry.samples().get(row) instanceof Number number) {
                    sheet.value(row + 1, column, number);
                } else {
                    sheet.value(row + 1, column, entry.samples().get(row).toString());
                }
            }
        }
        styleHeader(sheet, entries.size());
    }

    private static void writeText(Worksheet sheet, List<List<String>> rows) {
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            sheet.width(column, column == columns - 1 ? 90 : 24);
            for (int row = 0; row < rows.size(); row++) {
                sheet.value(row, column, rows.get(row).get(column));
            }
        }
        styleHeader(sheet, columns);
    }

    private static void styleHeader(Worksheet sheet, int columns) {
        sheet.range(0, 0, 0, columns - 1).style().bold().fillColor(HEADER_FILL).set();
        sheet.freezePane(0, 1);
    }
}
