package dev.milkrun.functions.aws;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretTokensTest {
    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final AtomicReference<String> secret = new AtomicReference<>("{\"first\": \"old\"}");
    private final SecretTokens tokens =
            new SecretTokens(secret::get, ((InstantSource) now::get).withZone(ZoneOffset.UTC));

    @Test
    void rotationTakesEffectWithinAMinute() {
        assertThat(tokens.current()).containsExactly("old");

        secret.set("{\"office\": \"new\", \"vans\": \"newer\"}");
        now.set(Instant.ofEpochSecond(59));
        assertThat(tokens.current()).containsExactly("old");

        now.set(Instant.ofEpochSecond(60));
        assertThat(tokens.current()).containsExactly("new", "newer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bare-token", "{}", "{\"first\": \" \"}", "{\"first\": null}", "{\"first\": \"cut"})
    void secretThatHoldsNoTokenLetsNobodyIn(String text) {
        secret.set(text);

        assertThat(tokens.current()).isEmpty();
    }

    @Test
    void aHolderKeepsOneNameWhileOneTokenReplacesAnother() {
        SecretTokens tokens =
                new SecretTokens(() -> "{\"north\": [\"old\", \"new\", 7], \"south\": \"s\"}", Clock.systemUTC());

        assertThat(tokens.byHolder()).isEqualTo(Map.of("north", List.of("old", "new"), "south", List.of("s")));
    }
}
