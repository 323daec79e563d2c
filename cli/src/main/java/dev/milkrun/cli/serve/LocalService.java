package dev.milkrun.cli.serve;

import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.HttpApi;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.store.FileJobStore;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;

/** The whole service in one process: the API behind a web server, a queue of jobs, and a folder that keeps them. */
public final class LocalService implements AutoCloseable {
    /**
     * How to run it.
     *
     * @param threads for each job
     * @param retention how long a finished job is kept
     */
    public record Settings(
            InetSocketAddress address,
            Path data,
            Tokens tokens,
            ApiLimits limits,
            int threads,
            int jobsAtOnce,
            Duration retention) {}

    private final FileJobStore store;
    private final LocalWorkflow workflow;
    private final Housekeeping housekeeping;
    private final WebServer server;
    private final int resumedJobs;

    private LocalService(Settings settings, RegionShelf shelf, FileJobStore store) throws IOException {
        Clock clock = Clock.systemUTC();
        this.store = store;
        this.workflow = new LocalWorkflow(store, shelf, settings.threads(), settings.jobsAtOnce(), clock);
        Jobs jobs = new Jobs(store, workflow, clock);
        this.housekeeping = new Housekeeping(store, jobs, settings.retention(), clock);
        // Resumed before anyone can ask, or a job that has been silent since the crash would be taken for lost.
        this.resumedJobs = housekeeping.resume(workflow);
        HttpApi api = new HttpApi(jobs, settings.tokens(), settings.limits(), clock, shelf);
        this.server = WebServer.start(settings.address(), api);
        housekeeping.sweepHourly();
    }

    public static LocalService start(Settings settings, RegionShelf shelf) throws IOException {
        FileJobStore store = new FileJobStore(settings.data());
        try {
            return new LocalService(settings, shelf, store);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    public String url() {
        return server.url();
    }

    /** How many jobs an earlier run left unfinished. */
    public int resumedJobs() {
        return resumedJobs;
    }

    @Override
    public void close() throws IOException {
        server.close();
        housekeeping.close();
        workflow.close();
        store.close();
    }
}
