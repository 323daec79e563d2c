package dev.milkrun.jobs.api;

import dev.milkrun.jobs.Jobs;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whose a request is. */
final class Authenticator {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer\\s+(\\S+)\\s*");

    /** The two are counted apart, so that a program with a wrong password stops nobody who already has a token. */
    private static final int WRONG_SIGN_INS_PER_MINUTE = 10;

    private static final int WRONG_TOKENS_PER_MINUTE = 100;

    private final Tokens tokens;
    private final Clock clock;
    private final GuessLimit signIns;
    private final GuessLimit calls;

    Authenticator(Tokens tokens, Clock clock) {
        this.tokens = tokens;
        this.clock = clock;
        this.signIns = new GuessLimit(WRONG_SIGN_INS_PER_MINUTE, clock);
        this.calls = new GuessLimit(WRONG_TOKENS_PER_MINUTE, clock);
    }

    /** The holder of the request's token, which is one of the service's own or a short-lived one. */
    String holderOf(ApiRequest request, FormParameters parameters) {
        if (!tokens.required()) {
            return Jobs.DEFAULT_HOLDER;
        }
        String token = parameters
                .get("token")
                .or(() -> bearer(request.header("X-Esri-Authorization")))
                .or(() -> bearer(request.header("Authorization")))
                .orElseThrow(ApiException::tokenRequired);
        Optional<SignedToken> signed = SignedToken.parse(token);
        if (signed.filter(brief -> !brief.expires().isAfter(clock.instant())).isPresent()) {
            throw ApiException.invalidToken(List.of("The token has expired. Sign in again."));
        }
        return calls.attempt(
                        request.clientAddress(),
                        token,
                        () -> tokens.keyOf(token).or(() -> signed.flatMap(tokens::signerOf)))
                .orElseThrow(() -> ApiException.invalidToken(List.of()))
                .holder();
    }

    /** A short-lived token, if the secret is one of the service's own. So no short-lived token can prolong itself. */
    Optional<SignedToken> signIn(ApiRequest request, String secret, Duration life) {
        return signIns.attempt(request.clientAddress(), secret, () -> tokens.keyOf(secret))
                .map(key -> SignedToken.issue(key, clock.instant().plus(life)));
    }

    /** How long a short-lived token has left, if it is valid. */
    Optional<Duration> lifeOf(ApiRequest request, SignedToken token) {
        return signIns.attempt(request.clientAddress(), token.text(), () -> tokens.signerOf(token))
                .map(key -> Duration.between(clock.instant(), token.expires()))
                .filter(left -> left.toSeconds() > 0);
    }

    private static Optional<String> bearer(String header) {
        Matcher bearer = BEARER.matcher(header);
        return bearer.matches() ? Optional.of(bearer.group(1)) : Optional.empty();
    }
}
