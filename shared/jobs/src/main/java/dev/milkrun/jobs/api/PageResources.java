package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;
import static dev.milkrun.jobs.api.Resource.Kind.SUBMISSION;
import static dev.milkrun.jobs.api.Resource.Kind.UPLOAD;

import dev.milkrun.esri.files.TemplateWorkbook;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.report.HomePage;
import dev.milkrun.report.OutputFile;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** The page at the service's root, and the uploads by which it submits a file. */
final class PageResources {
    private static final int LONGEST_NAME = 255;
    private static final Content BLANK_WORKBOOK = TemplateWorkbook::writeTo;
    private static final OutputFile TEMPLATE = new OutputFile("milkrun-template.xlsx", BLANK_WORKBOOK::toBytes);

    private record UploadLink(String jobId, String url) {}

    private final Jobs jobs;

    PageResources(Jobs jobs) {
        this.jobs = jobs;
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of("", PUBLIC, call -> ApiResponse.file(HomePage.page())),
                Resource.of("/template.xlsx", PUBLIC, call -> ApiResponse.file(TEMPLATE)),
                Resource.of("/upload", UPLOAD, this::upload),
                Resource.of("/upload/link", SUBMISSION, this::link));
    }

    private ApiResponse upload(ApiCall call) {
        Submission submission = submission(call.parameters());
        Optional<String> linked = call.parameters().get("jobId");
        JobId job = linked.isPresent()
                ? JobId.parse(linked.get()).orElseThrow(() -> ApiException.badRequest("jobId is not a job's id."))
                : store(call.request().body());
        jobs.submitStored(job, submission, call.holder());
        return call.reply(JobReply.submitted(job));
    }

    private JobId store(byte[] file) {
        if (file.length == 0) {
            throw ApiException.badRequest("The file is empty. POST its bytes as the body.");
        }
        JobId job = JobId.random();
        jobs.store().write(job.requestKey(), Content.of(file));
        return job;
    }

    private static Submission submission(FormParameters parameters) {
        String name = parameters.get("name").orElse("upload");
        if (name.length() > LONGEST_NAME) {
            throw ApiException.badRequest("The file's name is over " + LONGEST_NAME + " characters long.");
        }
        return new Submission(
                name, parameters.get("time_limit").map(PageResources::seconds).orElse(null));
    }

    private static double seconds(String text) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw ApiException.badRequest("time_limit must be a number of seconds.");
        }
        return Double.parseDouble(text);
    }

    /** A file too large for the gateway goes straight to the store, and is submitted by its job's id afterwards. */
    private ApiResponse link(ApiCall call) {
        JobId job = JobId.random();
        URI url = jobs.store()
                .uploadLink(job.requestKey())
                .orElseThrow(() -> ApiException.badRequest("The file is larger than this service takes."));
        return call.reply(new UploadLink(job.value(), url.toString()));
    }
}
