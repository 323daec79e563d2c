package dev.milkrun.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.InputException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Each holder's jobs, newest first. An entry is an empty object, whose key sorts it and names its job. */
final class JobIndex {
    private static final Pattern CURSOR = Pattern.compile("|[0-9a-f]{16}-j[0-9a-f]{32}");

    /**
     * One job's place in its holder's list.
     *
     * @param cursor where to go on from, for the jobs that follow it
     */
    record Entry(JobId job, String cursor) {}

    private final JobStore store;

    JobIndex(JobStore store) {
        this.store = store;
    }

    void add(String holder, JobId job, Instant submitted) {
        store.create(key(holder, job, submitted), new byte[0]);
    }

    void remove(String holder, JobId job, Instant submitted) {
        store.deleteAll(key(holder, job, submitted));
    }

    List<Entry> entries(String holder, String cursor, int most) {
        if (!CURSOR.matcher(cursor).matches()) {
            throw new InputException("after must be the value of next in an earlier page.");
        }
        String folder = folder(holder);
        return store.keys(folder, cursor.isEmpty() ? "" : folder + cursor, most).stream()
                .map(key ->
                        new Entry(new JobId(key.substring(key.lastIndexOf('-') + 1)), key.substring(folder.length())))
                .toList();
    }

    /** A store lists keys in ascending order only, so the time is counted down. */
    private static String key(String holder, JobId job, Instant submitted) {
        long countdown = Long.MAX_VALUE - submitted.toEpochMilli();
        return "%s%016x-%s".formatted(folder(holder), countdown, job);
    }

    /** A name may hold any character, and its hash is safe in a key and a path. */
    private static String folder(String holder) {
        return "jobs/by-holder/" + UUID.nameUUIDFromBytes(holder.getBytes(UTF_8)) + "/";
    }
}
