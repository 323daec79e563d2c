package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.Locating;
import dev.milkrun.model.MessageCode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The parameters that say how points are put on the streets. */
final class LocateSettings {
    private final Parameters parameters;
    private final Findings findings;
    private final JsonNode given;

    LocateSettings(Parameters parameters, Findings findings) {
        this.parameters = parameters;
        this.findings = findings;
        given = parameters.object(Parameter.LOCATE_SETTINGS);
    }

    Locating locating() {
        JsonNode shared = JsonValues.get(given, "default");
        JsonNode own = JsonValues.get(given, "overrides");
        given.forEachEntry((key, value) -> {
            if (!key.equalsIgnoreCase("default") && !key.equalsIgnoreCase("overrides")) {
                findings.warn("locate_settings: %s has no effect. Put settings under default or overrides."
                        .formatted(JsonValues.quoted(key)));
            }
        });
        Map<Table, Locating.Reach> reaches = new EnumMap<>(Table.class);
        Locating.Reach usual = reach("default", shared, Locating.Reach.DEFAULT, MissingNode.getInstance());
        own.forEachEntry((name, settings) -> Table.titled(name)
                .filter(table -> table.shape() == Table.Shape.POINT)
                .ifPresentOrElse(
                        table -> reaches.put(
                                table, reach(name, settings, usual, JsonValues.get(shared, "toleranceUnits"))),
                        () -> findings.warn(
                                "locate_settings: %s has no effect: only orders, depots and point_barriers are moved to a street."
                                        .formatted(JsonValues.quoted(name)))));
        return new Locating(
                parameters.text(Parameter.ANALYSIS_REGION),
                reaches.getOrDefault(Table.ORDERS, usual),
                reaches.getOrDefault(Table.DEPOTS, usual),
                reaches.getOrDefault(Table.POINT_BARRIERS, usual),
                parameters.flag(Parameter.IGNORE_INVALID_ORDER_LOCATIONS));
    }

    private Locating.Reach reach(String name, JsonNode settings, Locating.Reach usual, JsonNode usualUnit) {
        if (JsonValues.get(settings, "sources")
                .valueStream()
                .anyMatch(source -> !JsonValues.isAbsent(JsonValues.get(source, "where")))) {
            findings.warn(
                    "locate_settings: a source's where clause is about Esri's own street data and has no effect.");
        }
        JsonNode ownUnit = JsonValues.get(settings, "toleranceUnits");
        JsonNode unit = JsonValues.isAbsent(ownUnit) ? usualUnit : ownUnit;
        return new Locating.Reach(
                read(name, settings, "tolerance", value -> tolerance(value, unit))
                        .orElse(usual.meters()),
                read(name, settings, "allowAutoRelocate", Keywords.BOOLEAN::parse)
                        .orElse(usual.relocate()));
    }

    private static double tolerance(JsonNode amount, JsonNode unit) {
        double meters = Lengths.meters(amount, unit);
        if (meters <= 0) {
            throw new BadValue("must be above 0.");
        }
        return meters;
    }

    private <T> Optional<T> read(String name, JsonNode settings, String key, Function<JsonNode, T> parser) {
        return findings.read(
                MessageCode.INVALID_INPUT,
                "locate_settings: " + name + "." + key,
                JsonValues.get(settings, key),
                parser);
    }
}
