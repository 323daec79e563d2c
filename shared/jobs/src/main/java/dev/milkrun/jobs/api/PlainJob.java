package dev.milkrun.jobs.api;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Submission;
import dev.milkrun.model.Message;
import dev.milkrun.report.PlanSummary;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A job as milkrun's own routes show it. openapi.json says what each field means.
 *
 * @param messages left out of a list, as are the files, since a large job has a thousand of each
 */
record PlainJob(
        String jobId,
        String name,
        String status,
        String submitted,
        String updated,
        JobStatus.@Nullable Progress progress,
        @Nullable Boolean solved,
        @Nullable PlanSummary plan,
        @Nullable String versionOf,
        @Nullable List<Note> messages,
        @Nullable List<String> files) {
    record Note(String level, String text) {}

    static PlainJob brief(JobId job, JobStatus status, @Nullable PlanSummary plan) {
        return of(job, status, plan, null, null);
    }

    static PlainJob whole(JobId job, JobStatus status, @Nullable PlanSummary plan) {
        List<Note> notes = status.messages().stream()
                .map(message -> new Note(wordFor(message.level()), message.description()))
                .toList();
        return of(job, status, plan, notes, status.files());
    }

    private static PlainJob of(
            JobId job,
            JobStatus status,
            @Nullable PlanSummary plan,
            @Nullable List<Note> notes,
            @Nullable List<String> files) {
        Submission.Version version = status.submission().version();
        return new PlainJob(
                job.value(),
                status.submission().fileName(),
                wordFor(status.state()),
                status.submitted().toString(),
                status.updated().toString(),
                status.progress(),
                status.state().isFinal() ? status.solved() : null,
                plan,
                version == null ? null : version.first().value(),
                notes,
                files);
    }

    static String wordFor(JobStatus.State state) {
        return switch (state) {
            case SUBMITTED -> "waiting";
            case EXECUTING -> "running";
            case SUCCEEDED -> "succeeded";
            case FAILED -> "failed";
            case CANCELLED -> "cancelled";
            case TIMED_OUT -> "timed_out";
        };
    }

    private static String wordFor(Message.Level level) {
        return level.name().toLowerCase(Locale.ROOT);
    }
}
