package dev.milkrun.esri.input;

import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The parameter {@code pins}, which gives coordinates to rows whose addresses a person has settled on a map, so that
 * their file can go on as it is. It is terse, because it travels in a URL: {@code 7_43.7396_7.4275~d1_43.734_7.4212}.
 */
final class Pins {
    private static final String DEGREES = "(-?\\d{1,3}(?:\\.\\d+)?)";
    private static final Pattern PIN = Pattern.compile("(d?\\d+)_" + DEGREES + "_" + DEGREES);

    private Pins() {}

    /** How a pin names a row: by its number, after a "d" if it is a depot's. */
    static String keyOf(Row row) {
        return (row.table() == Table.DEPOTS ? "d" : "") + row.number();
    }

    static void apply(Parameters parameters, Tables tables) {
        parameters.read(Parameter.PINS, value -> {
            Map<String, Row> unplaced = ListLocator.places(tables)
                    .filter(row -> !row.hasGeometry())
                    .collect(Collectors.toMap(Pins::keyOf, Function.identity(), (first, second) -> first));
            for (String pin : JsonValues.text(value).strip().split("~", -1)) {
                place(pin, unplaced);
            }
            return value;
        });
    }

    private static void place(String pin, Map<String, Row> unplaced) {
        Matcher parts = PIN.matcher(pin);
        if (!parts.matches()) {
            throw new BadValue("has " + JsonValues.quoted(pin) + ", which is not ROW_LATITUDE_LONGITUDE.");
        }
        Row row = unplaced.get(parts.group(1));
        if (row == null) {
            throw new BadValue(
                    "names the row " + parts.group(1) + ", which is not there or has coordinates of its own.");
        }
        row.set(Field.LATITUDE, parts.group(2));
        row.set(Field.LONGITUDE, parts.group(3));
        row.set(Field.WKID, "4326");
    }
}
