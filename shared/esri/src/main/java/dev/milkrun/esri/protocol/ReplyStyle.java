package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.document.OutputReference;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.InputException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a client wants a reply.
 *
 * @param wkid the spatial reference that it asks for; null keeps the one that the job asked for
 * @param resultFileUrl where the zip of a file {@code output_format} can be fetched
 */
public record ReplyStyle(
        boolean pretty, boolean geoJson, @Nullable Integer wkid, String resultFileUrl) {
    /** Throws {@link InputException} for a format or spatial reference that cannot be had. */
    public static ReplyStyle of(Map<String, String> httpParameters, String resultFileUrl) {
        JsonNode given = asJson(httpParameters);
        String format = JsonValues.get(given, "f").asText().strip().toLowerCase(Locale.ROOT);
        if (format.equals("pbf") || format.equals("kmz")) {
            throw new InputException("f=" + format + " is not supported. Use json, pjson or geojson.");
        }
        Findings findings = new Findings();
        Integer wkid = OutputReference.read(given, findings).orElse(null);
        if (!findings.refusals().isEmpty()) {
            throw new InputException(findings.refusals());
        }
        return new ReplyStyle(format.equals("pjson"), format.equals("geojson"), wkid, resultFileUrl);
    }

    static JsonNode asJson(Map<String, String> httpParameters) {
        ObjectNode json = JsonOutput.object();
        httpParameters.forEach(json::put);
        return json;
    }
}
