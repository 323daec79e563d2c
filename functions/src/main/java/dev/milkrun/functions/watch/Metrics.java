package dev.milkrun.functions.watch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.slf4j.event.Level;

/**
 * Log lines in CloudWatch's embedded metric format. CloudWatch makes metrics of them, so a function needs neither a call
 * nor a permission, and the line keeps the job's id and holder beside the figures.
 */
public final class Metrics {
    /** One figure, with its unit in CloudWatch's words. */
    public record Figure(String name, double value, String unit) {}

    private Metrics() {}

    public static Figure seconds(String name, Duration time) {
        return new Figure(name, time.toMillis() / 1e3, "Seconds");
    }

    public static Figure amount(String name, double value) {
        return new Figure(name, value, "None");
    }

    /** Figures that are kept apart for each function of the stack. */
    public static void ofFunction(String message, Figure... figures) {
        write(message, List.of("stack", "function"), figures);
    }

    static void ofStack(String message, Figure... figures) {
        write(message, List.of("stack"), figures);
    }

    private static void write(String message, List<String> dimensions, Figure... figures) {
        ObjectNode entry = JsonLog.entry(Level.INFO, message).put("stack", System.getenv("STACK"));
        ObjectNode directive = entry.putObject("_aws")
                .put("Timestamp", System.currentTimeMillis())
                .putArray("CloudWatchMetrics")
                .addObject()
                .put("Namespace", "milkrun");
        dimensions.forEach(directive.putArray("Dimensions").addArray()::add);
        for (Figure figure : figures) {
            directive
                    .withArrayProperty("Metrics")
                    .addObject()
                    .put("Name", figure.name())
                    .put("Unit", figure.unit());
            entry.put(figure.name(), figure.value());
        }
        JsonLog.write(entry);
    }
}
