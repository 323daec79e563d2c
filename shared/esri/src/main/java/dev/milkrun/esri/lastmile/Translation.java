package dev.milkrun.esri.lastmile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.NameIndex;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words a last mile request in the tables of SolveVehicleRoutingProblem, which can say all that it can. Rows keep their
 * order, and a field that both tools have is passed on unread, so its faults are told once, in the usual words.
 */
final class Translation {
    private static final int MAX_FAULTS = 1_000;
    private static final int LISTED = 12;

    /** Each to the order's {@code AssignmentRule} that means the same. */
    private static final Choices<Integer> ANCHORS =
            Choices.of(4, "1", "First", "Anchor first").or(5, "2", "Last", "Anchor last");

    /** One of these would cut a specialty's name in two. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z},;]+");

    private final LastMileRequest source;
    private final Findings findings = new Findings();
    private final RequestBuilder target = new RequestBuilder();

    Translation(LastMileRequest source) {
        this.source = source;
    }

    Request request() {
        copyParameters();
        InputTable orders = table(LastMileParameter.ORDERS, LastMileFields.OF_ORDERS, Table.ORDERS);
        InputTable depots = table(LastMileParameter.DEPOTS, LastMileFields.OF_DEPOTS, Table.DEPOTS);
        InputTable routes = table(LastMileParameter.ROUTES, LastMileFields.OF_ROUTES, Table.ROUTES);
        set(Parameter.ORDERS, orders(orders));
        set(Parameter.DEPOTS, depots(depots));
        set(Parameter.ROUTES, routes(routes));
        set(Parameter.ROUTE_ZONES, zones(routes));
        if (!findings.refusals().isEmpty()) {
            throw new InputException(
                    findings.refusals().stream().limit(MAX_FAULTS).toList());
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try {
            target.build().writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Request.read("request.json", json.toByteArray());
    }

    private void copyParameters() {
        Set<Parameter> twins = new HashSet<>();
        for (LastMileParameter parameter : LastMileParameter.values()) {
            parameter.twin().ifPresent(twin -> {
                twins.add(twin);
                set(twin, source.value(parameter));
            });
        }
        for (Parameter other : Parameter.values()) {
            if (!twins.contains(other) && !JsonValues.isAbsent(source.given(other.paramName()))) {
                target.note("%s has no effect: it is a parameter of %s, and not of this tool."
                        .formatted(other.paramName(), Tool.SOLVE.taskName()));
            }
        }
        for (String key : List.of(RequestDocument.CONTEXT, RequestDocument.OUT_SR)) {
            target.add(key, source.given(key));
        }
        set(
                Parameter.POPULATE_ROUTE_LINES,
                BooleanNode.valueOf(source.routeShape(findings) == RouteShape.ALONG_STREETS));
        set(Parameter.POPULATE_STOP_SHAPES, BooleanNode.TRUE);
        set(Parameter.SAVE_OUTPUT_LAYER, source.value(LastMileParameter.SAVE_OUTPUT_NETWORK_ANALYSIS_LAYER));
        // It is used only in the outputs, but a bad one should not come to light after the search.
        source.sequenceGap(findings);
    }

    private void set(Parameter parameter, JsonNode value) {
        target.add(parameter.paramName(), value);
    }

    /** Esri copies unknown fields to the outputs. So do we, and say so, since one may be a slip for a rule. */
    private InputTable table(LastMileParameter parameter, List<Field> fields, Table twin) {
        InputTable table = source.table(parameter, findings);
        Stream<String> known =
                Stream.concat(fields.stream(), twin.locationFields().stream()).map(Field::name);
        List<String> others = table.headersBeside(Stream.concat(known, OutputColumns.names()));
        if (!others.isEmpty()) {
            target.note("%s: these fields are copied to the output, and have no effect on the plan: %s%s."
                    .formatted(
                            parameter.paramName(),
                            others.stream()
                                    .limit(LISTED)
                                    .map(JsonValues::quoted)
                                    .collect(Collectors.joining(", ")),
                            others.size() > LISTED ? " and more" : ""));
        }
        return table;
    }

    private static ObjectNode depots(InputTable depots) {
        ObjectNode set = depots.blank();
        List<Field> same = withLocation(LastMileFields.OF_DEPOTS);
        depots.rows().forEach(row -> InputTable.copy(row, same, set));
        return set;
    }

