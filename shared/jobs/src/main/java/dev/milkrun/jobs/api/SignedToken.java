package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A short-lived token: the time at which it expires, signed with one of the service's own tokens. Nothing is stored, so
 * every process can check it, and it dies when the token that signed it is taken out.
 */
record SignedToken(Instant expires, String signature) {
    private static final String ALGORITHM = "HmacSHA256";
    private static final Pattern FORM = Pattern.compile("mr1\\.(\\d{1,12})\\.([\\w-]{43})");

    static SignedToken issue(Tokens.Key key, Instant expires) {
        Instant whole = expires.truncatedTo(ChronoUnit.SECONDS);
        return new SignedToken(whole, sign(key, whole));
    }

    static Optional<SignedToken> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new SignedToken(Instant.ofEpochSecond(Long.parseLong(parts.group(1))), parts.group(2)))
                : Optional.empty();
    }

    boolean isSignedWith(Tokens.Key key) {
        return MessageDigest.isEqual(
                signature.getBytes(UTF_8), sign(key, expires).getBytes(UTF_8));
    }

    private static String sign(Tokens.Key key, Instant expires) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.secret().getBytes(UTF_8), ALGORITHM));
            byte[] signed = mac.doFinal(("milkrun until " + expires.getEpochSecond()).getBytes(UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(signed);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, e);
        }
    }

    String text() {
        return "mr1." + expires.getEpochSecond() + "." + signature;
    }
}
