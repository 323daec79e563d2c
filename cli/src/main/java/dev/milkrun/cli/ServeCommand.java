package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.cli.serve.LocalService;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import dev.milkrun.roads.Region;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves Esri's protocol, and a page for planning from a spreadsheet.")
final class ServeCommand extends Subcommand {
    @Mixin
    private RegionOptions regions = new RegionOptions();

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on. Beyond loopback it needs a token. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "Where jobs are kept. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of("milkrun-jobs");

    @Option(
            names = "--token",
            paramLabel = "T",
            description = "The token that clients must send. Repeat it to give each client its own. "
                    + "MILKRUN_TOKEN keeps tokens out of the process list; put spaces between them.")
    private List<String> given = new ArrayList<>();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(names = "--jobs", paramLabel = "N", description = "How many jobs run at once. Default: ${DEFAULT-VALUE}.")
    private int jobsAtOnce = 2;

    @Option(
            names = "--keep-days",
            paramLabel = "N",
            description = "How long finished jobs stay. Default: ${DEFAULT-VALUE}.")
    private int keepDays = 30;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Console console = console();
        LocalService.Settings settings = settings();
        RegionShelf shelf = regions.shelf(console);
        List<String> names =
                shelf.view().regions().all().stream().map(Region::name).toList();
        try (LocalService service = LocalService.start(settings, shelf)) {
            console.line("Regions: " + String.join(", ", names) + ". Jobs are kept in " + data + ".");
            if (service.resumedJobs() > 0) {
                console.line("Going on with " + Units.counted(service.resumedJobs(), "unfinished job") + ".");
            }
            out().println("Listening on " + service.url());
            out().flush();
            // Every stored object is whole at all times, so the process may end at any moment with no farewell.
            new CountDownLatch(1).await();
        }
        return ExitStatus.DONE;
    }

    private LocalService.Settings settings() {
        if (port < 0 || port > 65_535) {
            throw new InputException("--port must be from 0 to 65535, not " + port + ".");
        }
        if (jobsAtOnce < 1 || keepDays < 1) {
            throw new InputException((jobsAtOnce < 1 ? "--jobs" : "--keep-days") + " must be at least 1.");
        }
        OutputFolder.requireWritable(data);
        InetAddress address = address();
        return new LocalService.Settings(
                new InetSocketAddress(address, port),
                data,
                tokens(address),
                ApiLimits.LOCAL,
                threads.count(),
                jobsAtOnce,
                Duration.ofDays(keepDays));
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new InputException("--host " + host + " is not an address or a known name.");
        }
    }

    private Tokens tokens(InetAddress address) {
        String variable = System.getenv("MILKRUN_TOKEN");
        List<String> tokens = given.isEmpty() && variable != null ? List.of(variable.split(" +", -1)) : given;
        if (tokens.isEmpty()) {
            if (!address.isLoopbackAddress()) {
                throw new InputException("Other machines could reach " + host
                        + ", so a token is needed. Give --token, or set MILKRUN_TOKEN.");
            }
            return Tokens.notRequired();
        }
        if (!tokens.stream().allMatch(token -> token.matches("[!-~]+"))) {
            throw new InputException("The token must not be empty, and must be printable ASCII with no spaces.");
        }
        return Tokens.anyOf(() -> tokens);
    }
}
