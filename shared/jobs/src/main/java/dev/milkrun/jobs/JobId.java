package dev.milkrun.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A job's name, in Esri's form. It is safe in a key, a path and a URL. */
public record JobId(String value) {
    private static final Pattern FORM = Pattern.compile("j[0-9a-f]{32}");

    public JobId {
        if (!FORM.matcher(value).matches()) {
            throw new IllegalArgumentException("Not a job id: " + value);
        }
    }

    public static JobId random() {
        return of(UUID.randomUUID());
    }

    /** The same id for the same text, so that an event which is announced twice makes one job. */
    public static JobId derivedFrom(String text) {
        return of(UUID.nameUUIDFromBytes(text.getBytes(UTF_8)));
    }

    public static Optional<JobId> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(new JobId(text)) : Optional.empty();
    }

    private static JobId of(UUID uuid) {
        return new JobId("j" + uuid.toString().replace("-", ""));
    }

    /** What the keys of all the job's objects begin with. */
    public String prefix() {
        return "jobs/" + value + "/";
    }

    /** The key of the request as it was submitted. */
    public String requestKey() {
        return prefix() + "request";
    }

    /** The key of one of the {@linkplain JobStatus#files() files} that the job produced. */
    public String fileKey(String name) {
        return prefix() + "files/" + name;
    }

    @Override
    public String toString() {
        return value;
    }
}
