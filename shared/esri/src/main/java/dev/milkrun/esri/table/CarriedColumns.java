package dev.milkrun.esri.table;

import java.util.Collections;
import java.util.List;

/**
 * The columns of the depots and orders that are for people and not for the plan: an address, a note, a phone number. They
 * travel beside the problem to the exports and the drivers' sheets.
 *
 * @param places for each depot, then each order; none if there are no such columns
 */
public record CarriedColumns(List<Column> columns, List<Cells> places) {
    public static final CarriedColumns NONE = new CarriedColumns(List.of(), List.of());

    /**
     * One of the columns.
     *
     * @param other false for the parts of an address, the note and the date, which a driver's sheet shows in its own way */
    public record Column(String header, boolean other) {}

    /**
     * One place's text.
     *
     * @param address as one line
     * @param texts one for each column
     */
    public record Cells(String address, List<String> texts) {}

    public Cells of(int place) {
        return place < places.size() ? places.get(place) : new Cells("", Collections.nCopies(columns.size(), ""));
    }
}
