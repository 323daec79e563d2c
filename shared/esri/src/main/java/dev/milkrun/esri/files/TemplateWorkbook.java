package dev.milkrun.esri.files;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.PlainHeadings;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook to fill in. It holds a tiny day, so it can be planned as it comes, and a line of help above each heading. */
public final class TemplateWorkbook {
    /** How many places the sample day has: a depot, then its orders. */
    public static final int PLACES = 4;

    private static final int HELP_ROW = 0;
    private static final int HEADER_ROW = 1;
    private static final int HELP_HEIGHT = 66;
    private static final String HELP_INK = "5A6673";
    private static final String HEADER_FILL = "DDE7F0";
    private static final int FORMATTED_ROWS = 1_000;

    /** A place in the sample day. Its point is written only if it has no address, or typing over that would not move it. */
    public record SamplePlace(String address, GeoPoint point) {}

    private static final List<SamplePlace> MONACO = Stream.of(
                    new GeoPoint(7.4212, 43.7340),
                    new GeoPoint(7.4275, 43.7396),
                    new GeoPoint(7.4196, 43.7384),
                    new GeoPoint(7.4340, 43.7455))
            .map(point -> new SamplePlace("", point))
            .toList();

    /** A column, with the values of the sample rows. */
    private record Entry(Field field, String help, List<Object> samples) {
        Entry(Field field, String help, Object... samples) {
            this(field, help, List.of(samples));
        }
    }

    private static final List<Entry> ORDERS = List.of(
            new Entry(Field.NAME, "Different for each order.", "Bakery", "Florist", "Hotel"),
            new Entry(Field.SERVICE_TIME, "How long it takes to park, unload and leave.", 10, 5, 15),
            new Entry(Field.WINDOW_START.numbered(1), "Such as 08:30. Empty is any time.", "08:00", "09:00"),
            new Entry(Field.WINDOW_END.numbered(1), "The latest time to arrive.", "09:00", "12:00"),
            new Entry(Field.MAX_VIOLATION.numbered(1), "0 is never late. Empty is as little as can be.", 0, 15),
            new Entry(
                    Field.DELIVERY,
                    "What is unloaded. For weight and volume, two numbers with a space: 120 3.",
                    "40",
                    "10",
                    "120"),
            new Entry(Field.PICKUP, "What is loaded."),
            new Entry(Field.SPECIALTIES, "Words with spaces between them, such as: Cold Lift."),
            new Entry(Field.DESCRIPTION, "Any further columns of yours reach the driver too."));
    private static final List<Entry> DEPOTS = List.of(
            new Entry(Field.NAME, "What the Routes sheet calls it.", "Yard"),
            new Entry(Field.WINDOW_START.numbered(1), "Empty is always open.", "06:00"),
            new Entry(Field.WINDOW_END.numbered(1), "Every vehicle is back by then.", "19:00"));
    private static final List<Entry> ROUTES = List.of(
            new Entry(Field.NAME, "One row for each vehicle.", "Van 1"),
            new Entry(Field.START_DEPOT, "A name from the Depots sheet. Empty starts at the first order.", "Yard"),
            new Entry(Field.END_DEPOT, "Empty ends at the last order.", "Yard"),
            new Entry(Field.EARLIEST_START, "Empty is 08:00.", "07:30"),
            new Entry(Field.LATEST_START, "Empty is 10:00.", "09:00"),
            new Entry(Field.CAPACITIES, "In the unit of the orders' loads. Empty is nothing.", "500"),
            new Entry(Field.MAX_ORDER_COUNT, "Empty is 30.", 100),
            new Entry(Field.MAX_TOTAL_TIME, "Empty is no limit.", 480),
            new Entry(Field.FIXED_COST, "Empty is 0."),
            new Entry(Field.TIME_COST, "Per minute. Empty is 1."),
            new Entry(Field.DISTANCE_COST, "Per kilometre."),
            new Entry(Field.SPECIALTIES, "Words that the orders can ask for, such as: Cold Lift."));
    private static final List<Entry> BREAKS = List.of(
            new Entry(Field.ROUTE_NAME, "Whose break it is. Delete the row for no break.", "Van 1"),
            new Entry(Field.SERVICE_TIME, "How long the break lasts.", 30),
            new Entry(Field.WINDOW_START, "The earliest time to begin it.", "12:00"),
            new Entry(Field.WINDOW_END, "The latest time to begin it.", "13:30"),
            new Entry(Field.MAX_VIOLATION, "0 is never late. Empty is as little as can be.", 0));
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

