package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.geometry.Outline;
import dev.milkrun.esri.geometry.Shapes;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row of an input table. A value that cannot be read leaves a fault with the row and comes back empty, so that
 * reading goes on and finds the other faults too.
 */
public final class Row {
    private static final Set<String> NO_VALUE = Set.of("<null>", "null", "nan", "nat", "none");

    private static final Duration LAST_SECOND = Duration.ofDays(1).minusSeconds(1);

    /** What a table's rows share. */
    record Context(Units units, Notation notation, Shapes shapes) {}

    private final ColumnMapping layout;
    private final Context context;
    private final int number;
    private final JsonNode feature;
    private final JsonNode geometry;
    private final JsonNode tableReference;
    private final Map<Field, JsonNode> values = new LinkedHashMap<>();
    private final Map<String, Message> faults = new LinkedHashMap<>();

    Row(ColumnMapping layout, Context context, int number, JsonNode feature, JsonNode tableReference) {
        this.layout = layout;
        this.context = context;
        this.number = number;
        this.feature = feature;
        this.geometry = JsonValues.get(feature, "geometry");
        this.tableReference = tableReference;
    }

    /** Gives a field a value that no cell has, in place of any that it had. */
    public void set(Field field, String value) {
        values.put(field, TextNode.valueOf(value));
    }

