package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Request;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Gives a request the plan of the job that it names in {@code from_job}. */
record EarlierJob(JobContext context, Ledger ledger) {

    /** Another holder's job is refused in the same words as one that does not exist. */
    Request resolve(Request request) {
        String name = request.earlierJob().orElse(null);
        if (name == null) {
            return request;
        }
        String holder = ledger.status(context.job()).orElseThrow().holder();
        InputStream result = JobId.parse(name)
                .filter(job -> ledger.status(job)
                        .filter(status -> status.state() == JobStatus.State.SUCCEEDED)
                        .filter(status ->
                                status.holder() == null || status.holder().equals(holder))
                        .isPresent())
                .flatMap(job -> context.folder().resultOf(job))
                .orElseThrow(() -> new InputException(
                        MessageCode.INVALID_INPUT,
                        "from_job names no finished job of yours. It may have expired, or been deleted."));
        try (result) {
            return request.startingFrom("The job in from_job", result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
