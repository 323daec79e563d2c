package dev.milkrun.functions.aws;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tokens in a secret: a JSON object from each holder's name to a token. A change takes effect within a minute. */
public final class SecretTokens {
    private static final Logger LOG = LoggerFactory.getLogger(SecretTokens.class);
    private static final Duration FRESH_FOR = Duration.ofMinutes(1);

    private final Supplier<String> secret;
    private final Clock clock;
    private List<String> tokens = List.of();
    private Instant staleAt = Instant.MIN;

    public SecretTokens(Supplier<String> secret, Clock clock) {
        this.secret = secret;
        this.clock = clock;
    }

    public List<String> current() {
        if (!clock.instant().isBefore(staleAt)) {
            tokens = parse(secret.get());
            staleAt = clock.instant().plus(FRESH_FOR);
        }
        return tokens;
    }

    private static List<String> parse(String json) {
        List<String> tokens;
        try {
            tokens = new ObjectMapper()
                    .readTree(json)
                    .valueStream()
                    .filter(token -> token.isTextual() && !token.textValue().isBlank())
                    .map(JsonNode::textValue)
                    .toList();
        } catch (JsonProcessingException quotesTheSecret) {
            tokens = List.of();
        }
        if (tokens.isEmpty()) {
            LOG.error("The secret holds no tokens, so everyone is refused. It should read {\"name\": \"token\"}.");
        }
        return tokens;
    }
}