    static List<Field> withLocation(List<Field> fields) {
        return Stream.concat(fields.stream(), Table.ORDERS.locationFields().stream())
                .toList();
    }

    private ObjectNode orders(InputTable orders) {
        ObjectNode set = orders.blank();
        List<Field> same = withLocation(LastMileFields.SAME_IN_ORDERS);
        Map<InputRow, String> specialties =
                specialties(LastMileParameter.ORDER_SPECIALTIES, LastMileFields.ORDER_NAME, orders, "order");
        // Here only a kept order needs a Sequence beside its RouteName. The others get numbers that no row has.
        int spareSequence = Integer.MAX_VALUE - orders.rows().size();
        for (InputRow row : orders.rows()) {
            ObjectNode order = InputTable.copy(row, same, set)
                    .put(Field.DELIVERY.name(), quantities(row, LastMileFields.DELIVERY))
                    .put(Field.PICKUP.name(), quantities(row, LastMileFields.PICKUP))
                    .put(Field.SPECIALTIES.name(), specialties.get(row));
            AssignmentRule rule = ruleOf(row);
            if (row.has(Field.ROUTE_NAME)
                    && !row.has(Field.SEQUENCE)
                    && rule != AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE) {
                order.put(Field.SEQUENCE.name(), ++spareSequence);
            }
            row.read(LastMileFields.ANCHOR_RULE, (value, notation) -> ANCHORS.parse(value))
                    .ifPresent(anchor -> anchor(row, rule, anchor, order));
        }
        return set;
    }

    static AssignmentRule ruleOf(InputRow order) {
        return order.read(Field.ASSIGNMENT_RULE, (value, notation) -> Keywords.ORDER_RULE.parse(value))
                .orElse(AssignmentRule.OVERRIDE);
    }

    private void anchor(InputRow row, AssignmentRule rule, int anchor, ObjectNode order) {
        if (rule == AssignmentRule.OVERRIDE) {
            order.put(Field.ASSIGNMENT_RULE.name(), anchor);
        } else if (rule.pins()) {
            target.note(row.describe(LastMileFields.ANCHOR_RULE)
                    + " has no effect on an order that is kept on its route. Use AssignmentRule 3 to anchor it.");
        }
    }

    /** Numbered fields as one list. An empty one counts as 0. */
    private static String quantities(InputRow row, List<Field> numbered) {
        List<String> amounts = new ArrayList<>();
        for (int dimension = 0; dimension < numbered.size(); dimension++) {
            Optional<Double> amount = row.read(numbered.get(dimension), Numbers::notNegative);
            if (amount.isPresent()) {
                amounts.addAll(Collections.nCopies(dimension - amounts.size(), "0"));
                amounts.add(JsonValues.text(DoubleNode.valueOf(amount.get())));
            }
        }
        return String.join(" ", amounts);
    }

    private Map<InputRow, String> specialties(
            LastMileParameter table, Field ownerName, InputTable owners, String noun) {
        NameIndex<InputRow> named = new NameIndex<>();
        owners.rows().stream().filter(row -> row.has(Field.NAME)).forEach(row -> named.add(row.text(Field.NAME), row));
        Map<InputRow, String> lists = new HashMap<>();
        for (InputRow row : source.table(table, findings).rows()) {
            Optional<InputRow> owner = named.find(row.text(ownerName));
            if (owner.isEmpty()) {
                row.refuse(ownerName, "is not the name of any " + noun + ".");
            } else if (!row.has(LastMileFields.SPECIALTY_NAME)) {
                row.refuse(LastMileFields.SPECIALTY_NAME, "is empty. Name a specialty, or take the row out.");
            } else {
                String word = SEPARATORS
                        .matcher(row.text(LastMileFields.SPECIALTY_NAME).strip())
                        .replaceAll("·");
                lists.merge(owner.get(), word, (first, next) -> first + " " + next);
            }
        }
        return lists;
    }

    private static Map<String, List<InputRow>> byName(InputTable table) {
        return table.rows().stream()
                .filter(row -> row.has(Field.NAME))
                .collect(Collectors.groupingBy(row -> Spelling.fold(row.text(Field.NAME))));
    }

