package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignInTest extends OnTheApi {
    private static final String OAUTH = "/sharing/rest/oauth2/token";

    private final List<String> secrets = new ArrayList<>(List.of("open-sesame", "second"));

    @BeforeEach
    void requireTokens() {
        api = new HttpApi(jobs, Tokens.anyOf(() -> secrets), ApiLimits.LOCAL, clock);
    }

    @Test
    void eachWayGivesAWorkingTokenThatIsNotTheSecret() {
        String basic = "Basic " + Base64.getEncoder().encodeToString("app:open-sesame".getBytes(UTF_8));
        String page = new String(
                send("POST", "/sharing/oauth2/signin", "", Map.of(), "password=open-sesame")
                        .body(),
                UTF_8);
        String code = page.replaceFirst("(?s).*SUCCESS code=([^<]+)<.*", "$1");

        assertThat(List.of(
                        generate("open-sesame").path("token"),
                        form(OAUTH, "grant_type=client_credentials&client_secret=open-sesame")
                                .path("access_token"),
                        json(send("POST", OAUTH, "", Map.of("Authorization", basic), ""))
                                .path("access_token"),
                        form(OAUTH, "grant_type=authorization_code&code=" + code)
                                .path("access_token")))
                .map(JsonNode::asText)
                .allMatch(token -> statusWith(token) == 200 && !token.contains("sesame"));
    }

    @Test
    void aWrongOrMissingSecretGetsNoTokenAndIsNotEchoed() {
        assertThat(List.of(
                        generate("wrong-guess"),
                        generate(""),
                        form(OAUTH, "client_secret=wrong-guess"),
                        form(OAUTH, "grant_type=authorization_code&code=wrong-guess"),
                        form(OAUTH, "grant_type=refresh_token&client_secret=open-sesame"),
                        json(send("POST", OAUTH, "", Map.of("Authorization", "Basic A"), ""))))
                .allSatisfy(reply -> assertThat(errorOf(reply)).contains("400").doesNotContain("wrong-guess"));
    }

    @Test
    void aTokenExpiresWhenItSaysAndADayIsTheLongest() {
        JsonNode brief = generate("open-sesame&expiration=5");
        JsonNode greedy = generate("open-sesame&expiration=525600");

        assertThat(greedy.get("expires").asLong())
                .isEqualTo(clock.instant().plus(Duration.ofDays(1)).toEpochMilli());
        clock.advance(Duration.ofSeconds(299));
        assertThat(statusWith(brief.get("token").asText())).isEqualTo(200);
        clock.advance(Duration.ofSeconds(1));
        assertThat(statusWith(brief.get("token").asText())).isEqualTo(401);
    }

    @Test
    void aTokenDiesWithItsSecretAndCannotBeProlonged() {
        String token = generate("second").get("token").asText();
        String other = generate("open-sesame").get("token").asText();

        assertThat(generate(token).has("token")).isFalse();
        assertThat(statusWith(token.replaceFirst("\\.1", ".2"))).isEqualTo(401);
        secrets.remove("second");
        assertThat(statusWith(token)).isEqualTo(401);
        assertThat(statusWith(other)).isEqualTo(200);
    }

    @Test
    void wrongGuessesShutTheirAddressOutOfSigningInForAMinute() {
        IntStream.range(0, 10).forEach(guess -> generate("guess" + guess));
        ApiRequest elsewhere = new ApiRequest(
                "GET", ORIGIN, Paths.GENERATE_TOKEN, "password=second", Map.of(), new byte[0], "192.0.2.7");

        assertThat(errorOf(generate("open-sesame"))).contains("429");
        assertThat(json(api.handle(elsewhere)).has("token")).isTrue();
        assertThat(statusWith("open-sesame")).isEqualTo(200);
        clock.advance(Duration.ofMinutes(1));
        assertThat(generate("open-sesame").has("token")).isTrue();
    }

    @Test
    void guessesAtATokenAreLimitedTooButOneStaleTokenIsOneGuess() {
        IntStream.range(0, 300).forEach(poll -> statusWith("stale"));
        assertThat(statusWith("open-sesame")).isEqualTo(200);

        IntStream.range(0, 99).forEach(guess -> statusWith("guess" + guess));
        assertThat(statusWith("open-sesame")).isEqualTo(429);
    }

    private JsonNode generate(String password) {
        return form(Paths.GENERATE_TOKEN, "username=anyone&password=" + password);
    }

    private JsonNode form(String path, String body) {
        return json(send("POST", path, "", Map.of(), body));
    }

    private int statusWith(String token) {
        return send("GET", "/jobs", "token=" + token, Map.of(), "").status();
    }
}
