package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.ColumnRules;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.PointCell;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.esri.table.WindowCell;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Makes a whole request of a list of stops. The parameters {@code depot}, {@code vehicles}, {@code capacity} and {@code
 * shift} stand for the tables of depots and routes, and are written out as those tables, so that nothing later knows.
 */
public final class StopList {
    private static final String DEPOT_NAME = "Depot";
    private static final Duration DEFAULT_START = Duration.ofHours(8);

    /** A value on its own has no other cells to settle whether 1.200 is above a thousand. */
    private static final Notation EITHER_MARK =
            new Notation(Set.of(Notation.Habit.DECIMAL_POINT, Notation.Habit.DECIMAL_COMMA));

    private final RequestDocument document;
    private final Parameters parameters;
    private final Findings findings;
    private final boolean makesFleet;
    private final Optional<WindowCell> shift;

    public StopList(RequestDocument document, Findings findings) {
        this.document = document;
        this.parameters = new Parameters(document, findings);
        this.findings = findings;
        makesFleet = parameters.has(Parameter.DEPOT) || lacksFleet();
        shift = parameters.read(Parameter.SHIFT, StopList::shift);
    }

    /** Whether the request has orders and no depot parameter, and lacks the table of depots or of routes. */
    public boolean lacksFleet() {
        return parameters.has(Parameter.ORDERS)
                && !parameters.has(Parameter.DEPOT)
                && !(parameters.has(Parameter.DEPOTS) && parameters.has(Parameter.ROUTES));
    }

    private static WindowCell shift(JsonNode value) {
        return WindowCell.ends(JsonValues.text(value))
                .orElseThrow(() -> new BadValue("is not a start and an end. Write it like 08:00-17:00."));
    }

    /** The request's tables, with those that the parameters stand for. */
    public Tables tables(Units units) {
        Map<String, String> choices = new LinkedHashMap<>();
        parameters
                .object(Parameter.COLUMNS)
                .forEachEntry((header, field) -> choices.put(header, JsonValues.text(field)));
        Tables tables = new Tables(this::table, units, new ColumnRules(choices, makesFleet), findings);
        Edits.of(parameters)
                .filter(edits -> !edits.addedOrders().isEmpty())
                .ifPresent(edits -> tables.append(new Tables(
                        table -> table == Table.ORDERS ? edits.addedSheet() : MissingNode.getInstance(),
                        units,
                        findings)));
        List<Row> orders = tables.rows(Table.ORDERS);
        if (makesFleet || tables.isInOtherWords(Table.ORDERS, Field.NAME)) {
            tellApart(orders, tables.source(Table.ORDERS));
        }
        parameters
                .read(Parameter.SERVICE_TIME, value -> units.time().toDuration(Numbers.notNegative(value, EITHER_MARK)))
                .map(time -> WindowCell.text(time) + String.format(Locale.ROOT, ":%02d", time.toSecondsPart()))
                .ifPresent(time -> orders.stream()
                        .filter(order -> !order.has(Field.SERVICE_TIME))
                        .forEach(order -> order.set(Field.SERVICE_TIME, time)));
        if (parameters.has(Parameter.DEPOT)) {
            fitVehicles(tables.rows(Table.ROUTES), orders);
        }
        return tables;
    }