    /** With its day in Monaco. */
    public static void writeTo(OutputStream out) throws IOException {
        writeTo(out, MONACO);
    }

    /** With its day at the first {@link #PLACES} of these places. */
    public static void writeTo(OutputStream out, List<SamplePlace> places) throws IOException {
        Workbook workbook = new Workbook(out, "milkrun", "1.0");
        writeTable(workbook.newWorksheet("Orders"), Table.ORDERS, located(ORDERS, places.subList(1, PLACES)));
        writeTable(workbook.newWorksheet("Depots"), Table.DEPOTS, located(DEPOTS, places.subList(0, 1)));
        writeTable(workbook.newWorksheet("Routes"), Table.ROUTES, ROUTES);
        writeTable(workbook.newWorksheet("Breaks"), Table.BREAKS, BREAKS);
        List<List<String>> parameters = new ArrayList<>(List.of(List.of("Name", "Value", "Meaning")));
        for (Map.Entry<Parameter, String> entry : PARAMETERS) {
            Parameter parameter = entry.getKey();
            parameters.add(List.of(
                    parameter.paramName(),
                    entry.getValue(),
                    (parameter.description() + " " + String.join(", ", parameter.choices())).strip()));
        }
        writeText(workbook.newWorksheet("Parameters"), parameters);
        workbook.finish();
    }

    /** Puts the address after the name, and the coordinates, which few need, at the end. */
    private static List<Entry> located(List<Entry> entries, List<SamplePlace> places) {
        List<GeoPoint> points = places.stream()
                .filter(place -> place.address().isEmpty())
                .map(SamplePlace::point)
                .toList();
        List<Entry> all = new ArrayList<>(entries);
        all.add(
                1,
                new Entry(
                        Field.ADDRESS,
                        "Street, number and town, as on an envelope.",
                        places.stream().map(SamplePlace::address).toArray()));
        all.add(new Entry(
                Field.LATITUDE,
                "Only if you know it. It is used in place of the address.",
                points.stream().map(GeoPoint::latitude).toArray()));
        all.add(new Entry(
                Field.LONGITUDE,
                "In degrees, as the latitude is.",
                points.stream().map(GeoPoint::longitude).toArray()));
        return all;
    }

    private static void writeTable(Worksheet sheet, Table table, List<Entry> entries) {
        for (int column = 0; column < entries.size(); column++) {
            Entry entry = entries.get(column);
            Field.Type type = entry.field().type();
            String heading = PlainHeadings.of(table, entry.field());
            sheet.value(HELP_ROW, column, entry.help());
            sheet.value(HEADER_ROW, column, heading);
            sheet.width(column, entry.field().equals(Field.ADDRESS) ? 46 : Math.max(18, heading.length() + 2));
            if (type == Field.Type.TEXT || type == Field.Type.QUANTITIES) {
                // Formatted as text, a name keeps its leading zeros.
                sheet.range(HEADER_ROW + 1, column, FORMATTED_ROWS, column)
                        .style()
                        .format("@")
                        .set();
            }
            for (int row = 0; row < entry.samples().size(); row++) {
                if (entry.samples().get(row) instanceof Number number) {
                    sheet.value(HEADER_ROW + 1 + row, column, number);
                } else {
                    sheet.value(
                            HEADER_ROW + 1 + row,
                            column,
                            entry.samples().get(row).toString());
                }
            }
        }
        sheet.rowHeight(HELP_ROW, HELP_HEIGHT);
        sheet.range(HELP_ROW, 0, HELP_ROW, entries.size() - 1)
                .style()
                .italic()
                .fontSize(9)
                .fontColor(HELP_INK)
                .wrapText(true)
                .verticalAlignment("bottom")
                .set();
        styleHeader(sheet, HEADER_ROW, entries.size());
    }

    private static void writeText(Worksheet sheet, List<List<String>> rows) {
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            sheet.width(column, column == columns - 1 ? 90 : 24);
            for (int row = 0; row < rows.size(); row++) {
                sheet.value(row, column, rows.get(row).get(column));
            }
        }
        styleHeader(sheet, 0, columns);
    }

    private static void styleHeader(Worksheet sheet, int row, int columns) {
        sheet.range(row, 0, row, columns - 1)
                .style()
                .bold()
                .fillColor(HEADER_FILL)
                .set();
        sheet.freezePane(0, row + 1);
    }
}
