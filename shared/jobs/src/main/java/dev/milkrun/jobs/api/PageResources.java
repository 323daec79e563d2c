package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;
import static dev.milkrun.jobs.api.Resource.Kind.SUBMISSION;
import static dev.milkrun.jobs.api.Resource.Kind.UPLOAD;

import dev.milkrun.esri.Request;
import dev.milkrun.esri.files.RequestFiles;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.steps.RegionNames;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.steps.RegionTemplate;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.report.HomePage;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page at the service's root, and the uploads by which it submits a file. */
final class PageResources {
    private static final int LONGEST_NAME = 255;

    /** They say how a sheet is read. */
    private static final List<String> READING = List.of(RequestFiles.SHEET, Parameter.COLUMNS.paramName());

    /** What a list of stops has no place for. */
    private static final List<String> COMPLETING = Stream.of(
                    Parameter.DEPOT,
                    Parameter.VEHICLES,
                    Parameter.CAPACITY,
                    Parameter.SHIFT,
                    Parameter.SERVICE_TIME,
                    Parameter.DEFAULT_DATE,
                    Parameter.DISTANCE_UNITS,
                    Parameter.WORKLOAD_BALANCE,
                    Parameter.TRAVEL_MODE,
                    Parameter.POPULATE_DIRECTIONS,
                    Parameter.LOCATE_ONLY,
                    Parameter.PINS,
                    Parameter.FROM_JOB,
                    Parameter.NOW)
            .map(Parameter::paramName)
            .toList();

    private record UploadLink(String jobId, String url) {}

    private final Jobs jobs;
    private final RegionShelf shelf;

    PageResources(Jobs jobs, RegionShelf shelf) {
        this.jobs = jobs;
        this.shelf = shelf;
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of("", PUBLIC, call -> ApiResponse.file(HomePage.page())),
                Resource.of("/template.xlsx", PUBLIC, call -> ApiResponse.file(RegionTemplate.of(shelf))),
                Resource.of("/" + RegionNames.FILE_NAME, PUBLIC, call -> ApiResponse.file(RegionNames.of(shelf))),
                Resource.of("/upload", UPLOAD, this::upload),
                Resource.of("/upload/preview", UPLOAD, this::preview),
                Resource.of("/upload/link", SUBMISSION, this::link));
    }

    private ApiResponse upload(ApiCall call) {
        FormParameters parameters = call.parameters();
        Map<String, String> given = given(parameters, READING);
        given.putAll(given(parameters, COMPLETING));
        Double timeLimit =
                parameters.get("time_limit").map(PageResources::seconds).orElse(null);
        Submission submission = new Submission(name(parameters), timeLimit).with(given);
        Optional<JobId> linked = linked(parameters);
        JobId job = linked.orElseGet(JobId::random);
        if (linked.isPresent()) {
            jobs.submitStored(job, submission, call.holder());
        } else {
            jobs.submit(job, submission, Content.of(body(call)), call.holder());
        }
        return call.reply(JobReply.submitted(job));
    }

    /** Says how a file is read, and makes no job. */
    private ApiResponse preview(ApiCall call) {
        String name = name(call.parameters());
        Map<String, String> given = given(call.parameters(), READING);
        byte[] file = linked(call.parameters()).map(this::unsubmitted).orElseGet(() -> body(call));
        return call.reply(Request.read(name, file, given).preview());
    }

    /** Once it is a job's, a request is its holder's alone. */
    private byte[] unsubmitted(JobId job) {
        return jobs.store()
                .bytes(job.requestKey())
                .filter(file -> jobs.status(job).isEmpty())
                .orElseThrow(() -> ApiException.badRequest("No file is waiting under that jobId."));
    }

    private static Optional<JobId> linked(FormParameters parameters) {
        return parameters
                .get("jobId")
                .map(id -> JobId.parse(id).orElseThrow(() -> ApiException.badRequest("jobId is not a job's id.")));
    }

    private static byte[] body(ApiCall call) {
        if (call.request().body().length == 0) {
            throw ApiException.badRequest("The file is empty. POST its bytes as the body.");
        }
        return call.request().body();
    }

    private static String name(FormParameters parameters) {
        String name = parameters.get("name").orElse("upload");
        if (name.length() > LONGEST_NAME) {
            throw ApiException.badRequest("The file's name is over " + LONGEST_NAME + " characters long.");
        }
        return name;
    }

    private static Map<String, String> given(FormParameters parameters, List<String> names) {
        Map<String, String> given = new HashMap<>();
        names.forEach(name -> parameters.get(name).ifPresent(value -> given.put(name, value)));
        return given;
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
