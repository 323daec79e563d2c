package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.cli.console.ProgressFeed;
import dev.milkrun.cli.console.SchedulePrinter;
import dev.milkrun.esri.Request;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.steps.Capacity;
import dev.milkrun.jobs.steps.Steps;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Plans a request, prints each vehicle's schedule, and writes the result, a report and exports.",
        footer = "%nCtrl-C during the search writes the best plan so far.")
final class SolveCommand extends Subcommand {
    @Parameters(
            paramLabel = "REQUEST",
            description = "A list of stops, a workbook, a folder or zip of CSV files, or a JSON request.")
    private Path requestFile = Path.of("");

    @Mixin
    private RequestOptions options = new RequestOptions();

    @Mixin
    private RegionOptions regions = new RegionOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("milkrun-plan");

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            description = "Seconds to search for. Default: by the problem's size, until it stalls.")
    private @Nullable Double timeLimit;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search.")
    private @Nullable Long seed;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Stops each thread after N moves, so that a run can be repeated exactly.")
    private @Nullable Long iterations;

    @Option(names = "--from", paramLabel = "RESULT", description = "Starts from the plan in an earlier result.json.")
    private @Nullable Path earlierResult;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "With --from: replans a day that has been driven up to this time, such as 11:00.")
    private @Nullable String now;

    @Override
    public Integer call() {
        Console console = console();
        return Interruption.around(console, enough -> {
            try {
                return solve(console, enough);
            } catch (IOException | RuntimeException | Error fault) {
                return ErrorHandler.explain(fault, console);
            } finally {
                out().flush();
            }
        });
    }

    private int solve(Console console, BooleanSupplier enough) throws IOException {
        checkLimits();
        OutputFolder folder = OutputFolder.at(out, requestFile);
        Clock clock = Clock.systemUTC();
        JobStore store = new MemoryJobStore();
        Ledger ledger = new Ledger(store, clock);
        Steps steps = new Steps(store, regions.shelf(console), Capacity.inProcess(threads.count()), clock);
        JobId job = JobId.random();
        ledger.open(job, Submission.of(requestFile.toString()));

        Optional<Solution> solution;
        try (ProgressFeed unused = new ProgressFeed(() -> ledger.status(job).orElseThrow(), console)) {
            solution = steps.run(job, this::request, enough);
        }
        JobStatus status = ledger.status(job).orElseThrow();
        if (status.state() != JobStatus.State.SUCCEEDED) {
            return failed(status, console);
        }
        folder.write(status.files(), name -> store.bytes(job.fileKey(name)).orElseThrow());
        solution.ifPresent(solved -> new SchedulePrinter(solved, out()).print());
        out().flush();
        console.line(folder.summary(status.files()));
        return status.solved() ? ExitStatus.DONE : ExitStatus.NO_SOUND_PLAN;
    }

    private void checkLimits() {
        if (timeLimit != null && !(timeLimit > 0 && Double.isFinite(timeLimit))) {
            throw new InputException("--time-limit must be a number of seconds above 0.");
        }
        if (iterations != null && iterations < 1) {
            throw new InputException("--iterations must be at least 1.");
        }
    }

    private Request request() {
        Request request = options.read(requestFile).withSearch(timeLimit, seed, iterations);
        request = now == null ? request : request.at(now);
        return earlierResult == null ? request : request.startingFrom(earlierResult);
    }

    private static int failed(JobStatus status, Console console) {
        if (status.messages().contains(Failure.OUT_OF_MEMORY.message())) {
            console.line(ErrorHandler.MORE_MEMORY);
        }
        return Failure.explains(status) ? ExitStatus.OUR_FAULT : ExitStatus.UNUSABLE_INPUT;
    }
}
