package dev.milkrun.esri.table;

import dev.milkrun.esri.schema.Field;
import java.util.List;
import java.util.Locale;

/** Joins the cells that hold a row's address. */
public final class AddressCells {
    private static final List<Field> FIRST_LINE = List.of(Field.ADDRESS, Field.STREET, Field.HOUSE_NUMBER);
    private static final List<Field> SECOND_LINE = List.of(Field.POSTCODE, Field.TOWN);

    private AddressCells() {}

    /**
     * The address as one line, or nothing. Each half keeps the order of the sheet's columns, which is the order of the
     * writer's country: "Hauptstraße 12, 69117 Heidelberg" and "12 High Street, London N1 9GU".
     */
    public static String line(Row row) {
        String street = joined(row, FIRST_LINE);
        String town = joined(row, SECOND_LINE);
        return street.isEmpty() || town.isEmpty() ? street + town : street + ", " + town;
    }

    private static String joined(Row row, List<Field> fields) {
        List<String> cells = row.fields().stream()
                .filter(field -> fields.contains(field) && !repeatsAddress(row, field))
                .map(row::text)
                .toList();
        return String.join(" ", cells);
    }

    /** Some sheets have the whole address in one column, and its parts in others. */
    private static boolean repeatsAddress(Row row, Field field) {
        return !field.equals(Field.ADDRESS)
                && row.has(Field.ADDRESS)
                && (!field.equals(Field.HOUSE_NUMBER) || row.has(Field.STREET))
                && words(row.text(Field.ADDRESS)).contains(words(row.text(field)));
    }

    private static String words(String text) {
        return " " + text.toLowerCase(Locale.ROOT).replace(',', ' ') + " ";
    }
}
