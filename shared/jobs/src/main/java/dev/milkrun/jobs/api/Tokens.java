package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.jobs.Jobs;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Who may use the service. Each token has a holder, by whose name jobs are listed, queued and logged. */
public final class Tokens {
    /** One of the service's own tokens, which last until they are taken out. */
    record Key(String holder, String secret) {}

    private static final Key ANYONE = new Key(Jobs.DEFAULT_HOLDER, "no token is required");

    private final boolean required;
    private final Supplier<List<Key>> keys;

    private Tokens(boolean required, Supplier<List<Key>> keys) {
        this.required = required;
        this.keys = keys;
    }

    /** Lets everyone in, and ignores any token that is sent. */
    public static Tokens notRequired() {
        return new Tokens(false, () -> List.of(ANYONE));
    }

    /**
     * Asks for the valid tokens on each request, so that they can be rotated. With none, nobody gets in. The first is
     * the default holder's, and the others are those of "token-2" and so on.
     */
    public static Tokens anyOf(Supplier<? extends Collection<String>> valid) {
        return new Tokens(true, () -> {
            List<Key> keys = new ArrayList<>();
            for (String secret : valid.get()) {
                keys.add(new Key(keys.isEmpty() ? Jobs.DEFAULT_HOLDER : "token-" + (keys.size() + 1), secret));
            }
            return keys;
        });
    }

    /** The same, with each holder's name and tokens. A holder has several while one replaces another. */
    public static Tokens byHolder(Supplier<Map<String, List<String>>> valid) {
        return new Tokens(
                true,
                () -> valid.get().entrySet().stream()
                        .flatMap(holder -> holder.getValue().stream().map(secret -> new Key(holder.getKey(), secret)))
                        .toList());
    }

    boolean required() {
        return required;
    }

    /** Compares in a time that does not tell how much of a guess was right. */
    Optional<Key> keyOf(String secret) {
        byte[] offered = secret.getBytes(UTF_8);
        return find(key -> MessageDigest.isEqual(offered, key.secret().getBytes(UTF_8)));
    }

    Optional<Key> signerOf(SignedToken token) {
        return find(token::isSignedWith);
    }

    private Optional<Key> find(Predicate<Key> matches) {
        return keys.get().stream().filter(key -> !required || matches.test(key)).findFirst();
    }
}
