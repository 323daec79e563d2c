package dev.milkrun.functions.aws;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The tokens in a secret: a JSON object from each holder's name to a token, or to a list of them. A change takes effect
 * within a minute.
 */
public final class SecretTokens {
    private static final Logger LOG = LoggerFactory.getLogger(SecretTokens.class);
    private static final Duration FRESH_FOR = Duration.ofMinutes(1);

    private final Supplier<String> secret;
    private final Clock clock;
    private Map<String, List<String>> tokens = Map.of();
    private Instant staleAt = Instant.MIN;

    public SecretTokens(Supplier<String> secret, Clock clock) {
        this.secret = secret;
        this.clock = clock;
    }

    public List<String> current() {
        return byHolder().values().stream().flatMap(List::stream).toList();
    }

    public Map<String, List<String>> byHolder() {
        if (!clock.instant().isBefore(staleAt)) {
            tokens = parse(secret.get());
            staleAt = clock.instant().plus(FRESH_FOR);
        }
        return tokens;
    }

    private static Map<String, List<String>> parse(String json) {
        Map<String, List<String>> tokens = new LinkedHashMap<>();
        try {
            new ObjectMapper()
                    .readTree(json)
                    .forEachEntry((holder, given) -> (given.isArray() ? given.valueStream() : Stream.of(given))
                            .filter(token ->
                                    token.isTextual() && !token.textValue().isBlank())
                            .forEach(token -> tokens.computeIfAbsent(holder, first -> new ArrayList<>())
                                    .add(token.textValue())));
        } catch (JsonProcessingException ignored) {
            // Its message quotes the secret, and so must not be logged.
        }
        if (tokens.isEmpty()) {
            LOG.error("The secret holds no tokens, so everyone is refused. It should read {\"name\": \"token\"}.");
        }
        return tokens;
    }
}
