package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.document.OutputReference;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Penalties;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The parameters that say what to aim for and what to return. */
final class Settings {
    private final Parameters parameters;
    private final Findings findings;

    Settings(Parameters parameters, Findings findings) {
        this.parameters = parameters;
        this.findings = findings;
    }

    Penalties penalties() {
        return new Penalties(
                parameters
                        .choice(Parameter.TIME_WINDOW_FACTOR, Keywords.IMPORTANCE)
                        .lateness(),
                parameters
                        .choice(Parameter.EXCESS_TRANSIT_FACTOR, Keywords.IMPORTANCE)
                        .excessTransit(),
                Penalties.DEFAULT.softZone(),
                parameters.flag(Parameter.SPATIALLY_CLUSTER_ROUTES) ? Penalties.DEFAULT.compactness() : 0,
                parameters.choice(Parameter.WORKLOAD_BALANCE, Keywords.BALANCE));
    }

    Optional<LocalDate> defaultDate(Notation notation) {
        return parameters.read(Parameter.DEFAULT_DATE, value -> Dates.day(value, notation));
    }

    DrawingOptions drawing(double simplificationMeters) {
        boolean directions = parameters.flag(Parameter.POPULATE_DIRECTIONS);
        return new DrawingOptions(
                parameters.flag(Parameter.POPULATE_ROUTE_LINES),
                simplificationMeters,
                directions,
                parameters.text(Parameter.DIRECTIONS_LANGUAGE),
                directions
                        ? parameters.choice(Parameter.DIRECTIONS_STYLE_NAME, Keywords.DIRECTIONS_STYLE)
                        : DrawingOptions.DEFAULT.style());
    }

    OutputOptions output(JsonNode values, DrawingOptions drawing) {
        for (Parameter esriOnly : List.of(Parameter.SAVE_OUTPUT_LAYER, Parameter.SAVE_ROUTE_DATA)) {
            if (parameters.flag(esriOnly)) {
                findings.warn(esriOnly.paramName()
                        + " asks for a file that only Esri's software can write, so that output is null.");
            }
        }
        return new OutputOptions(
                drawing.routeLines(),
                parameters.flag(Parameter.POPULATE_STOP_SHAPES),
                parameters.choice(Parameter.OUTPUT_FORMAT, Keywords.OUTPUT_FORMAT),
                OutputReference.read(values, findings).orElse(SpatialReference.WGS84),
                null);
    }
}
