package dev.milkrun.report;

import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.model.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** {@code plan.xlsx}: a sheet for each result table. Text goes into text cells, which Excel never runs. */
final class WorkbookExport {
    private static final String HEADER_FILL = "E3F0FA";
    private static final String TIME_FORMAT = "yyyy-mm-dd hh:mm";
    private static final int FASTEST_COMPRESSION = 1;
    private static final int WIDEST_COLUMN = 80;

    /** Excel's limits. It calls a workbook that passes them damaged. */
    private static final int MOST_ROWS = 1_048_575;

    private static final int LONGEST_TEXT = 32_767;

    /** Excel reads {@code _x0041_} as "A", unless its first underscore is itself written that way. */
    private static final Pattern CHARACTER_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private WorkbookExport() {}

    static byte[] write(Result result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "milkrun", null)) {
            workbook.setCompressionLevel(FASTEST_COMPRESSION);
            table(workbook, "Stops", result.stops());
            table(workbook, "Routes", result.routes());
            table(workbook, "Unassigned", result.unassigned());
            int directions = result.directions().rows().size();
            if (directions > 0 && directions <= MOST_ROWS) {
                table(workbook, "Directions", result.directions());
            }
            if (!result.messages().isEmpty()) {
                messages(
                        workbook,
                        result.succeeded()
                                ? result.messages()
                                : result.messages().stream()
                                        .map(Message::asCauseOfFailure)
                                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void table(Workbook workbook, String name, ResultTable table) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<Sheet.Column> columns = Sheet.of(table).columns();
        for (int index = 0; index < columns.size(); index++) {
            Sheet.Column column = columns.get(index);
            column(
                    sheet,
                    index,
                    column.name(),
                    table.rows().stream().map(column.cell()::of).toList());
        }
        sheet.setAutoFilter(0, 0, table.rows().size(), columns.size() - 1);
        sheet.freezePane(0, 1);
    }

    private static void messages(Workbook workbook, List<Message> messages) {
        List<String> lines = messages.stream().map(Message::description).toList();
        column(workbook.newWorksheet("Messages"), 0, "Message", lines);
    }

    private static void column(Worksheet sheet, int column, String header, List<? extends @Nullable Object> cells) {
        sheet.value(0, column, literal(header));
        sheet.style(0, column).bold().fillColor(HEADER_FILL).set();
        // The filter's button covers the header's last letters.
        int width = header.length() + 3;
        boolean holdsTimes = false;
        for (int row = 1; row <= cells.size(); row++) {
            Object cell = cells.get(row - 1);
            if (cell instanceof String text) {
                sheet.inlineString(row, column, literal(text));
                width = Math.max(width, text.length());
            } else if (cell instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cell instanceof LocalDateTime time) {
                sheet.value(row, column, time);
                holdsTimes = true;
            }
        }
        if (holdsTimes) {
            sheet.range(1, column, cells.size(), column)
                    .style()
                    .format(TIME_FORMAT)
                    .set();
            width = Math.max(width, TIME_FORMAT.length());
        }
        sheet.width(column, Math.min(WIDEST_COLUMN, width + 2));
    }

    private static String literal(String text) {
        String fitting = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
        return fitting.contains("_x") ? CHARACTER_ESCAPE.matcher(fitting).replaceAll("_x005F_") : fitting;
    }
}
