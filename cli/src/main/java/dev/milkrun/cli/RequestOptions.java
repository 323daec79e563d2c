package dev.milkrun.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.files.RequestFiles;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.model.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What completes a list of stops, and says how to read its columns. Each option is one of the request's parameters. */
final class RequestOptions {
    @Option(
            names = "--depot",
            paramLabel = "PLACE",
            description = "For a list of stops: where the vehicles start and end. An address, or LATITUDE,LONGITUDE.")
    private @Nullable String depot;

    @Option(names = "--vehicles", paramLabel = "N", description = "How many vehicles there are. Default: 1.")
    private @Nullable String vehicles;

    @Option(names = "--capacity", paramLabel = "Q", description = "What each vehicle can carry. Default: any load.")
    private @Nullable String capacity;

    @Option(names = "--shift", paramLabel = "08:00-17:00", description = "The working hours. Default: from 08:00 on.")
    private @Nullable String shift;

    @Option(
            names = "--service-time",
            paramLabel = "MINUTES",
            description = "The time spent at each stop that has none of its own. Default: 0.")
    private @Nullable String serviceTime;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Which sheet of a workbook has the stops.")
    private @Nullable String sheet;

    @Option(
            names = "--column",
            paramLabel = "HEADER=FIELD",
            description =
                    "Says which field a column is, as in 'Dwell=ServiceTime'. The field Other has no effect on the plan. Repeatable.")
    private List<String> columns = List.of();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Gives any other parameter, as in default_date=2027-01-15. Repeatable.")
    private Map<String, String> others = Map.of();

    Request read(Path file) {
        for (String name : others.keySet()) {
            if (Parameter.named(name).isEmpty()) {
                throw new InputException("--set: there is no parameter %s.%s"
                        .formatted(JsonValues.quoted(name), Spelling.suggestion(name, Parameter.names())));
            }
        }
        Map<String, String> parameters = new HashMap<>(Request.parametersAmong(others));
        BiConsumer<String, @Nullable String> give =
                (name, value) -> Optional.ofNullable(value).ifPresent(given -> parameters.put(name, given));
        give.accept(Parameter.DEPOT.paramName(), depot);
        give.accept(Parameter.VEHICLES.paramName(), vehicles);
        give.accept(Parameter.CAPACITY.paramName(), capacity);
        give.accept(Parameter.SHIFT.paramName(), shift);
        give.accept(Parameter.SERVICE_TIME.paramName(), serviceTime);
        give.accept(Parameter.COLUMNS.paramName(), columns.isEmpty() ? null : columnsAsJson());
        give.accept(RequestFiles.SHEET, sheet);
        return Request.read(file, parameters);
    }

    /** A header may hold "=" itself, and a field's name never does. */
    private String columnsAsJson() {
        ObjectNode fields = JsonOutput.object();
        for (String column : columns) {
            int cut = column.lastIndexOf('=');
            if (cut < 1) {
                throw new InputException("--column %s needs a header and a field, as in 'Dwell=ServiceTime'."
                        .formatted(JsonValues.quoted(column)));
            }
            fields.put(column.substring(0, cut).strip(), column.substring(cut + 1));
        }
        return JsonOutput.text(fields);
    }
}
