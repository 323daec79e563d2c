package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Stops an address from trying one secret after another. Only different secrets count, so a client that keeps polling
 * with a token that was taken out does not lock out the rest of its office.
 */
final class GuessLimit {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MOST_ADDRESSES = 10_000;

    /** Holds digests, because a wrong secret may be long, or a right one with a slip in it. */
    private record Window(Instant ends, Set<UUID> wrong) {}

    private final int perWindow;
    private final Clock clock;

    /** Oldest first. */
    private final Map<String, Window> windows = new LinkedHashMap<>();

    GuessLimit(int perMinute, Clock clock) {
        this.perWindow = perMinute;
        this.clock = clock;
    }

    /** Looks a secret up, unless the address has used up its guesses: then even a right one is refused. */
    synchronized <T> Optional<T> attempt(String address, String secret, Supplier<Optional<T>> lookUp) {
        Instant now = clock.instant();
        forgetOld(now);
        Window window = windows.get(address);
        if (window != null && window.wrong().size() >= perWindow) {
            throw ApiException.http(429, "Too many wrong secrets have come from this address. Try again in a minute.");
        }
        Optional<T> found = lookUp.get();
        if (found.isEmpty()) {
            windows.computeIfAbsent(address, first -> new Window(now.plus(WINDOW), new HashSet<>()))
                    .wrong()
                    .add(UUID.nameUUIDFromBytes(secret.getBytes(UTF_8)));
        }
        return found;
    }

    private void forgetOld(Instant now) {
        Iterator<Window> oldest = windows.values().iterator();
        while (oldest.hasNext() && (!oldest.next().ends().isAfter(now) || windows.size() > MOST_ADDRESSES)) {
            oldest.remove();
        }
    }
}
