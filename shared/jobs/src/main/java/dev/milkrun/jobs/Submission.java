package dev.milkrun.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What came with a request's bytes.
 *
 * @param timeLimitSeconds replaces the request's own, since a spreadsheet seldom states one
 * @param lastMile whether the request is for SolveLastMileDelivery, and so has to be translated
 */
public record Submission(
        String fileName,
        @Nullable Double timeLimitSeconds,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean lastMile) {
    public Submission(String fileName, @Nullable Double timeLimitSeconds) {
        this(fileName, timeLimitSeconds, false);
    }

    public static Submission of(String fileName) {
        return new Submission(fileName, null);
    }

    public static Submission ofLastMile(String fileName) {
        return new Submission(fileName, null, true);
    }

    /** Parses the job's stored request. */
    public Request read(JobStore store, JobId job) {
        Request request = lastMile ? readLastMile(store, job).translated() : Request.read(fileName, bytes(store, job));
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