    /** Each cell as a person sees it, by its header and in the order of the columns, whether or not it is a field. */
    public Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        layout.columns().forEach(column -> cells.put(column.header(), cell(column.header())));
        return cells;
    }

    String cell(String header) {
        return FeatureSet.shown(feature, header);
    }

    void put(Field field, JsonNode value, String header) {
        if (isEmpty(field, value)) {
            return;
        }
        JsonNode other = values.putIfAbsent(field, value);
        boolean overridden = geometry.isObject() && table().locationFields().contains(field);
        if (other != null && !other.equals(value) && !overridden) {
            fault(
                    field,
                    "is contradicted by %s under %s. Keep one of the two fields."
                            .formatted(JsonValues.quoted(value), JsonValues.quoted(header)));
        }
    }

    /** A place may well be called "None" or "Nan", so text is empty only in ArcGIS's own spelling. */
    private static boolean isEmpty(Field field, JsonNode value) {
        String word = value.isTextual() ? value.asText().strip().toLowerCase(Locale.ROOT) : "";
        return JsonValues.isAbsent(value)
                || (field.type() == Field.Type.TEXT ? word.equals("<null>") : NO_VALUE.contains(word));
    }

    public Table table() {
        return layout.table();
    }

    public Units units() {
        return context.units();
    }

    /** Its number in its sheet, or its position from 1 in its feature set. */
    public int number() {
        return number;
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    /** The fields that have a value. */
    public Set<Field> fields() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public JsonNode value(Field field) {
        return values.getOrDefault(field, MissingNode.getInstance());
    }

    public String text(Field field) {
        return JsonValues.text(value(field));
    }

    public <T> Optional<T> read(Field field, BiFunction<JsonNode, Notation, T> parser) {
        try {
            return has(field) ? Optional.of(parser.apply(value(field), context.notation())) : Optional.empty();
        } catch (BadValue e) {
            fault(field, e.complaint());
            return Optional.empty();
        }
    }

    public <T> T choice(Field field, Choices<T> choices, T byDefault) {
        return read(field, (value, notation) -> choices.parse(value)).orElse(byDefault);
    }

    public Optional<Double> amount(Field field) {
        return read(field, Numbers::notNegative);
    }

    public Optional<Integer> integer(Field field, int least) {
        return read(field, (value, notation) -> (int) Numbers.whole(value, notation, least, Integer.MAX_VALUE));
    }

    public Quantities quantities(Field field) {
        return read(field, Numbers::quantities).orElse(Quantities.NONE);
    }

    /** A window that ends on a date with no time is open all that day. */
    public Optional<Moment> moment(Field field) {
        boolean allDay = field.name().startsWith(Field.WINDOW_END.name())
                && value(field).isTextual()
                && Dates.isWholeDay(text(field));
        return read(field, Dates::parse).map(moment -> allDay ? new Moment(moment.date(), LAST_SECOND, null) : moment);
    }

    public Optional<Double> meters(Field field) {
        return amount(field).map(context.units().distance()::toMeters);
    }

    /** A duration of any length. */
    public Optional<Duration> duration(Field field) {
        return read(
                field,
                (value, notation) -> (value.isTextual() ? Dates.duration(value.asText()) : Optional.<Duration>empty())
                        .orElseGet(() -> layout.timeUnit(field)
                                .orElse(context.units().time())
                                .toDuration(Numbers.notNegative(value, notation))));
    }

    /** A time that something takes; none if the field is empty. */
    public Duration timeTaken(Field field) {
        Duration taken = duration(field).orElse(Duration.ZERO);
        if (taken.compareTo(Problem.HORIZON) > 0) {
            fault(
                    field,
                    "is longer than the %d days that a route may last. Is it in the request's time_units?"
                            .formatted(Problem.HORIZON.toDays()));
        }
        return taken;
    }

    /** A cap on a time. One that no route could reach is none. */
    public @Nullable Duration timeLimit(Field field) {
        return duration(field)
                .filter(limit -> limit.compareTo(Problem.HORIZON) <= 0)
                .orElse(null);
    }

    /** Whether the row tries to say where it lies. */
    public boolean hasGeometry() {
        return !JsonValues.isAbsent(geometry) || has(Field.WKT) || has(Field.LONGITUDE) || has(Field.LATITUDE);
    }

    /** The row's geometry in WGS 84, from its own or from its columns. */
    public Optional<Geometry> geometry() {
        try {
            Outline outline = outline();
            return outline == null
                    ? Optional.empty()
                    : Optional.of(context.shapes().build(outline, table().shape(), wkid()));
        } catch (BadValue e) {
            geometryFault(e.complaint());
            return Optional.empty();
        }
    }

    public Optional<Geometry> requiredGeometry() {
        Optional<Geometry> found = geometry();
        if (found.isEmpty()) {
            geometryFault(missingGeometry());
        }
        return found;
    }

    /** The complaint about a row that has no geometry. */
    public String missingGeometry() {
        boolean place = table() == Table.ORDERS || table() == Table.DEPOTS;
        String point = "its longitude and latitude" + (place && !has(Field.ADDRESS) ? ", or its address" : "");
        return "is empty. Give " + (table().shape() == Table.Shape.POINT ? point : "it, in a sheet as WKT") + ".";
    }

    private @Nullable Outline outline() {
        if (!JsonValues.isAbsent(geometry)) {
            return Outline.fromJson(geometry);
        }
        if (has(Field.WKT)) {
            return Outline.fromWkt(text(Field.WKT));
        }
        if (has(Field.LONGITUDE) != has(Field.LATITUDE)) {
            fault(has(Field.LATITUDE) ? Field.LONGITUDE : Field.LATITUDE, "is empty. A point needs both coordinates.");
        }
        Optional<Double> x = read(Field.LONGITUDE, this::coordinate);
        Optional<Double> y = read(Field.LATITUDE, this::coordinate);
        return x.isPresent() && y.isPresent() ? Outline.point(x.get(), y.get()) : null;
    }

    /** Degrees never reach a thousand, so the mark in 43,738 is a decimal one. */
    private double coordinate(JsonNode value, Notation notation) {
        Notation.Habit mark =
                value.asText().contains(",") ? Notation.Habit.DECIMAL_COMMA : Notation.Habit.DECIMAL_POINT;
        return Numbers.parse(value, wkid() == SpatialReference.WGS84 ? new Notation(Set.of(mark)) : notation);
    }

    private int wkid() {
        for (JsonNode reference :
                List.of(JsonValues.get(geometry, "spatialReference"), value(Field.WKID), tableReference)) {
            if (!JsonValues.isAbsent(reference)
                    && !(reference.isObject() && reference.valueStream().allMatch(JsonNode::isNull))) {
                return SpatialReference.wkidOf(reference);
            }
        }
        return SpatialReference.WGS84;
    }

    /** Where the row's geometry stands and what it says, as the start of a sentence. */
    public String describeGeometry() {
        if (JsonValues.isAbsent(geometry) && has(Field.WKT)) {
            return describe(Field.WKT);
        }
        if (JsonValues.isAbsent(geometry) && has(Field.LONGITUDE)) {
            return "%s: Longitude %s, Latitude %s"
                    .formatted(
                            where(Field.LONGITUDE),
                            JsonValues.quoted(value(Field.LONGITUDE)),
                            JsonValues.quoted(value(Field.LATITUDE)));
        }
        return where(table().shape() == Table.Shape.POINT ? Field.LONGITUDE : Field.WKT) + ": the geometry"
                + (JsonValues.isAbsent(geometry) ? "" : " " + JsonValues.quoted(geometry));
    }

    /** Where a field stands and what it holds, as the start of a sentence. */
    public String describe(Field field) {
        return where(field) + ": " + layout.label(field) + (has(field) ? " " + JsonValues.quoted(value(field)) : "");
    }

    /** Where a field stands, with the row's name. */
    public String where(Field field) {
        if (layout.isDepotParameter()) {
            return "The depot";
        }
        Field label = has(Field.NAME) ? Field.NAME : Field.ROUTE_NAME;
        return layout.address(number, field)
                + (has(label) && !label.equals(field) ? " (" + JsonValues.quoted(value(label)) + ")" : "");
    }

    /** Notes the field's first fault. The complaint goes on from the field and its value: "is negative." */
    public void fault(Field field, String complaint) {
        fault(MessageCode.INVALID_INPUT, field, complaint);
    }

    public void fault(MessageCode code, Field field, String complaint) {
        faults.putIfAbsent(field.name(), Message.warning(code, describe(field) + " " + complaint));
    }

    public void geometryFault(String complaint) {
        if (isSound(Field.LONGITUDE, Field.LATITUDE)) {
            faults.putIfAbsent(
                    "geometry", Message.warning(MessageCode.INVALID_INPUT, describeGeometry() + " " + complaint));
        }
    }

    /** Whether these fields have no fault yet. A rule between fields asks first, so that one slip gives one message. */
    public boolean isSound(Field... fields) {
        return Arrays.stream(fields).noneMatch(field -> faults.containsKey(field.name()));
    }

    public List<Message> faults() {
        return List.copyOf(faults.values());
    }
}
