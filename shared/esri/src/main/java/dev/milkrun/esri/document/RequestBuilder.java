package dev.milkrun.esri.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a request's parameters from a form, a JSON document or several files. */
public final class RequestBuilder {
    /** What a saved HTTP request holds beside its parameters. The token in particular is never kept. */
    private static final Set<String> TRANSPORT = Set.of("f", "token", "returnz", "returnm", "env:processsr");

    private static final int MAX_NOTES = 50;

    private final ObjectNode values = JsonOutput.object();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable MatrixCells matrix;

    public static boolean isParameter(String name) {
        return keyOf(name).isPresent();
    }

    private static Optional<String> keyOf(String name) {
        return Parameter.named(name)
                .map(Parameter::paramName)
                .or(() -> Stream.of(RequestDocument.CONTEXT, RequestDocument.OUT_SR)
                        .filter(name::equalsIgnoreCase)
                        .findFirst());
    }

    public RequestBuilder addJson(String label, InputStream in) throws IOException {
        return JsonInput.read(label, in, input -> {
            input.forEachKey(key -> read(label, key, input));
            return this;
        });
    }

    public void addMatrix(String label, InputStream in) throws IOException {
        matrix = JsonInput.read(label, in, MatrixCells::read);
    }

    private void read(String label, String key, JsonInput input) throws IOException {
        if (Parameter.named(key).equals(Optional.of(Parameter.TRAVEL_MATRIX))
                && input.parser().isExpectedStartObjectToken()) {
            matrix = MatrixCells.read(input);
            return;
        }
        JsonNode value = input.tree();
        switch (key) {
            case RequestDocument.VERSION_KEY -> {
                if (value.asInt() != RequestDocument.VERSION) {
                    throw new InputException(
                            label + " was stored by a newer milkrun. Upgrade, or send the original request.");
                }
            }
            case RequestDocument.NOTES -> value.forEach(note -> note(note.asText()));
            case RequestDocument.EARLIER_PLAN, RequestDocument.EARLIER_TOTALS -> values.set(key, value);
            case "features" ->
                throw new InputException(
                        label
                                + " is one table. A request needs orders, depots and routes: put a file for each in a folder or zip.");
            default -> addOnce(label, key, value);
        }
    }

    /** Adds what a file gives. Two values for one parameter are an error, since either might be the stale one. */
    public void addOnce(String source, String name, JsonNode value) {
        if (!JsonValues.isAbsent(value) && keyOf(name).filter(values::has).isPresent()) {
            throw new InputException("%s gives %s a second time. Keep only one.".formatted(source, name));
        }
        add(name, value);
    }

    public void add(String name, JsonNode value) {
        Optional<String> key = keyOf(name);
        if (key.isPresent() && !JsonValues.isAbsent(value)) {
            values.set(key.get(), value);
        } else if (key.isEmpty() && !TRANSPORT.contains(name.toLowerCase(Locale.ROOT))) {
            note("The parameter %s is not known and has no effect.%s"
                    .formatted(JsonValues.quoted(name), Spelling.suggestion(name, Parameter.names())));
        }
    }

    public boolean has(Parameter parameter) {
        return values.has(parameter.paramName());
    }

    /** Keeps a warning for when the request is interpreted. */
    public void note(String warning) {
        if (notes.size() < MAX_NOTES) {
            notes.add(warning);
        }
    }

    public RequestDocument build() {
        if (!notes.isEmpty()) {
            notes.forEach(values.putArray(RequestDocument.NOTES)::add);
        }
        // A bad unit is reported with the request's other faults, when it is interpreted.
        Units units = new Parameters(new RequestDocument(values, null), new Findings()).units();
        return new RequestDocument(values, matrix == null ? null : matrix.pack(units));
    }
}
