package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Esri's ways to sign in. In each, the secret or password is one of the service's tokens, and the name is not read. */
final class SignInResources {
    /** Esri's own defaults. Its Python package takes the first for granted when it works out when to sign in again. */
    private static final Duration OAUTH_LIFE = Duration.ofHours(2);

    private static final Duration GENERATED_LIFE = Duration.ofHours(1);
    private static final Duration LONGEST_LIFE = Duration.ofDays(1);
    private static final Pattern BASIC = Pattern.compile("(?i)Basic\\s+([A-Za-z0-9+/]+)=*\\s*");
    private static final String ADVICE = "Give one of the service's tokens as the ";

    /** Esri's Python package reads its title and the variable in its script, and shows it to nobody. */
    private static final String SIGN_IN_PAGE = """
            <!doctype html>
            <title>%s</title>
            <script>var oAuthInfo = %s;</script>
            <p>Only programs can sign in here. Give yours one of the service's tokens as its API key.
            """;

    private record Generated(String token, long expires, boolean ssl) {}

    private record Granted(
            @JsonProperty("access_token") String accessToken,
            @JsonProperty("token_type") String tokenType,
            @JsonProperty("expires_in") long expiresIn) {}

    private final Authenticator authenticator;

    SignInResources(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of(Paths.GENERATE_TOKEN, PUBLIC, this::generateToken),
                Resource.of("/arcgis/tokens/generateToken", PUBLIC, this::generateToken),
                Resource.of("/sharing/rest/oauth2/token", PUBLIC, this::grant),
                Resource.of(
                        "/sharing/rest/oauth2/authorize",
                        PUBLIC,
                        call -> page("Sign in", "{\"oauth_state\": \"none\"}")),
                Resource.of("/sharing/oauth2/signin", PUBLIC, this::signInWithPassword));
    }

    private ApiResponse generateToken(ApiCall call) {
        SignedToken token = authenticator
                .signIn(call.request(), password(call), life(call, GENERATED_LIFE))
                .orElseThrow(() -> ApiException.badRequest(
                        "Unable to generate token. Invalid username or password. " + ADVICE + "password."));
        return call.reply(new Generated(token.text(), token.expires().toEpochMilli(), false));
    }

    private ApiResponse grant(ApiCall call) {
        return switch (call.parameters().get("grant_type").orElse("client_credentials")) {
            case "client_credentials" -> grantToClient(call);
            case "authorization_code" -> grantForCode(call);
            default -> throw ApiException.badRequest("grant_type must be client_credentials or authorization_code.");
        };
    }

    private ApiResponse grantToClient(ApiCall call) {
        String secret = call.parameters()
                .get("client_secret")
                .or(() -> basicPassword(call.request().header("Authorization")))
                .orElse("");
        Duration life = life(call, OAUTH_LIFE);
        SignedToken token = authenticator
                .signIn(call.request(), secret, life)
                .orElseThrow(() -> ApiException.badRequest("Invalid client_secret. " + ADVICE + "secret."));
        return call.reply(new Granted(token.text(), "Bearer", life.toSeconds()));
    }

    /**
     * {@code GIS(url, username, password)} posts the password here, as a browser would, and trades the code in the
     * reply for a token. The code is that token already, and is sent to nobody but whoever gave the password.
     */
    private ApiResponse signInWithPassword(ApiCall call) {
        return authenticator
                .signIn(call.request(), password(call), OAUTH_LIFE)
                .map(token -> page("SUCCESS code=" + token.text(), "{}"))
                .orElseGet(() ->
                        page("Sign in", "{\"messages\": [\"Invalid username or password. " + ADVICE + "password.\"]}"));
    }

    private ApiResponse grantForCode(ApiCall call) {
        return call.parameters()
                .get("code")
                .flatMap(SignedToken::parse)
                .flatMap(token -> authenticator
                        .lifeOf(call.request(), token)
                        .map(left -> call.reply(new Granted(token.text(), "Bearer", left.toSeconds()))))
                .orElseThrow(() -> ApiException.badRequest("The code is wrong, or has expired. Sign in again."));
    }

    private static ApiResponse page(String title, String info) {
        return ApiResponse.ok(
                "text/html; charset=utf-8", SIGN_IN_PAGE.formatted(title, info).getBytes(UTF_8));
    }

    private static String password(ApiCall call) {
        return call.parameters().get("password").orElse("");
    }

    /** Clients ask for up to a year, and get what is allowed. */
    private static Duration life(ApiCall call, Duration usual) {
        Duration asked = call.parameters()
                .get("expiration")
                .filter(minutes -> minutes.matches("[1-9]\\d{0,8}"))
                .map(minutes -> Duration.ofMinutes(Long.parseLong(minutes)))
                .orElse(usual);
        return Collections.min(List.of(asked, LONGEST_LIFE));
    }

    /** OAuth libraries send the client's id and secret this way unless they are told otherwise. */
    private static Optional<String> basicPassword(String header) {
        Matcher basic = BASIC.matcher(header);
        if (!basic.matches() || basic.group(1).length() % 4 == 1) {
            return Optional.empty();
        }
        String pair = new String(Base64.getDecoder().decode(basic.group(1)), UTF_8);
        return Optional.of(pair.substring(pair.indexOf(':') + 1));
    }
}