    /** Refuses a list of stops that lacks a depot, and the parameters that mean nothing without one. */
    void requireFleet(Tables tables) {
        if (parameters.has(Parameter.DEPOT)) {
            return;
        }
        if (lacksFleet() && !parameters.has(Parameter.DEPOTS) && !parameters.has(Parameter.ROUTES)) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE,
                    tables.source(Table.ORDERS) + " has the stops, but no depots and no routes. Say where the vehicles"
                            + " start and how many there are, with depot and vehicles. On the command line:"
                            + " --depot \"ADDRESS\" --vehicles 2.");
        }
        Stream.of(Parameter.VEHICLES, Parameter.CAPACITY, Parameter.SHIFT)
                .filter(parameters::has)
                .forEach(
                        parameter -> findings.refuse(
                                MessageCode.INVALID_INPUT,
                                parameter.paramName()
                                        + " is for a list of stops, and needs depot: an address, or a latitude and a longitude."));
    }

    private JsonNode table(Table table) {
        if (!parameters.has(Parameter.DEPOT) || (table != Table.DEPOTS && table != Table.ROUTES)) {
            return document.get(table.parameter());
        }
        if (parameters.has(table.parameter())) {
            findings.warn("The table of %s is not used, because depot is given.".formatted(table.paramName()));
        }
        ArrayNode rows = JsonOutput.object().arrayNode();
        if (table == Table.DEPOTS) {
            addDepot(rows.addObject());
        } else {
            long count = parameters
                    .read(Parameter.VEHICLES, value -> Numbers.whole(value, Notation.UNKNOWN, 1, Tool.MAX_ROUTES))
                    .orElse(1L);
            LongStream.rangeClosed(1, count).forEach(number -> addVehicle(rows.addObject(), number));
        }
        return rows;
    }

    /** A depot's hours are hard, so its closing ends the shift. */
    private void addDepot(ObjectNode depot) {
        String place = parameters.text(Parameter.DEPOT);
        depot.put(Field.NAME.name(), DEPOT_NAME);
        PointCell.parse(place)
                .ifPresentOrElse(
                        point -> depot.put(Field.LATITUDE.name(), Double.parseDouble(point.first()))
                                .put(Field.LONGITUDE.name(), Double.parseDouble(point.second())),
                        () -> depot.put(Field.ADDRESS.name(), place));
        shift.map(WindowCell::closes)
                .ifPresent(end -> depot.put(Field.WINDOW_START.numbered(1).name(), WindowCell.text(start()))
                        .put(Field.WINDOW_END.numbered(1).name(), WindowCell.text(end)));
    }

    private void addVehicle(ObjectNode route, long number) {
        route.put(Field.NAME.name(), "Vehicle " + number)
                .put(Field.START_DEPOT.name(), DEPOT_NAME)
                .put(Field.END_DEPOT.name(), DEPOT_NAME)
                .put(Field.EARLIEST_START.name(), WindowCell.text(start()))
                .put(Field.MAX_ORDER_COUNT.name(), Tool.SOLVE.maxOrders());
    }

    private Duration start() {
        return shift.map(WindowCell::opens).orElse(DEFAULT_START);
    }

    /** What depends on the orders. */
    private void fitVehicles(List<Row> routes, List<Row> orders) {
        String capacity =
                capacity(orders).amounts().stream().map(Numbers::unmistakable).collect(Collectors.joining(" "));
        String latestStart = WindowCell.text(latestStart(orders));
        for (Row route : routes) {
            route.set(Field.CAPACITIES, capacity);
            route.set(Field.LATEST_START, latestStart);
        }
    }

    /** Where none is given, a vehicle has room for all the orders at once. */
    private Quantities capacity(List<Row> orders) {
        Quantities all = orders.stream()
                .map(order -> order.quantities(Field.DELIVERY).plus(order.quantities(Field.PICKUP)))
                .reduce(Quantities.NONE, Quantities::plus);
        Set<Notation.Habit> habits = new HashSet<>(EITHER_MARK.habits());
        if (all.dimensions() <= 1) {
            habits.add(Notation.Habit.SPACED_THOUSANDS);
        }
        Optional<Quantities> given =
                parameters.read(Parameter.CAPACITY, value -> Numbers.quantities(value, new Notation(habits)));
        int limited = given.map(Quantities::dimensions).orElse(0);
        if (given.isPresent() && all.allZero()) {
            findings.warn("capacity has no effect, because no column of the orders is read as a load.");
        } else if (given.isPresent() && limited < all.dimensions()) {
            findings.warn(
                    "The loads have %d amounts each, and capacity limits only the first%s. Give one for each, with spaces between."
                            .formatted(all.dimensions(), limited == 1 ? "" : " " + limited));
        }
        return new Quantities(Stream.concat(
                        given.orElse(Quantities.NONE).amounts().stream(),
                        all.amounts().stream().skip(limited))
                .toList());
    }

    /** A vehicle sets off when its shift begins, or as much later as saves it waiting for a window. */
    private Duration latestStart(List<Row> orders) {
        Duration lastOpening = orders.stream()
                .flatMap(order -> order.moment(Field.WINDOW_START.numbered(1)).stream())
                .map(Moment::time)
                .reduce(start(), (one, other) -> one.compareTo(other) >= 0 ? one : other);
        return shift.map(WindowCell::closes)
                .filter(end -> end.compareTo(lastOpening) < 0)
                .orElse(lastOpening);
    }

    /** A customer may well be on a list twice, and no other table refers to these names. */
    private void tellApart(List<Row> orders, String source) {
        Set<String> names = new HashSet<>();
        List<String> renamed = new ArrayList<>();
        for (Row order : orders) {
            if (order.has(Field.NAME) && !names.add(Spelling.fold(order.text(Field.NAME)))) {
                order.set(Field.NAME, "%s (row %d)".formatted(order.text(Field.NAME), order.number()));
                renamed.add(order.text(Field.NAME));
            }
        }
        if (!renamed.isEmpty()) {
            findings.inform(
                    "%s: a name that comes again is told apart by its row, as in %s. Each row is a stop of its own."
                            .formatted(source, JsonValues.quoted(renamed.get(0))));
        }
    }
}
