package dev.milkrun.jobs;

import dev.milkrun.esri.Request;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What came with a request's bytes.
 *
 * @param timeLimitSeconds replaces the request's own, since a spreadsheet seldom states one
 */
public record Submission(String fileName, @Nullable Double timeLimitSeconds) {
    public static Submission of(String fileName) {
        return new Submission(fileName, null);
    }

    /** Parses the job's stored request. */
    public Request read(JobStore store, JobId job) {
        byte[] upload = store.bytes(job.requestKey())
                .orElseThrow(() -> new InputException(fileName + " was never uploaded, or has expired."));
        return Request.read(fileName, upload).withSearch(timeLimitSeconds, null, null);
    }
}
