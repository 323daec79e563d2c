package dev.milkrun.jobs;

import java.util.Objects;
import org.slf4j.MDC;

/** Says whose work is being done, for a log that adds it to each line. */
public final class LogContext {
    private LogContext() {}

    public static void job(JobId job, JobStatus status) {
        MDC.put("jobId", job.value());
        holder(Objects.requireNonNullElse(status.holder(), "(none)"));
    }

    public static void holder(String name) {
        MDC.put("holder", name);
    }
}
