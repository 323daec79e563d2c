package dev.milkrun.jobs.api;

import dev.milkrun.esri.protocol.Replies;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.model.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A job's status in Esri's words. {@code solveSucceeded} and {@code files} are our own additions. */
record JobReply(
        String jobId,
        String jobStatus,
        @Nullable Step progress,
        @Nullable Map<String, Link> results,
        @Nullable Map<String, Link> inputs,
        @Nullable List<Note> messages,
        @Nullable Boolean solveSucceeded,
        @Nullable List<String> files) {

    record Step(String type, String message, int percent) {}

    record Link(String paramUrl) {}

    record Note(String type, String description) {}

    static JobReply submitted(JobId job) {
        return bare(job, name(JobStatus.State.SUBMITTED));
    }

    static JobReply cancelling(JobId job) {
        return bare(job, "esriJobCancelling");
    }

    private static JobReply bare(JobId job, String status) {
        return new JobReply(job.value(), status, null, null, null, null, null, null);
    }

    static JobReply of(JobId job, JobStatus status, boolean withMessages) {
        List<Note> notes =
                withMessages ? status.messages().stream().map(JobReply::note).toList() : null;
        if (status.state() != JobStatus.State.SUCCEEDED) {
            JobStatus.Progress progress = status.progress();
            Step step = progress == null ? null : new Step("step", progress.message(), progress.percent());
            return new JobReply(job.value(), name(status.state()), step, null, null, notes, null, null);
        }
        return new JobReply(
                job.value(),
                name(status.state()),
                null,
                links(
                        "results/",
                        Arrays.stream(Output.values()).map(Output::paramName).toList()),
                links("inputs/", Replies.inputNames()),
                notes,
                status.solved(),
                status.files());
    }

    private static Map<String, Link> links(String folder, List<String> names) {
        Map<String, Link> links = new LinkedHashMap<>();
        names.forEach(name -> links.put(name, new Link(folder + name)));
        return links;
    }

    static String name(JobStatus.State state) {
        return switch (state) {
            case SUBMITTED -> "esriJobSubmitted";
            case EXECUTING -> "esriJobExecuting";
            case SUCCEEDED -> "esriJobSucceeded";
            case FAILED -> "esriJobFailed";
            case CANCELLED -> "esriJobCancelled";
            case TIMED_OUT -> "esriJobTimedOut";
        };
    }

    private static Note note(Message message) {
        return new Note(ResultJson.typeOf(message), message.description());
    }
}
