package dev.milkrun.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.jobs.store.Backoff;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.jobs.store.Tagged;
import java.io.ByteArrayInputStream;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keys by which drivers open their own routes with no token. All the versions of a day share one set, so a driver
 * keeps one link and sees whichever version was last sent out.
 *
 * <p>A key is the name of its set, a dot and a random secret. The name is a hash, so it tells no job's id.
 */
public final class DriverLinks {
    /** How long a link outlasts its plan, or its sending if the plan is over. */
    private static final Duration GRACE = Duration.ofHours(12);

    private static final String FOLDER = "jobs/links/";
    private static final Pattern KEY = Pattern.compile("([0-9a-f]{32})\\.[\\w-]{22}");
    private static final int SECRET_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** One driver's. */
    public record Link(String route, String key) {}

    /**
     * A day's links.
     *
     * @param job the version that they show
     */
    public record Sent(JobId job, Instant expires, List<Link> links) {}

    /** What a key opens. */
    public record Opened(JobId job, String route) {}

    private final JobStore store;
    private final Clock clock;

    public DriverLinks(JobStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /**
     * Has the day's links show this version, and makes one for each route that has none.
     *
     * @param first the job that made the day's first plan
     * @param end when the version's last route ends
     */
    public Sent send(JobId first, JobId version, List<String> routes, Instant end) {
        String name = nameOf(first);
        Instant expires = Collections.max(List.of(end, clock.instant())).plus(GRACE);
        for (Backoff backoff = new Backoff(keyOf(name)); ; backoff.pause()) {
            Optional<Tagged> stored = store.read(keyOf(name));
            Map<String, Link> links = new LinkedHashMap<>();
            stored.flatMap(found -> unexpired(name, found))
                    .ifPresent(earlier -> earlier.links().forEach(link -> links.put(link.route(), link)));
            routes.forEach(route -> links.putIfAbsent(route, new Link(route, name + "." + secret())));
            Sent sent = new Sent(version, expires, List.copyOf(links.values()));
            byte[] bytes = StoredJson.of(sent).toBytes();
            if (stored.isPresent()
                    ? store.swap(keyOf(name), stored.get().tag(), bytes)
                    : store.create(keyOf(name), bytes)) {
                return sent;
            }
        }
    }

    /** Empty if none were sent, or they have expired. */
    public Optional<Sent> of(JobId first) {
        return find(nameOf(first));
    }

    public void revoke(JobId first) {
        store.deleteAll(folderOf(nameOf(first)));
    }

    /** Compares in a time that does not tell how much of a guess was right. */
    public Optional<Opened> open(String key) {
        Matcher parts = KEY.matcher(key);
        return (parts.matches() ? find(parts.group(1)) : Optional.<Sent>empty())
                .flatMap(sent -> sent.links().stream()
                        .filter(link -> MessageDigest.isEqual(link.key().getBytes(UTF_8), key.getBytes(UTF_8)))
                        .findFirst()
                        .map(link -> new Opened(sent.job(), link.route())));
    }

    /** For a store whose objects do not expire by themselves. */
    public void deleteExpired() {
        for (String key : store.keys(FOLDER, "", Integer.MAX_VALUE)) {
            String name = key.substring(FOLDER.length(), key.lastIndexOf('/'));
            if (find(name).isEmpty()) {
                store.deleteAll(folderOf(name));
            }
        }
    }

    private Optional<Sent> find(String name) {
        return store.read(keyOf(name)).flatMap(stored -> unexpired(name, stored));
    }

    private Optional<Sent> unexpired(String name, Tagged stored) {
        return Optional.of(StoredJson.read(keyOf(name), new ByteArrayInputStream(stored.bytes()), Sent.class))
                .filter(sent -> sent.expires().isAfter(clock.instant()));
    }

    private static String nameOf(JobId first) {
        return JobId.derivedFrom("The links of " + first).value().substring(1);
    }

    private static String folderOf(String name) {
        return FOLDER + name + "/";
    }

    private static String keyOf(String name) {
        return folderOf(name) + "links.json";
    }

    private static String secret() {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }
}
