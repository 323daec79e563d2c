package dev.milkrun.esri.input;

import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.DrawingOptions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The inputs that mean something only on roads, which a request's own matrix replaces. */
final class RoadInputs {
    private RoadInputs() {}

    static void warnUnused(Parameters parameters, Tables tables, DrawingOptions drawing, Findings findings) {
        Set<String> unused = new LinkedHashSet<>();
        Stream.of(Table.POINT_BARRIERS, Table.LINE_BARRIERS, Table.POLYGON_BARRIERS, Table.ATTRIBUTE_PARAMETER_VALUES)
                .filter(table -> !tables.rows(table).isEmpty())
                .forEach(table -> unused.add(table.paramName()));
        Stream.of(
                        Parameter.TRAVEL_MODE,
                        Parameter.RESTRICTIONS,
                        Parameter.IMPEDANCE,
                        Parameter.UTURN_POLICY,
                        Parameter.LOCATE_SETTINGS)
                .filter(parameter -> TravelModes.isChanged(parameters, parameter))
                .forEach(parameter -> unused.add(parameter.paramName()));
        for (Field field : List.of(Field.TRAVEL_MODE, Field.CURB_APPROACH, Field.BEARING)) {
            if (tables.allRows()
                    .anyMatch(row -> row.has(field) && !row.text(field).equals("0"))) {
                unused.add(field.name());
            }
        }
        if (drawing.directions()) {
            unused.add(Parameter.POPULATE_DIRECTIONS.paramName());
        }
        if (!unused.isEmpty()) {
            findings.warn("With a travel_matrix no roads are used, so these have no effect: "
                    + String.join(", ", unused) + ".");
        }
    }
}
