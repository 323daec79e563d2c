package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.GUARDED;
import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobPage;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.steps.PageFiles;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.report.PlanSummary;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes for callers with no Esri past, who also submit by {@code /upload}. They open the caller's own jobs only. */
final class PlainResources {
    private static final int USUAL_PAGE = 20;
    private static final int LARGEST_PAGE = 100;

    private record Health(String status) {}

    private record Listing(List<PlainJob> jobs, @Nullable String next) {}

    private final Jobs jobs;

    PlainResources(Jobs jobs) {
        this.jobs = jobs;
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of("/health", PUBLIC, call -> call.reply(new Health("UP")))
                        .only("GET"),
                Resource.of("/openapi.json", PUBLIC, call -> description()).only("GET"),
                Resource.of("/jobs", GUARDED, this::list).only("GET"),
                Resource.of("/jobs/*", GUARDED, this::status).only("GET"),
                Resource.of("/jobs/*", GUARDED, this::delete).only("DELETE"),
                Resource.of("/jobs/*/cancel", GUARDED, this::cancel).only("POST"),
                Resource.of("/jobs/*/files/*", GUARDED, this::file).only("GET"));
    }

    private static ApiResponse description() {
        return JsonReplies.written(out -> {
            try (InputStream in = PlainResources.class.getResourceAsStream("openapi.json")) {
                in.transferTo(out);
            }
        });
    }

    private ApiResponse list(ApiCall call) {
        String after = call.parameters().get("after").orElse("");
        int size = call.parameters().get("limit").map(PlainResources::pageSize).orElse(USUAL_PAGE);
        JobPage page = jobs.list(call.holder(), after, size);
        List<PlainJob> listed = page.items().parallelStream()
                .map(item -> PlainJob.brief(item.job(), item.status(), summary(item.job(), item.status())))
                .toList();
        return call.reply(new Listing(listed, page.next()));
    }

    private static int pageSize(String text) {
        if (!text.matches("[1-9]\\d{0,2}") || Integer.parseInt(text) > LARGEST_PAGE) {
            throw ApiException.badRequest("limit must be a whole number from 1 to " + LARGEST_PAGE + ".");
        }
        return Integer.parseInt(text);
    }

    private ApiResponse status(ApiCall call) {
        FoundJob job = find(call);
        return call.reply(PlainJob.whole(job.id(), job.status(), summary(job.id(), job.status())));
    }

    private ApiResponse delete(ApiCall call) {
        jobs.delete(find(call).id());
        return new ApiResponse(204, Map.of(), new byte[0]);
    }

    private ApiResponse cancel(ApiCall call) {
        JobId job = find(call).id();
        if (!jobs.cancel(job)) {
            throw ApiException.http(409, "Job " + job + " has already ended.");
        }
        return status(call);
    }

    private ApiResponse file(ApiCall call) {
        FoundJob job = find(call);
        if (!job.status().state().isFinal()) {
            throw ApiException.http(409, "Job " + job.id() + " has not ended, so it has no files yet.");
        }
        return job.file(call.segment(2));
    }

    private FoundJob find(ApiCall call) {
        return FoundJob.heldBy(call.holder(), call.segment(1), jobs);
    }

    /** A damaged summary does not hide its job. */
    private @Nullable PlanSummary summary(JobId job, JobStatus status) {
        try {
            return status.solved() ? PageFiles.summary(jobs.store(), job).orElse(null) : null;
        } catch (StoredFormatException unreadable) {
            return null;
        }
    }
}
