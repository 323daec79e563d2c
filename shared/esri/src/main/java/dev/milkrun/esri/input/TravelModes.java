package dev.milkrun.esri.input;

import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.TravelMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The request's travel mode, and those of the routes that have their own. */
final class TravelModes {
    private static final String CUSTOM = "Custom";

    private final Parameters parameters;
    private final Tables tables;
    private final Findings findings;
    private final PackagedMode shared;
    private final Map<Row, PackagedMode> ownModes = new HashMap<>();

    TravelModes(Parameters parameters, Tables tables, Findings findings) {
        this.parameters = parameters;
        this.tables = tables;
        this.findings = findings;
        shared = isChanged(parameters, Parameter.TRAVEL_MODE) ? packaged() : customPackage();
        if (shared.simplificationMeters() < 0) {
            findings.refuse(
                    MessageCode.NEGATIVE_TOLERANCE,
                    "route_line_simplification_tolerance, or that of the travel mode, is negative. Use 0 or more.");
        }
    }

    /** Whether a parameter says anything but its default, which some clients always send. */
    static boolean isChanged(Parameters parameters, Parameter parameter) {
        if (parameter == Parameter.RESTRICTIONS) {
            return !Set.copyOf(restrictions(parameters))
                    .equals(Set.copyOf(ModeBuilder.names(parameter.defaultValue())));
        }
        return !Spelling.key(parameters.text(parameter))
                .equals(Spelling.key(JsonValues.text(parameter.defaultValue())));
    }

    double simplificationMeters() {
        return shared.simplificationMeters();
    }

    TravelMode of(Row route) {
        return packagedFor(route).mode();
    }

    /** A request's own table of traffic slows all that drives, and the region's hours all whose impedance follows them. */
    boolean isInTraffic(Row route) {
        PackagedMode packaged = packagedFor(route);
        return packaged.mode().pace() != TravelMode.Pace.WALK
                && (!packaged.fixedTimes() || !tables.rows(Table.TRAFFIC).isEmpty());
    }

    private PackagedMode packagedFor(Row route) {
        return route.has(Field.TRAVEL_MODE) ? ownModes.computeIfAbsent(route, this::own) : shared;
    }

    private PackagedMode own(Row route) {
        if (route.text(Field.TRAVEL_MODE).strip().equalsIgnoreCase(CUSTOM)) {
            return customPackage();
        }
        try {
            return PackagedMode.read(route.describe(Field.TRAVEL_MODE), route.value(Field.TRAVEL_MODE), findings);
        } catch (InputException e) {
            findings.refuse(e, MessageCode.INVALID_TRAVEL_MODE);
            return shared;
        }
    }

    private PackagedMode customPackage() {
        boolean fixedTimes = Stream.of(Parameter.IMPEDANCE, Parameter.TIME_IMPEDANCE)
                .map(parameters::text)
                .anyMatch(PackagedMode::namesFixedTimes);
        return new PackagedMode(custom(), customTolerance(), fixedTimes);
    }

    private PackagedMode packaged() {
        List<String> overridden = Stream.of(
                        Parameter.RESTRICTIONS,
                        Parameter.ATTRIBUTE_PARAMETER_VALUES,
                        Parameter.IMPEDANCE,
                        Parameter.UTURN_POLICY)
                .filter(parameter -> parameter
                        .table()
                        .map(table -> !tables.rows(table).isEmpty())
                        .orElseGet(() -> isChanged(parameters, parameter)))
                .map(Parameter::paramName)
                .toList();
        if (!overridden.isEmpty()) {
            findings.warn("travel_mode takes the place of " + String.join(", ", overridden)
                    + ". Set it to Custom to use them.");
        }
        String source = "travel_mode";
        return parameters
                .read(
                        Parameter.TRAVEL_MODE,
                        value -> PackagedMode.read(
                                value.isObject() ? source : source + " " + JsonValues.quoted(value), value, findings))
                .orElse(new PackagedMode(TravelMode.DEFAULT, 0, false));
    }

    private TravelMode custom() {
        boolean byDistance = Keywords.DISTANCE_COSTS
                .find(parameters.text(Parameter.IMPEDANCE))
                .isPresent();
        ModeBuilder mode = new ModeBuilder(
                Parameter.RESTRICTIONS.paramName(), pace(byDistance), restrictions(parameters), findings);
        for (Row row : tables.rows(Table.ATTRIBUTE_PARAMETER_VALUES)) {
            if (!row.has(Field.ATTRIBUTE_NAME)) {
                row.fault(Field.ATTRIBUTE_NAME, "is empty. Name a restriction.");
            } else {
                row.read(
                        Field.PARAMETER_VALUE,
                        (value, notation) -> mode.set(
                                row.text(Field.ATTRIBUTE_NAME), row.text(Field.PARAMETER_NAME), value, notation));
            }
        }
        return mode.build(
                byDistance ? TravelMode.Impedance.DISTANCE : TravelMode.Impedance.TIME,
                parameters.choice(Parameter.UTURN_POLICY, Keywords.U_TURNS));
    }

    private static List<String> restrictions(Parameters parameters) {
        return parameters.read(Parameter.RESTRICTIONS, ModeBuilder::names).orElse(List.of());
    }

    private TravelMode.Pace pace(boolean byDistance) {
        Optional<TravelMode.Pace> timedBy = parameters.read(Parameter.TIME_IMPEDANCE, Keywords.TIME_COSTS::parse);
        Optional<DistanceUnit> measuredBy =
                parameters.read(Parameter.DISTANCE_IMPEDANCE, Keywords.DISTANCE_COSTS::parse);
        if (byDistance) {
            requireAgreement(
                    Parameter.DISTANCE_IMPEDANCE,
                    measuredBy,
                    Keywords.DISTANCE_COSTS.find(parameters.text(Parameter.IMPEDANCE)));
        }
        if (byDistance || !parameters.has(Parameter.IMPEDANCE)) {
            return timedBy.orElse(TravelMode.DEFAULT.pace());
        }
        Optional<TravelMode.Pace> minimised = parameters.read(Parameter.IMPEDANCE, Keywords.TIME_COSTS::parse);
        requireAgreement(Parameter.TIME_IMPEDANCE, timedBy, minimised);
        return minimised.orElse(TravelMode.DEFAULT.pace());
    }

    private <T> void requireAgreement(Parameter parameter, Optional<T> own, Optional<T> impedance) {
        if (own.isPresent() && impedance.isPresent() && !own.equals(impedance)) {
            findings.refuse(
                    MessageCode.INVALID_TRAVEL_MODE,
                    "%s %s differs from impedance %s. Make them the same."
                            .formatted(
                                    parameter.paramName(),
                                    JsonValues.quoted(parameters.text(parameter)),
                                    JsonValues.quoted(parameters.text(Parameter.IMPEDANCE))));
        }
    }

    private double customTolerance() {
        return parameters
                .read(Parameter.ROUTE_LINE_SIMPLIFICATION_TOLERANCE, Lengths::meters)
                .orElse(0.0);
    }
}
