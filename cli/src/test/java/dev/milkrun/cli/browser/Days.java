package dev.milkrun.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.esri.Request;
import dev.milkrun.graphbuild.Monaco;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.store.MemoryJobStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** The requests that the browser tests plan, and the roads that they plan on. */
final class Days {
    private Days() {}

    static Path request(String name) {
        return Path.of("src/test/resources/dev/milkrun/cli/browser", name).toAbsolutePath();
    }

    static RegionShelf monaco() {
        Path region = Monaco.region(Path.of(System.getProperty("milkrun.cache")), progress -> {});
        return new RegionShelf(() -> List.of(region));
    }

    /** Solves a request, and gives the address of its report. */
    static String report(String name, Path folder) throws IOException {
        var store = new MemoryJobStore();
        JobId job = JobId.random();
        try (var workflow = new LocalWorkflow(store, monaco(), 1, 1, Clock.systemUTC())) {
            Jobs jobs = new Jobs(store, workflow, Clock.systemUTC());
            jobs.submit(job, "request.json", Request.read(request(name))::writeTo);
            Browser.eventually(() ->
                    assertThat(jobs.status(job).orElseThrow().state().isFinal()).isTrue());
            byte[] report =
                    store.bytes(job.fileKey("report.html")).orElseThrow(() -> new AssertionError(jobs.status(job)));
            return Files.write(folder.resolve(name + ".html"), report).toUri().toString();
        }
    }
}
