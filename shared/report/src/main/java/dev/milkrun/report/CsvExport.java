package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.result.ResultTable;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table as RFC 4180 text that a spreadsheet opens safely. */
final class CsvExport {
    /** Without it Excel takes the file for the machine's legacy encoding. */
    static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /**
     * Where a spreadsheet could see a formula begin. Quotes do not stop it, and where the list separator is a semicolon
     * it also starts a new cell inside them.
     */
    private static final Pattern FORMULA = Pattern.compile("(?:^|[;\\r\\n])(?=[ \\t\"]*[=+\\-@＝＋－＠])");

    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+([.,]\\d+)?");

    private CsvExport() {}

    static byte[] write(ResultTable table) {
        Sheet sheet = Sheet.of(table);
        StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK);
        csv.append(sheet.headers().stream().map(CsvExport::header).collect(Collectors.joining(",")))
                .append("\r\n");
        for (ResultTable.Row row : table.rows()) {
            StringJoiner line = new StringJoiner(",", "", "\r\n");
            sheet.columns().forEach(column -> line.add(field(column.cell().of(row))));
            csv.append(line);
        }
        return csv.toString().getBytes(UTF_8);
    }

    static byte[] write(List<String> headers, List<List<String>> rows) {
        StringJoiner csv = new StringJoiner("\r\n", BYTE_ORDER_MARK, "\r\n");
        csv.add(headers.stream().map(CsvExport::header).collect(Collectors.joining(",")));
        rows.forEach(row -> csv.add(row.stream().map(CsvExport::field).collect(Collectors.joining(","))));
        return csv.toString().getBytes(UTF_8);
    }

    /** Some are the user's own text. */
    private static String header(String name) {
        return name.matches("\\w+") ? name : field(name);
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof String text) {
            String harmless = NEGATIVE_NUMBER.matcher(text).matches()
                    ? text
                    : FORMULA.matcher(text).replaceAll("$0'");
            return '"' + harmless.replace("\"", "\"\"") + '"';
        }
        if (cell instanceof LocalDateTime time) {
            return TIME.format(time);
        }
        return cell instanceof Number number ? NumberText.plain(number.doubleValue()) : "";
    }
}
