package dev.milkrun.esri.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.MessageCode;
import java.util.Optional;

/** The spatial reference that a client wants back, which it may ask for in three ways. */
public final class OutputReference {
    private static final String OUT_SR = "outSR";

    private OutputReference() {}

    public static Optional<Integer> read(JsonNode parameters, Findings findings) {
        return wkid(parameters, OUT_SR, findings)
                .or(() -> wkid(parameters, RequestDocument.OUT_SR, findings))
                .or(() -> findings.read(
                                MessageCode.INVALID_INPUT,
                                RequestDocument.CONTEXT,
                                JsonValues.get(parameters, RequestDocument.CONTEXT),
                                Parameters::requireObject)
                        .flatMap(context -> wkid(context, OUT_SR, findings)));
    }

    private static Optional<Integer> wkid(JsonNode holder, String key, Findings findings) {
        return findings.read(MessageCode.INVALID_INPUT, key, JsonValues.get(holder, key), value -> {
            // A web map sends 102100 beside its newer number, and wants 102100 back.
            JsonNode asked = value.path("wkid").isInt() || value.path("wkid").isLong() ? value.path("wkid") : value;
            return SpatialReference.of(SpatialReference.wkidOf(asked)).wkid();
        });
    }
}
