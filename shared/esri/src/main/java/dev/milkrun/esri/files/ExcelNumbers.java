package dev.milkrun.esri.files;

import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Moment;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jspecify.annotations.Nullable;

/** Reads Excel's numbers by their formats, which alone tell a count from a date or an order number. */
final class ExcelNumbers {
    private static final int DAYS_FROM_1900_TO_1904 = 1_462;

    /** A smaller count of days is a time or a duration, not a date. */
    private static final int FIRST_DATE = 60;

    private static final int LAST_DATE = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE_CODES = Pattern.compile("[ymdhs]");

    /** A number format, looked at once for all the cells that have it. */
    record Format(int id, String code, boolean isDate, boolean showsTime) {
        static final Format GENERAL = of(0, null);

        /** A workbook gives the code only of a format that is not built in. */
        static Format of(int id, @Nullable String given) {
            String code =
                    given != null ? given : id == 0 ? "" : Objects.toString(BuiltinFormats.getBuiltinFormat(id), "");
            String codes = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
            boolean asianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            return new Format(id, code, asianDate || DATE_CODES.matcher(codes).find(), codes.contains("h"));
        }

        boolean isPlain() {
            return code.isEmpty() || code.equals("@") || code.equalsIgnoreCase("General");
        }
    }

    private final boolean from1904;

    /** It takes a while to load, and most sheets do without. */
    private @Nullable DataFormatter formatter;

    ExcelNumbers(boolean from1904) {
        this.from1904 = from1904;
    }

    Cell cell(double number, Format format) {
        if (format.isDate() && number >= 0 && number < LAST_DATE) {
            return number < FIRST_DATE ? time(number) : date(number, format);
        }
        return Cell.number(number, format.isPlain() || format.isDate() ? "" : shown(number, format));
    }

    private static Cell time(double days) {
        return Cell.time(Duration.between(
                Moment.NO_DATE.atStartOfDay(), Dates.fromSerial(days).clock()));
    }

    private Cell date(double days, Format format) {
        Moment moment = Dates.fromSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
        return Cell.text(
                moment.time().isZero() && !format.showsTime()
                        ? moment.date().toString()
                        : moment.clock().toString().replace('T', ' '));
    }

    private String shown(double number, Format format) {
        if (formatter == null) {
            formatter = new DataFormatter(Locale.US);
        }
        try {
            return formatter.formatRawCellContents(number, format.id(), format.code());
        } catch (RuntimeException beyondTheLibrary) {
            return "";
        }
    }
}
