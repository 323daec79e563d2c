package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What reading a request has to say, beyond the faults that stay with their rows. */
public final class Findings {
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Set<Message> refusals = new LinkedHashSet<>();

    /** Says how something was read, when there is no reason to doubt it. */
    public void inform(String text) {
        warnings.add(Message.info(text));
    }

    public void warn(String text) {
        warnings.add(Message.warning(text));
    }

    public void warn(MessageCode code, String text) {
        warnings.add(Message.warning(code, text));
    }

    /** Notes a reason why the tool cannot run. Reading goes on, so that all are reported at once. */
    public void refuse(MessageCode code, String text) {
        refusals.add(Message.error(code, text));
    }

    public void refuse(InputException refusal, MessageCode unlessCoded) {
        refusal.messages()
                .forEach(message -> refuse(Objects.requireNonNullElse(message.code(), unlessCoded), message.text()));
    }

    /** Reads a value that stands in no row, under a label that says where it does. A bad one refuses the request. */
    public <T> Optional<T> read(MessageCode code, String label, JsonNode value, Function<JsonNode, T> parser) {
        try {
            return JsonValues.isAbsent(value)
                    ? Optional.empty()
                    : Optional.of(parser.apply(JsonInput.unwrap(label, value)));
        } catch (BadValue e) {
            refuse(code, label + " " + JsonValues.quoted(value) + " " + e.complaint());
        } catch (InputException e) {
            refuse(e, code);
        }
        return Optional.empty();
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    public List<Message> refusals() {
        return List.copyOf(refusals);
    }
}
