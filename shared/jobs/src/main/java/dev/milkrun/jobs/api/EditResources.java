package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.Request;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.steps.PageFiles;
import dev.milkrun.model.Message;
import dev.milkrun.report.HomePage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Changing a plan. Each version is a job of its own. So is each preview, for as long as it takes, because on AWS only
 * a job's functions can read the regions.
 */
final class EditResources {
    private final Jobs jobs;

    EditResources(Jobs jobs) {
        this.jobs = jobs;
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of("/desk", Resource.Kind.PUBLIC, call -> ApiResponse.file(HomePage.desk()))
                        .only("GET"),
                Resource.of("/edits", Resource.Kind.UPLOAD, this::save).only("POST"),
                Resource.of("/edits/preview", Resource.Kind.UPLOAD, this::preview)
                        .only("POST"));
    }

    private ApiResponse save(ApiCall call) {
        Edit edit = edit(call, false);
        JobId job = JobId.random();
        jobs.submit(job, edit.submission(), edit.request()::writeTo, call.holder());
        return call.reply(JobReply.submitted(job));
    }

    private ApiResponse preview(ApiCall call) {
        Edit edit = edit(call, true);
        JobId job = JobId.random();
        try {
            JobStatus status = jobs.execute(job, edit.submission(), edit.request()::writeTo, call.holder());
            return PageFiles.preview(jobs.store(), job).map(JsonReplies::reply).orElseThrow(() -> refusal(status));
        } finally {
            jobs.delete(job);
        }
    }

    private static ApiException refusal(JobStatus status) {
        return ApiException.failed(
                Failure.explains(status) ? 500 : 400,
                status.messages().stream()
                        .map(Message::asCauseOfFailure)
                        .filter(message -> message.level() == Message.Level.ERROR)
                        .toList());
    }

    private record Edit(Submission submission, Request request) {}

    private Edit edit(ApiCall call, boolean preview) {
        String now = call.parameters().get(Parameter.NOW.paramName()).orElse(null);
        FoundJob earlier = FoundJob.heldBy(
                call.holder(),
                call.parameters()
                        .get(Parameter.FROM_JOB.paramName())
                        .orElseThrow(() -> ApiException.badRequest("from_job must name the job whose plan is edited.")),
                jobs);
        if (!earlier.status().solved()) {
            throw ApiException.http(409, "Job " + earlier.id() + " has no plan to edit.");
        }
        String edits = new String(call.request().body(), UTF_8);
        Submission submitted = earlier.status().submission();
        try (InputStream result = earlier.open(JobStatus.RESULT)) {
            Request request =
                    submitted.read(jobs.store(), earlier.id()).edited(result, edits.isBlank() ? "{}" : edits, !preview);
            return new Edit(
                    Submission.of(submitted.fileName(), new Submission.Version(earlier.first(), preview)),
                    now == null ? request : request.at(now));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
