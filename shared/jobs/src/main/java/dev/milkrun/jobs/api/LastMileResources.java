package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.GUARDED;
import static dev.milkrun.jobs.api.Resource.Kind.SUBMISSION;

import dev.milkrun.esri.lastmile.LastMileOutput;
import dev.milkrun.esri.lastmile.LastMileParameter;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.esri.protocol.Descriptions;
import dev.milkrun.esri.protocol.LastMileReplies;
import dev.milkrun.esri.protocol.ReplyStyle;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.report.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** SolveLastMileDelivery, and everything below the URL of one of its jobs. */
final class LastMileResources {
    private static final List<String> OUTPUTS = Arrays.stream(LastMileOutput.values())
            .map(LastMileOutput::paramName)
            .toList();
    private static final List<String> INPUTS = Arrays.stream(LastMileParameter.values())
            .map(LastMileParameter::paramName)
            .toList();

    /** Turns a request and its stored result into a reply. */
    private interface ResultView {
        void write(LastMileRequest request, InputStream result, ReplyStyle style, OutputStream out) throws IOException;
    }

    private final Jobs jobs;

    LastMileResources(Jobs jobs) {
        this.jobs = jobs;
    }

    List<Resource> endpoints() {
        String job = Paths.LAST_MILE + "/jobs/*";
        return List.of(
                Resource.of(
                        Paths.LAST_MILE, GUARDED, call -> JsonReplies.reply(Descriptions.lastMileTask(call.style()))),
                Resource.of(Paths.LAST_MILE + "/submitJob", SUBMISSION, this::submit),
                Resource.of(job, GUARDED, call -> call.reply(JobReply.of(find(call), call, OUTPUTS, INPUTS))),
                Resource.of(job + "/cancel", GUARDED, call -> JobResources.cancel(find(call), call)),
                Resource.of(
                        job + "/results",
                        GUARDED,
                        call -> JsonReplies.written(view(call, LastMileReplies::writeResults))),
                Resource.of(job + "/results/*", GUARDED, this::result),
                Resource.of(
                        job + "/inputs",
                        GUARDED,
                        call -> JsonReplies.reply(LastMileReplies.inputs(request(find(call)), call.style()))),
                Resource.of(job + "/inputs/*", GUARDED, this::input),
                Resource.of(job + "/files/*", GUARDED, this::file));
    }

    private ApiResponse submit(ApiCall call) {
        JobId job = JobId.random();
        Content form = LastMileRequest.ofForm(call.parameters().asMap())::writeTo;
        jobs.submit(job, Submission.ofLastMile(JobResources.FORM_NAME), form, call.holder());
        return call.reply(JobReply.submitted(job));
    }

    private ApiResponse result(ApiCall call) {
        LastMileOutput output = LastMileOutput.named(call.segment(2))
                .orElseThrow(() -> ApiException.badRequest("The tool has no output " + call.segment(2) + "."));
        return JsonReplies.written(view(
                call,
                (request, result, style, out) -> LastMileReplies.writeResult(request, result, output, style, out)));
    }

    private ApiResponse input(ApiCall call) {
        LastMileParameter input = LastMileParameter.named(call.segment(2))
                .orElseThrow(() -> ApiException.badRequest("The tool has no input " + call.segment(2) + "."));
        return JsonReplies.reply(LastMileReplies.input(request(find(call)), input, call.style()));
    }

    /** The stored zip holds the other tool's tables. The report and the exports are the same for both. */
    private ApiResponse file(ApiCall call) {
        if (!call.segment(2).equalsIgnoreCase(JobStatus.ZIPPED_OUTPUTS)) {
            return JobResources.succeeded(find(call)).file(call.segment(2));
        }
        Content zip =
                view(call, (request, result, style, out) -> LastMileReplies.writeResultFile(request, result, out));
        return ApiResponse.file(new OutputFile(JobStatus.ZIPPED_OUTPUTS, zip::toBytes));
    }

    private Content view(ApiCall call, ResultView view) {
        FoundJob job = JobResources.succeeded(find(call));
        String zip = call.url(Paths.LAST_MILE + "/jobs/" + job.id() + "/files/" + JobStatus.ZIPPED_OUTPUTS);
        ReplyStyle style = ReplyStyle.of(call.parameters().asMap(), zip);
        return out -> {
            try (InputStream result = job.open(JobStatus.RESULT)) {
                view.write(request(job), result, style, out);
            }
        };
    }

    private LastMileRequest request(FoundJob job) {
        return job.status().submission().readLastMile(jobs.store(), job.id());
    }

    private FoundJob find(ApiCall call) {
        return FoundJob.named(call.segment(1), jobs)
                .filter(job -> job.status().submission().lastMile())
                .orElseThrow(() -> JobResources.noSuchJob(call));
    }
}
