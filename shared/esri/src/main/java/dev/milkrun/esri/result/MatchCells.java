package dev.milkrun.esri.result;

import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two fields that the tables of stops gain when any of the request's addresses was looked up. */
final class MatchCells {
    private MatchCells() {}

    static List<Column> columns(List<Column> usual, Problem problem) {
        boolean lookedUp = IntStream.range(0, problem.placeCount())
                .anyMatch(place -> problem.place(place).site().match() != null);
        return lookedUp ? addedTo(usual) : usual;
    }

    static List<Column> addedTo(List<Column> usual) {
        return Stream.concat(usual.stream(), Stream.of(Columns.MATCH_LEVEL, Columns.MATCHED_ADDRESS))
                .toList();
    }

    /** They stay null for a place that came with coordinates. */
    static void set(TableBuilder row, Place place) {
        AddressMatch match = place.site().match();
        if (match != null) {
            row.set(Columns.MATCH_LEVEL, match.level().label()).set(Columns.MATCHED_ADDRESS, match.address());
        }
    }
}
