package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.AddressCells;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MatchLevel;
import dev.milkrun.model.Units;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up the depots and orders that have an address and no coordinates, and says what came of it. */
final class RowAddresses {
    /** Of each kind of doubt, so many are named. A map with no house numbers would warn of every row. */
    private static final int MOST_NAMED = 25;

    private final Map<Row, AddressMatch> matches = new LinkedHashMap<>();

    /** Esri's clients send "no point" as a geometry too. A point that is written wrongly is a fault, and is not replaced. */
    static boolean needsLookUp(Row row) {
        return Field.ADDRESS_PARTS.stream().anyMatch(row::has)
                && (!row.hasGeometry()
                        || (row.geometry().isEmpty() && row.faults().isEmpty()));
    }

    /**
     * Asks the locality only if there is something to look up.
     *
     * @param sought the rows that {@link #needsLookUp need it}, with their names, the depots first
     * @param known the places that have coordinates
     */
    void lookUp(Map<Row, String> sought, List<Locality.Spot> known, Locality locality, String region) {
        if (sought.isEmpty()) {
            return;
        }
        List<Locality.Addressed> places = sought.entrySet().stream()
                .map(place -> new Locality.Addressed(
                        place.getKey().table(), place.getValue(), AddressCells.line(place.getKey())))
                .toList();
        List<AddressMatch> found = find(places, known, locality, region);
        sought.keySet().forEach(row -> matches.put(row, found.get(matches.size())));
    }

    /** In a region with no addresses, the orders that have coordinates can still be planned. */
    private static List<AddressMatch> find(
            List<Locality.Addressed> places, List<Locality.Spot> known, Locality locality, String region) {
        try {
            return locality.lookUp(region, places, known);
        } catch (InputException cannot) {
            if (places.get(0).table() == Table.DEPOTS
                    || known.stream().noneMatch(spot -> spot.table() == Table.ORDERS)) {
                throw cannot;
            }
            String why = "cannot be looked up. " + cannot.messages().get(0).text();
            return Collections.nCopies(places.size(), AddressMatch.notFound(why, List.of()));
        }
    }

    /** The cell that a message about a row's address points to. */
    static Field firstField(Row row) {
        return Field.ADDRESS_PARTS.stream().filter(row::has).findFirst().orElseThrow();
    }

    Optional<AddressMatch> of(Row row) {
        return Optional.ofNullable(matches.get(row));
    }

    /** The row, its address and the doubt about it, as a sentence. */
    private String describe(Row row) {
        return "%s: the address %s %s"
                .formatted(
                        row.where(firstField(row)),
                        JsonValues.quoted(AddressCells.line(row)),
                        of(row).orElseThrow().doubt());
    }

    /** Sums up, and warns of the places that may be wrong. */
    void report(Findings findings) {
        if (matches.isEmpty()) {
            return;
        }
        String tally = Stream.of(
                        count(MatchLevel.HOUSE, "at the house"),
                        count(MatchLevel.INTERPOLATED, "between known numbers"),
                        count(MatchLevel.STREET, "in doubt or by the street alone"),
                        count(MatchLevel.NONE, "not placed"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        findings.inform(
                "Looked up %d %s: %s.".formatted(matches.size(), matches.size() == 1 ? "address" : "addresses", tally));
        warn(findings, true, "may be in the wrong place");
    }

    /** A plan names the orders that it leaves out, so this is for when none follows. */
    void reportUnplaced(Findings findings) {
        warn(findings, false, "could not be placed");
    }

    private String count(MatchLevel level, String words) {
        long count = matches.values().stream()
                .filter(match -> match.level() == level)
                .count();
        return count == 0 ? "" : count + " " + words;
    }

    private void warn(Findings findings, boolean placed, String trouble) {
        List<Row> doubtful = matches.entrySet().stream()
                .filter(entry ->
                        !entry.getValue().doubt().isEmpty() && (entry.getValue().point() != null) == placed)
                .map(Map.Entry::getKey)
                .toList();
        doubtful.stream().limit(MOST_NAMED).forEach(row -> findings.warn(describe(row)));
        if (doubtful.size() > MOST_NAMED) {
            findings.warn("%s %s. The field MatchLevel shows which."
                    .formatted(Units.counted(doubtful.size() - MOST_NAMED, "more stop"), trouble));
        }
    }
}
