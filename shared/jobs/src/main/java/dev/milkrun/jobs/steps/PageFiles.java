package dev.milkrun.jobs.steps;

import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Solution;
import dev.milkrun.report.DriverDay;
import dev.milkrun.report.PlanFiles;
import dev.milkrun.report.PlanSummary;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a job leaves for the service's pages. It lies among the job's files, but is not listed with them. */
public final class PageFiles {
    private static final String SUMMARY = "summary.json";
    private static final String DRIVERS = "drivers.json";
    private static final String PREVIEW = "preview.json";

    /**
     * Each driver's part of a plan.
     *
     * @param end when the last of them is home
     */
    public record Drivers(List<DriverDay> days, Instant end) {}

    private PageFiles() {}

    static void publish(JobFolder folder, Solution solution, OutputOptions options) {
        Instant end = solution.plan().itineraries().stream()
                .map(Itinerary::end)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        folder.publish(SUMMARY, StoredJson.of(PlanSummary.of(solution)));
        folder.publish(DRIVERS, StoredJson.of(new Drivers(DriverDay.allOf(solution, options.carried()), end)));
    }

    static void publishPreview(JobFolder folder, Solution solution, OutputOptions options) {
        folder.publish(PREVIEW, Content.of(PlanFiles.preview(solution, options)));
    }

    /** Empty if the job has no plan, or an earlier release made it. */
    public static Optional<PlanSummary> summary(JobStore store, JobId job) {
        return read(store, job.fileKey(SUMMARY), PlanSummary.class);
    }

    /** Empty when the summary is. */
    public static Optional<Drivers> drivers(JobStore store, JobId job) {
        return read(store, job.fileKey(DRIVERS), Drivers.class);
    }

    /** The plan as the page reads it. Empty if the edit gave none. */
    public static Optional<byte[]> preview(JobStore store, JobId job) {
        return store.bytes(job.fileKey(PREVIEW));
    }

    private static <T> Optional<T> read(JobStore store, String key, Class<T> type) {
        return store.open(key).map(in -> StoredJson.read(key, in, type));
    }
}
