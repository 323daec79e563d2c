package dev.milkrun.jobs.api;

import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.model.Message;
import java.util.ArrayList;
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

    private static final Note SUBMITTED = note(Message.info("Submitted."));

    static JobReply submitted(JobId job) {
        return bare(job, "esriJobSubmitted", List.of(SUBMITTED));
    }

    static JobReply cancelling(JobId job) {
        return bare(job, "esriJobCancelling", null);
    }

    private static JobReply bare(JobId job, String status, @Nullable List<Note> notes) {
        return new JobReply(job.value(), status, null, null, null, notes, null, null);
    }

    static JobReply of(FoundJob job, ApiCall call, List<String> outputs, List<String> inputs) {
        JobStatus status = job.status();
        boolean quiet = call.parameters().get("returnMessages").orElse("").equalsIgnoreCase("false");
        List<Note> notes = quiet ? null : notes(status);
        if (stateOf(status) != JobStatus.State.SUCCEEDED) {
            JobStatus.Progress progress = status.progress();
            Step step = progress == null ? null : new Step("step", progress.message(), progress.percent());
            return new JobReply(job.id().value(), nameOf(status), step, null, null, notes, null, null);
        }
        return new JobReply(
                job.id().value(),
                nameOf(status),
                null,
                links("results/", outputs),
                links("inputs/", inputs),
                notes,
                status.solved(),
                status.files());
    }

    /** SolveLastMileDelivery has no output that could say that no plan exists, so there the job itself fails. */
    static JobStatus.State stateOf(JobStatus status) {
        boolean planless = status.state() == JobStatus.State.SUCCEEDED && !status.solved();
        return planless && status.submission().lastMile() ? JobStatus.State.FAILED : status.state();
    }

    /** Apps show the last message as the job's state, so there always is one. A later list only adds to an earlier. */
    private static List<Note> notes(JobStatus status) {
        List<Note> notes = new ArrayList<>(List.of(SUBMITTED));
        if (status.started() != null) {
            notes.add(note(Message.info("Executing...")));
        }
        status.messages().forEach(message -> notes.add(note(message)));
        if (status.solved()) {
            notes.add(note(Message.info("Succeeded.")));
        } else if (stateOf(status) != status.state()) {
            notes.add(note(Message.error("No plan could be made. The warnings before this say why.")));
        }
        return notes;
    }

    private static Map<String, Link> links(String folder, List<String> names) {
        Map<String, Link> links = new LinkedHashMap<>();
        names.forEach(name -> links.put(name, new Link(folder + name)));
        return links;
    }

    static String nameOf(JobStatus status) {
        return switch (stateOf(status)) {
            case SUBMITTED -> status.waitsItsTurn() ? "esriJobWaiting" : "esriJobSubmitted";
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
