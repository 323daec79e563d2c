package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** Who may use the service. */
public final class Tokens {
    private final boolean required;
    private final Supplier<? extends Collection<String>> valid;

    private Tokens(boolean required, Supplier<? extends Collection<String>> valid) {
        this.required = required;
        this.valid = valid;
    }

    /** Lets everyone in, and ignores any token that is sent. */
    public static Tokens notRequired() {
        return new Tokens(false, List::of);
    }

    /** Asks for the valid tokens on each request, so that they can be rotated. With none, nobody gets in. */
    public static Tokens anyOf(Supplier<? extends Collection<String>> valid) {
        return new Tokens(true, valid);
    }

    boolean required() {
        return required;
    }

    /** Compares in a time that does not tell how much of a guess was right. */
    boolean accepts(String token) {
        byte[] offered = token.getBytes(UTF_8);
        return valid.get().stream().anyMatch(known -> MessageDigest.isEqual(offered, known.getBytes(UTF_8)));
    }
}