    private ObjectNode routes(InputTable routes) {
        ObjectNode set = routes.blank();
        Map<InputRow, String> specialties =
                specialties(LastMileParameter.ROUTE_SPECIALTIES, Field.ROUTE_NAME, routes, "route");
        Optional<Double> longest = source.read(LastMileParameter.MAX_ROUTE_TOTAL_TIME, findings, Numbers::positive);
        DurationUnit unit = source.units().time();
        List<LocalDate> days = new ArrayList<>();
        for (InputRow row : routes.rows()) {
            if (!row.has(Field.NAME)) {
                row.refuse(Field.NAME, "is empty. Give each route its own.");
            }
            ObjectNode route = InputTable.copy(row, LastMileFields.SAME_IN_ROUTES, set)
                    .put(Field.CAPACITIES.name(), quantities(row, LastMileFields.CAPACITY))
                    .put(Field.SPECIALTIES.name(), specialties.get(row));
            // The other tool takes an empty MaxOrderCount as 30, which would cripple a parcel round.
            route.putIfAbsent(Field.MAX_ORDER_COUNT.name(), IntNode.valueOf(Tool.SOLVE.maxOrders()));
            longest.ifPresent(limit -> route.putIfAbsent(Field.MAX_TOTAL_TIME.name(), DoubleNode.valueOf(limit)));
            Duration flexibility = row.read(LastMileFields.START_FLEXIBILITY, Numbers::notNegative)
                    .map(amount -> Collections.min(List.of(unit.toDuration(amount), Problem.HORIZON)))
                    .orElse(Duration.ZERO);
            earliestStart(row).ifPresent(start -> {
                days.add(start.toLocalDate());
                route.put(Field.EARLIEST_START.name(), millis(start))
                        .put(Field.LATEST_START.name(), millis(start.plus(flexibility)));
            });
        }
        days.stream()
                .min(Comparator.naturalOrder())
                .ifPresent(first -> set(Parameter.DEFAULT_DATE, TextNode.valueOf(first.toString())));
        return set;
    }

    private Optional<LocalDateTime> earliestStart(InputRow route) {
        Optional<LocalDate> day =
                ownOrShared(route, LastMileFields.START_DATE, LastMileParameter.EARLIEST_ROUTE_START_DATE, Dates::day);
        Optional<Moment> time = ownOrShared(
                route, LastMileFields.START_TIME, LastMileParameter.EARLIEST_ROUTE_START_TIME, Dates::parse);
        return day.flatMap(date -> time.map(moment -> moment.on(date)));
    }

    private <T> Optional<T> ownOrShared(
            InputRow route, Field own, LastMileParameter shared, BiFunction<JsonNode, Notation, T> parser) {
        if (!route.has(own) && JsonValues.isAbsent(source.value(shared))) {
            route.refuse(own, "is empty, and so is " + shared.paramName() + ". Give one of them.");
        }
        return route.has(own) ? route.read(own, parser) : source.read(shared, findings, parser);
    }

    /** Esri's way to write a clock time. */
    private static long millis(LocalDateTime clock) {
        return clock.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    /** There a zone belongs to one route, so one that routes share is repeated for each. */
    private ObjectNode zones(InputTable routes) {
        InputTable zones = source.table(LastMileParameter.ZONES, findings);
        Map<String, List<InputRow>> named = byName(zones);
        ObjectNode set = zones.blank();
        for (InputRow route : routes.rows()) {
            List<InputRow> parts = named.getOrDefault(Spelling.fold(route.text(LastMileFields.ZONE_NAME)), List.of());
            if (route.has(LastMileFields.ZONE_NAME) && parts.isEmpty()) {
                route.refuse(LastMileFields.ZONE_NAME, "is not the name of any zone.");
            }
            boolean hard = route.read(Field.IS_HARD_ZONE, (value, notation) -> Keywords.BOOLEAN.parse(value))
                    .orElse(true);
            parts.forEach(part -> InputTable.copy(part, Table.ROUTE_ZONES.locationFields(), set)
                    .put(Field.ROUTE_NAME.name(), route.text(Field.NAME))
                    .put(Field.IS_HARD_ZONE.name(), hard));
        }
        return set;
    }
}
