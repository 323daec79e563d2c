package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.GUARDED;
import static dev.milkrun.jobs.api.Resource.Kind.SUBMISSION;

import dev.milkrun.esri.Request;
import dev.milkrun.esri.protocol.Replies;
import dev.milkrun.esri.protocol.ReplyStyle;
import dev.milkrun.esri.result.Output;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** SolveVehicleRoutingProblem and its synchronous twin, and everything below a job's URL. */
final class JobResources {
    static final String FORM_NAME = "request.json";

    private static final List<String> OUTPUTS =
            Arrays.stream(Output.values()).map(Output::paramName).toList();

    /** Turns a stored result into a reply. */
    private interface ResultView {
        void write(InputStream result, ReplyStyle style, OutputStream out) throws IOException;
    }

    private final Jobs jobs;

    JobResources(Jobs jobs) {
        this.jobs = jobs;
    }

    List<Resource> endpoints() {
        String job = Paths.JOBS + "*";
        return List.of(
                Resource.of(Paths.SOLVE + "/submitJob", SUBMISSION, this::submit),
                Resource.of(Paths.EDIT + "/execute", SUBMISSION, this::execute),
                Resource.of(job, GUARDED, this::status),
                Resource.of(job + "/cancel", GUARDED, call -> cancel(find(call), call)),
                Resource.of(
                        job + "/results", GUARDED, call -> view(call, succeeded(find(call)), Replies::writeResults)),
                Resource.of(job + "/results/*", GUARDED, this::result),
                Resource.of(job + "/inputs", GUARDED, this::inputs),
                Resource.of(job + "/inputs/*", GUARDED, this::input),
                Resource.of(
                        job + "/files/*", GUARDED, call -> succeeded(find(call)).file(call.segment(2))));
    }

    private ApiResponse submit(ApiCall call) {
        JobId job = JobId.random();
        jobs.submit(job, Submission.of(FORM_NAME), form(call), call.holder());
        return call.reply(JobReply.submitted(job));
    }

    private ApiResponse execute(ApiCall call) {
        JobId job = JobId.random();
        JobStatus status = jobs.execute(job, FORM_NAME, form(call), call.holder());
        return switch (status.state()) {
            case SUCCEEDED -> view(call, new FoundJob(job, status, jobs), Replies::writeExecution);
            case TIMED_OUT ->
                throw ApiException.http(504, Failure.TIMED_OUT.message().text());
            default -> throw ApiException.failed(Failure.explains(status) ? 500 : 400, status.messages());
        };
    }

    private static Content form(ApiCall call) {
        return Request.ofForm(call.parameters().asMap())::writeTo;
    }

    private ApiResponse status(ApiCall call) {
        return call.reply(JobReply.of(find(call), call, OUTPUTS, Replies.inputNames()));
    }

    static ApiResponse cancel(FoundJob job, ApiCall call) {
        if (!job.jobs().cancel(job.id())) {
            throw ApiException.badRequest("Job " + job.id() + " has already ended.");
        }
        return call.reply(JobReply.cancelling(job.id()));
    }

    private ApiResponse result(ApiCall call) {
        FoundJob job = succeeded(find(call));
        Output output = Output.named(call.segment(2))
                .orElseThrow(() -> ApiException.badRequest("The tool has no output " + call.segment(2) + "."));
        return view(call, job, (result, style, out) -> Replies.writeResult(result, output, style, out));
    }

    private ApiResponse view(ApiCall call, FoundJob job, ResultView view) {
        String zip = call.url(Paths.JOBS + job.id() + "/files/" + JobStatus.ZIPPED_OUTPUTS);
        ReplyStyle style = ReplyStyle.of(call.parameters().asMap(), zip);
        return JsonReplies.written(out -> {
            try (InputStream result = job.open(JobStatus.RESULT)) {
                view.write(result, style, out);
            }
        });
    }

    private ApiResponse inputs(ApiCall call) {
        return JsonReplies.written(out -> Replies.writeInputs(request(call), call.style(), out));
    }

    private ApiResponse input(ApiCall call) {
        return JsonReplies.written(out -> Replies.writeInput(request(call), call.segment(2), call.style(), out));
    }

    private Request request(ApiCall call) {
        FoundJob job = find(call);
        return job.status().submission().read(jobs.store(), job.id());
    }

    static FoundJob succeeded(FoundJob job) {
        JobStatus.State state = JobReply.stateOf(job.status());
        if (state != JobStatus.State.SUCCEEDED) {
            throw ApiException.badRequest(
                    "Job %s has no results: it is %s.".formatted(job.id(), JobReply.nameOf(job.status())));
        }
        return job;
    }

    private FoundJob find(ApiCall call) {
        return FoundJob.named(call.segment(1), jobs).orElseThrow(() -> noSuchJob(call));
    }

    static ApiException noSuchJob(ApiCall call) {
        return ApiException.badRequest("There is no job " + call.segment(1) + ". It may have expired.");
    }
}
