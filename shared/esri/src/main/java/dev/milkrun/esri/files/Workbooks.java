package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx workbook, each cell as the person who typed it sees it. */
final class Workbooks {
    private static final int MAX_COLUMNS = 1_000;
    private static final int MAX_FAR_CELLS = 50_000;
    private static final Pattern FAR_CELL = Pattern.compile("\\sr=[\"']\\$?([A-Za-z]{3,}+)\\$?\\d");
    private static final int DAYS_FROM_1900_TO_1904 = 1_462;

    /** A smaller count of days is a time or a duration, not a date. */
    private static final int FIRST_DATE = 60;

    private static final int LAST_DATE = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE_CODES = Pattern.compile("[ymdhs]");

    private Workbooks() {}

    static List<Grid> read(String name, byte[] content, Predicate<String> wanted) {
        Archive archive = new Archive(name, content);
        if (!archive.isWorkbook()) {
            throw damaged(name);
        }
        requireNarrow(name, archive);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets()
                    .filter(sheet -> wanted.test(sheet.getName()))
                    .toList()) {
                grids.add(read(sheet, workbook.isDate1904()));
            }
            return grids;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception its parser throws.
            throw damaged(name);
        }
    }

    /** The library pads each row out to its last cell, so a small file with cells far to the right could fill the heap. */
    private static void requireNarrow(String name, Archive archive) {
        long farCells = 0;
        for (byte[] part : archive.contents()) {
            Matcher cell = FAR_CELL.matcher(new String(part, StandardCharsets.ISO_8859_1));
            while (cell.find()) {
                // No spreadsheet has a column of four letters.
                farCells += cell.group(1).length() > 3 ? MAX_FAR_CELLS : 1;
            }
        }
        if (farCells >= MAX_FAR_CELLS) {
            throw new InputException(
                    MessageCode.OVER_LIMIT,
                    name + " has too many cells beyond column ZZ. Copy its tables into a new workbook.");
        }
    }

    private static InputException damaged(String name) {
        return new InputException(
                name + " cannot be read as a workbook. Open it in a spreadsheet and save it again as .xlsx.");
    }

    private static Grid read(Sheet sheet, boolean from1904) throws IOException {
        Grid.Builder grid = new Grid.Builder(sheet.getName());
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> grid.add(
                    row.getRowNum(),
                    row.stream()
                            .limit(MAX_COLUMNS)
                            .map(cell -> value(cell, from1904))
                            .toList()));
        }
        return grid.build(false);
    }

    private static JsonNode value(@Nullable Cell cell, boolean from1904) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return NullNode.getInstance();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number.doubleValue(), cell, from1904);
        }
        if (cell.getValue() instanceof Boolean flag) {
            return BooleanNode.valueOf(flag);
        }
        // A formula that no spreadsheet has worked out yet has no value, and must not pass for an empty cell.
        boolean pending = cell.getFormula() != null && cell.getValue() == null && cell.getType() != CellType.ERROR;
        return Grid.textCell(
                pending
                        ? "=" + cell.getFormula()
                        : Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }

    private static JsonNode number(double number, Cell cell, boolean from1904) {
        String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
        if (number >= 0 && number < LAST_DATE && isDate(cell.getDataFormatId(), format)) {
            return TextNode.valueOf(clock(number, from1904));
        }
        JsonNode value = DoubleNode.valueOf(number);
        String digits = JsonValues.text(value);
        boolean padded = format.matches("0{2,}") && digits.matches("\\d+") && digits.length() < format.length();
        return padded ? TextNode.valueOf(format.substring(digits.length()) + digits) : value;
    }

    /** The built-in formats are known by their numbers alone. */
    private static boolean isDate(@Nullable Integer id, String format) {
        boolean builtIn = id != null
                && ((id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 47)
                        || (id >= 50 && id <= 58));
        return builtIn
                || DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }

    private static String clock(double days, boolean from1904) {
        if (days >= FIRST_DATE) {
            return Dates.fromSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0))
                    .clock()
                    .toString()
                    .replace('T', ' ');
        }
        Duration time = Duration.between(
                Moment.NO_DATE.atStartOfDay(), Dates.fromSerial(days).clock());
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
