package dev.milkrun.esri.input;

import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.result.LocatedList;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.AddressCells;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where a request's depots and orders lie, and reads nothing else of it. It needs no depot. */
public final class ListLocator {
    private final Findings findings = new Findings();
    private final RowAddresses addresses = new RowAddresses();
    private final Map<Row, GeoPoint> given = new LinkedHashMap<>();
    private final List<Message> faults = new ArrayList<>();
    private final Parameters parameters;
    private final Tables tables;

    public ListLocator(RequestDocument document) {
        document.notes().forEach(findings::warn);
        parameters = new Parameters(document, findings);
        tables = new StopList(document, findings).tables(parameters.units());
        Pins.apply(parameters, tables);
    }

    public static boolean hasAddresses(Tables tables) {
        return places(tables).anyMatch(RowAddresses::needsLookUp);
    }

    static Stream<Row> places(Tables tables) {
        return Stream.of(Table.DEPOTS, Table.ORDERS).flatMap(table -> tables.rows(table).stream());
    }

    public LocatedList locate(Locality locality) {
        List<Row> rows = places(tables).toList();
        refuseUnusable();
        Map<Row, String> sought = new LinkedHashMap<>();
        for (Row row : rows) {
            if (RowAddresses.needsLookUp(row)) {
                sought.put(row, row.text(Field.NAME));
            } else {
                readPoint(row);
            }
        }
        List<Locality.Spot> known = given.entrySet().stream()
                .map(spot ->
                        new Locality.Spot(spot.getKey().table(), spot.getKey().text(Field.NAME), spot.getValue()))
                .toList();
        addresses.lookUp(sought, known, locality, parameters.text(Parameter.ANALYSIS_REGION));
        addresses.report(findings);
        addresses.reportUnplaced(findings);
        return new LocatedList(
                rows.stream().map(this::entry).toList(),
                Stream.concat(findings.warnings().stream(), faults.stream()).toList());
    }

    private void refuseUnusable() {
        List<Row> orders = tables.rows(Table.ORDERS);
        if (findings.refusals().isEmpty() && orders.isEmpty()) {
            findings.refuse(MessageCode.NO_ORDERS, "The request has no orders. It needs at least one order.");
        } else if (findings.refusals().isEmpty()) {
            Limits.requireLocations(tables, Table.ORDERS, findings);
        }
        if (!findings.refusals().isEmpty()) {
            throw new InputException(findings.refusals());
        }
    }

    /** Only what is wrong with its point matters here. */
    private void readPoint(Row row) {
        int earlierFaults = row.faults().size();
        row.requiredGeometry().ifPresent(point -> given.put(row, Sites.point(point)));
        faults.addAll(row.faults().subList(earlierFaults, row.faults().size()));
    }

    /** Coordinates under other headers are repeated to the letter, so that the two never contradict each other. */
    private Map<String, String> cells(Row row) {
        Map<String, String> cells = new LinkedHashMap<>(row.cells());
        for (Field field : List.of(Field.LONGITUDE, Field.LATITUDE)) {
            if (cells.keySet().stream().noneMatch(field.name()::equalsIgnoreCase)) {
                cells.put(field.name(), given.containsKey(row) ? row.text(field) : "");
            }
        }
        return cells;
    }

    private LocatedList.Entry entry(Row row) {
        Optional<AddressMatch> match = addresses.of(row);
        return new LocatedList.Entry(
                row.table() == Table.DEPOTS,
                Pins.keyOf(row),
                row.text(Field.NAME),
                AddressCells.line(row),
                cells(row),
                match.map(AddressMatch::point).orElse(given.get(row)),
                match.orElse(null));
    }
}
