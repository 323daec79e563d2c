package dev.milkrun.esri.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.Replanning;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a result follows from an earlier one.
 *
 * @param now when the day was replanned, which a later check must know
 * @param surplus the goods aboard for cancelled orders, which a later replan must know
 * @param baseline for the report alone; a stored result has none
 */
public record Lineage(
        @Nullable Instant now,
        List<Replanning.Surplus> surplus,
        @Nullable Baseline baseline) {
    public static final Lineage NONE = new Lineage(null, List.of(), null);

    private static final String NOW = "now";
    private static final String SURPLUS = "surplus";

    /** The keys that a stored result has for it. */
    public ObjectNode toJson() {
        ObjectNode json = JsonOutput.object();
        if (now != null) {
            json.put(NOW, now.toEpochMilli());
        }
        surplus.forEach(goods -> json.withArrayProperty(SURPLUS)
                .addObject()
                .put("route", goods.route())
                .put("goods", goods.goods().toString())
                .put("loaded", goods.loaded().toEpochMilli()));
        return json;
    }

    public static Lineage fromJson(JsonNode json) {
        return new Lineage(
                json.path(NOW).isNumber() ? Instant.ofEpochMilli(json.path(NOW).asLong()) : null,
                json.path(SURPLUS)
                        .valueStream()
                        .map(goods -> new Replanning.Surplus(
                                goods.path("route").asText(),
                                StopRecord.quantitiesOf(goods.path("goods").asText()),
                                Instant.ofEpochMilli(goods.path("loaded").asLong())))
                        .toList(),
                null);
    }
}
