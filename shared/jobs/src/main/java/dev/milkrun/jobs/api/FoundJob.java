package dev.milkrun.jobs.api;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.LogContext;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.report.OutputFile;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;

/** The job that a URL names. */
record FoundJob(JobId id, JobStatus status, Jobs jobs) {
    static Optional<FoundJob> named(String segment, Jobs jobs) {
        Optional<FoundJob> found = JobId.parse(segment.toLowerCase(Locale.ROOT))
                .flatMap(id -> jobs.status(id).map(status -> new FoundJob(id, status, jobs)));
        found.ifPresent(job -> LogContext.job(job.id(), job.status()));
        return found;
    }

    /** A job with no holder, such as one from the inbox, is open to all who know its id. */
    static FoundJob heldBy(String holder, String name, Jobs jobs) {
        return named(name, jobs)
                .filter(job -> job.status().holder() == null
                        || holder.equals(job.status().holder()))
                .orElseThrow(() ->
                        ApiException.notFound("You have no job " + name + ". It may have expired, or been deleted."));
    }

    /** The job that made the first plan of this one's day. */
    JobId first() {
        Submission.Version version = status.submission().version();
        return version == null ? id : version.first();
    }

    /** Only a name that the job itself listed ever reaches a key or a header. */
    ApiResponse file(String asked) {
        String name = status.files().stream()
                .filter(asked::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("The job has no file " + asked + "."));
        Content content = out -> {
            try (InputStream in = open(name)) {
                in.transferTo(out);
            }
        };
        return ApiResponse.file(new OutputFile(name, content::toBytes));
    }

    InputStream open(String name) {
        return jobs.openFile(id, name).orElseThrow(() -> StoredFormatException.damaged(id.fileKey(name)));
    }
}
