package dev.milkrun.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.InputException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came with a request's bytes.
 *
 * @param timeLimitSeconds replaces the request's own, since a spreadsheet seldom states one
 * @param lastMile whether the request is for SolveLastMileDelivery, and so has to be translated
 * @param parameters replace the request's own: see {@link Request#read(String, byte[], Map)}
 * @param version null unless the job is made by editing another's plan
 */
public record Submission(
        String fileName,
        @Nullable Double timeLimitSeconds,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean lastMile,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> parameters,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Version version) {
    /**
     * What marks a job as an edit. Its request is stored as JSON, whatever file the day began with.
     *
     * @param first the job that made the day's first plan
     * @param preview whether it only shows the edit, and is deleted at once
     */
    public record Version(JobId first, boolean preview) {}

    public Submission {
        // A status that was stored without any has none.
        parameters = Map.copyOf(Objects.requireNonNullElse(parameters, Map.of()));
    }

    public Submission(String fileName, @Nullable Double timeLimitSeconds) {
        this(fileName, timeLimitSeconds, false, Map.of(), null);
    }

    public static Submission of(String fileName) {
        return new Submission(fileName, null);
    }

    public static Submission ofLastMile(String fileName) {
        return new Submission(fileName, null, true, Map.of(), null);
    }

    public static Submission of(String fileName, Version version) {
        return new Submission(fileName, null, false, Map.of(), version);
    }

    public Submission with(Map<String, String> given) {
        return new Submission(fileName, timeLimitSeconds, lastMile, given, version);
    }

    /** Parses the job's stored request. */
    public Request read(JobStore store, JobId job) {
        Request request = lastMile
                ? readLastMile(store, job).translated()
                : Request.read(version == null ? fileName : "request.json", bytes(store, job), parameters);
        return request.withSearch(timeLimitSeconds, null, null);
    }

    /** A request to SolveLastMileDelivery, as it was sent. */
    public LastMileRequest readLastMile(JobStore store, JobId job) {
        return LastMileRequest.read(bytes(store, job));
    }

    private byte[] bytes(JobStore store, JobId job) {
        return store.bytes(job.requestKey())
                .orElseThrow(() -> new InputException(fileName + " was never uploaded, or has expired."));
    }
}
