package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.GeoPoint;

/** Esri's linear units, which tolerances use in place of {@code distance_units}. */
final class Lengths {
    private static final Choices<Double> METERS_PER_UNIT = Choices.of(1.0, "esriMeters", "Meters", "m")
            .or(DistanceUnit.KILOMETERS.toMeters(1), "esriKilometers", "Kilometers", "km")
            .or(DistanceUnit.FEET.toMeters(1), "esriFeet", "Feet")
            .or(DistanceUnit.YARDS.toMeters(1), "esriYards", "Yards")
            .or(DistanceUnit.MILES.toMeters(1), "esriMiles", "Miles")
            .or(DistanceUnit.NAUTICAL_MILES.toMeters(1), "esriNauticalMiles", "NauticalMiles")
            .or(0.0254, "esriInches", "Inches")
            .or(0.1, "esriDecimeters", "Decimeters")
            .or(0.01, "esriCentimeters", "Centimeters")
            .or(0.001, "esriMillimeters", "Millimeters")
            .or(GeoPoint.METERS_PER_DEGREE, "esriDecimalDegrees", "DecimalDegrees");

    private Lengths() {}

    /** Reads Esri's object, a bare number of metres, or text such as "10 Meters". */
    static double meters(JsonNode length) {
        if (length.isObject()) {
            return meters(JsonValues.get(length, "distance"), JsonValues.get(length, "units"));
        }
        String[] words = JsonValues.text(length).strip().split(" ", 2);
        return meters(TextNode.valueOf(words[0]), TextNode.valueOf(words.length > 1 ? words[1] : ""));
    }

    static double meters(JsonNode amount, JsonNode unit) {
        double meters = JsonValues.isAbsent(unit)
                ? 1
                : METERS_PER_UNIT
                        .find(JsonValues.text(unit))
                        .orElseThrow(() ->
                                new BadValue("has the unknown unit " + JsonValues.quoted(unit) + ". Use esriMeters."));
        return Numbers.parse(amount, Notation.UNKNOWN) * meters;
    }
}
