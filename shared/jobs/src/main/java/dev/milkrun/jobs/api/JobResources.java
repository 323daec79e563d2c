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
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.report.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** The two tools, and everything below a job's URL. */
final class JobResources {
    private static final String FORM_NAME = "request.json";

    /** Turns a stored result into a reply. */
    private interface ResultView {
        void write(InputStream result, ReplyStyle style, OutputStream out) throws IOException;
    }

    private record Job(JobId id, JobStatus status) {}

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
                Resource.of(job + "/cancel", GUARDED, this::cancel),
                Resource.of(job + "/results", GUARDED, call -> view(call, succeeded(call), Replies::writeResults)),
                Resource.of(job + "/results/*", GUARDED, this::result),
                Resource.of(job + "/inputs", GUARDED, this::inputs),
                Resource.of(job + "/inputs/*", GUARDED, this::input),
                Resource.of(job + "/files/*", GUARDED, this::file));
    }

    private ApiResponse submit(ApiCall call) {
        JobId job = JobId.random();
        jobs.submit(job, FORM_NAME, form(call));
        return call.reply(JobReply.submitted(job));
    }

    private ApiResponse execute(ApiCall call) {
        JobId job = JobId.random();
        JobStatus status = jobs.execute(job, FORM_NAME, form(call));
        return switch (status.state()) {
            case SUCCEEDED -> view(call, new Job(job, status), Replies::writeExecution);
            case TIMED_OUT ->
                throw ApiException.http(504, Failure.TIMED_OUT.message().text());
            default -> throw ApiException.failed(Failure.explains(status) ? 500 : 400, status.messages());
        };
    }

    private static Content form(ApiCall call) {
        return Request.ofForm(call.parameters().asMap())::writeTo;
    }

    private ApiResponse status(ApiCall call) {
        Job job = find(call);
        boolean quiet = call.parameters()
                .get("returnMessages")
                .filter("false"::equalsIgnoreCase)
                .isPresent();
        return call.reply(JobReply.of(job.id(), job.status(), !quiet));
    }

    private ApiResponse cancel(ApiCall call) {
        JobId job = find(call).id();
        if (!jobs.cancel(job)) {
            throw ApiException.badRequest("Job " + job + " has already ended.");
        }
        return call.reply(JobReply.cancelling(job));
    }

    private ApiResponse result(ApiCall call) {
        Job job = succeeded(call);
        Output output = Output.named(call.segment(2))
                .orElseThrow(() -> ApiException.badRequest("The tool has no output " + call.segment(2) + "."));
        return view(call, job, (result, style, out) -> Replies.writeResult(result, output, style, out));
    }

    private ApiResponse view(ApiCall call, Job job, ResultView view) {
        String zip = call.url(Paths.JOBS + job.id() + "/files/" + JobStatus.ZIPPED_OUTPUTS);
        ReplyStyle style = ReplyStyle.of(call.parameters().asMap(), zip);
        return JsonReplies.written(out -> {
            try (InputStream result = open(job, JobStatus.RESULT)) {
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
        Job job = find(call);
        return job.status().submission().read(jobs.store(), job.id());
    }

    /** Only a name that the job itself listed ever reaches a key or a header. */
    private ApiResponse file(ApiCall call) {
        Job job = succeeded(call);
        String name = job.status().files().stream()
                .filter(call.segment(2)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("The job has no file " + call.segment(2) + "."));
        Content content = out -> {
            try (InputStream in = open(job, name)) {
                in.transferTo(out);
            }
        };
        return ApiResponse.file(new OutputFile(name, content::toBytes));
    }

    private InputStream open(Job job, String name) {
        return jobs.openFile(job.id(), name)
                .orElseThrow(() -> StoredFormatException.damaged(job.id().fileKey(name)));
    }

    private Job succeeded(ApiCall call) {
        Job job = find(call);
        JobStatus.State state = job.status().state();
        if (state != JobStatus.State.SUCCEEDED) {
            throw ApiException.badRequest("Job %s has no results: it is %s.".formatted(job.id(), JobReply.name(state)));
        }
        return job;
    }

    private Job find(ApiCall call) {
        return JobId.parse(call.segment(1).toLowerCase(Locale.ROOT))
                .flatMap(id -> jobs.status(id).map(status -> new Job(id, status)))
                .orElseThrow(
                        () -> ApiException.badRequest("There is no job " + call.segment(1) + ". It may have expired."));
    }
}
