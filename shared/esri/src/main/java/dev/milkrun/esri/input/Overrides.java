package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Strategies;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code overrides} parameter: how to search, and the weights of the soft goals. */
public final class Overrides {
    private static final String TIME_LIMIT = "time_limit_seconds";
    private static final String SEED = "seed";
    private static final String ITERATIONS = "iterations";
    private static final String RESTARTS = "restarts";
    private static final String STRATEGIES = "strategies";
    private static final String LATENESS = "lateness_weight";
    private static final String EXCESS_TRANSIT = "excess_transit_weight";
    private static final String SOFT_ZONE = "soft_zone_weight";
    private static final String COMPACTNESS = "compactness_weight";
    private static final String BALANCE = "balance_weight";
    private static final String CHANGE = "change_weight";
    private static final List<String> KEYS = List.of(
            TIME_LIMIT,
            SEED,
            ITERATIONS,
            RESTARTS,
            STRATEGIES,
            LATENESS,
            EXCESS_TRANSIT,
            SOFT_ZONE,
            COMPACTNESS,
            BALANCE,
            CHANGE);

    private static final Choices<Strategies> STRATEGY_NAMES =
            Choices.of(Strategies.ALL, "all").or(Strategies.MILKRUN, "milkrun").or(Strategies.JSPRIT, "jsprit");

    private static final Duration LONGEST_SEARCH = Duration.ofDays(1);
    private static final int MAX_RESTARTS = 1_000;

    private final Findings findings;
    private final JsonNode given;

    Overrides(Parameters parameters, Findings findings) {
        this.findings = findings;
        given = parameters.object(Parameter.OVERRIDES);
        given.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> KEYS.stream().noneMatch(key::equalsIgnoreCase))
                .forEach(key -> findings.warn("overrides: %s is not known and has no effect.%s"
                        .formatted(JsonValues.quoted(key), Spelling.suggestion(key, KEYS))));
    }

    /** A request's overrides with those of these settings that are not null. */
    public static JsonNode merged(
            JsonNode own, @Nullable Double timeLimitSeconds, @Nullable Long seed, @Nullable Long iterations) {
        JsonNode given = JsonInput.unwrap(Parameter.OVERRIDES.paramName(), own);
        if (!JsonValues.isAbsent(given) && !given.isObject()) {
            return given;
        }
        ObjectNode merged = JsonOutput.object();
        given.forEachEntry(merged::set);
        Optional.ofNullable(timeLimitSeconds).ifPresent(seconds -> merged.put(TIME_LIMIT, seconds));
        Optional.ofNullable(seed).ifPresent(number -> merged.put(SEED, number));
        Optional.ofNullable(iterations).ifPresent(count -> merged.put(ITERATIONS, count));
        return merged;
    }

    SearchSettings search() {
        return new SearchSettings(
                read(TIME_LIMIT, Overrides::timeLimit).orElse(null),
                whole(ITERATIONS, 0, Long.MAX_VALUE).orElse(null),
                whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(SearchSettings.DEFAULT.seed()),
                whole(RESTARTS, 1, MAX_RESTARTS).map(Long::intValue).orElse(null),
                read(STRATEGIES, STRATEGY_NAMES::parse).orElse(Strategies.ALL));
    }

    Penalties weigh(Penalties usual) {
        return new Penalties(
                weight(LATENESS, usual.lateness()),
                weight(EXCESS_TRANSIT, usual.excessTransit()),
                weight(SOFT_ZONE, usual.softZone()),
                weight(COMPACTNESS, usual.compactness()),
                weight(BALANCE, usual.balance()));
    }

    /** Changes matter once the drivers are out, or a dispatcher has worked on the plan. */
    double changeWeight(boolean changesMatter) {
        return weight(CHANGE, changesMatter ? 10 : 0);
    }

    private static Duration timeLimit(JsonNode value) {
        Duration limit = DurationUnit.SECONDS.toDuration(Numbers.positive(value, Notation.UNKNOWN));
        if (limit.compareTo(LONGEST_SEARCH) > 0) {
            throw new BadValue("is more than a day. Use " + LONGEST_SEARCH.toSeconds() + " or less.");
        }
        return limit;
    }

    private Optional<Long> whole(String key, long least, long most) {
        return read(key, value -> Numbers.whole(value, Notation.UNKNOWN, least, most));
    }

    private double weight(String key, double usual) {
        return read(key, value -> Numbers.notNegative(value, Notation.UNKNOWN)).orElse(usual);
    }

    private <T> Optional<T> read(String key, Function<JsonNode, T> parser) {
        return findings.read(MessageCode.INVALID_INPUT, "overrides: " + key, JsonValues.get(given, key), parser);
    }
}
