package dev.milkrun.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of a holder's jobs, newest first.
 *
 * @param next where the following page begins; null on the last
 */
public record JobPage(List<Item> items, @Nullable String next) {
    /** A job, with its status. */
    public record Item(JobId job, JobStatus status) {}
}
