package dev.milkrun.functions.watch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.slf4j.event.Level;

/** Writes each entry as one line of JSON, which CloudWatch can search by field, with what is known of the job in hand. */
final class JsonLog {
    /** A process handles one invocation at a time, so all its threads share this. */
    static final Map<String, String> CONTEXT = new ConcurrentSkipListMap<>();

    private JsonLog() {}

    static ObjectNode entry(Level level, String message) {
        ObjectNode entry = JsonOutput.object().put("level", level.name()).put("message", message);
        CONTEXT.forEach(entry::put);
        return entry;
    }

    static void write(ObjectNode entry) {
        System.out.println(JsonOutput.text(entry));
    }
}
