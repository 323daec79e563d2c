package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.esri.Reading;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.result.MatrixJson;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.store.AtomicFiles;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.Regions;
import dev.milkrun.roads.Roads;
import dev.milkrun.roads.RowMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "matrix", description = "Writes the times and distances between a request's depots and orders.")
final class MatrixCommand extends Subcommand {
    @Parameters(paramLabel = "REQUEST", description = "As for 'solve'.")
    private Path requestFile = Path.of("");

    @Mixin
    private RequestOptions options = new RequestOptions();

    @Mixin
    private RegionOptions regions = new RegionOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the travel_matrix.")
    private Path file = Path.of("");

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() throws IOException {
        checkFile();
        Console console = console();
        RegionShelf.View map = regions.shelf(console).view();
        Reading reading = options.read(requestFile).interpret(Tool.SOLVE, map, Clock.systemUTC());
        if (reading instanceof Reading.Invalid invalid) {
            throw new InputException(invalid.result().messages());
        }
        Reading.Valid valid = (Reading.Valid) reading;
        valid.warnings().forEach(console::show);
        Problem problem = valid.problem();
        Travel travel = valid.matrix() != null
                ? Travel.given(problem, valid.matrix())
                : measure(problem, map.regions(), console);
        AtomicFiles.write(file, out -> MatrixJson.write(problem, travel, out));
        console.line("Wrote " + file + ", for " + problem.placeCount() + " places.");
        return ExitStatus.DONE;
    }

    private void checkFile() throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException("--out must name a file, and " + file + " is not one.");
        }
        if (Files.exists(file) && Files.exists(requestFile) && Files.isSameFile(file, requestFile)) {
            throw new InputException("Writing to " + file + " would overwrite the request. Choose another --out.");
        }
        OutputFolder.requireWritable(file.resolveSibling(""));
    }

    /** A {@code travel_matrix} has room for one travel mode: the first route's. */
    private Travel measure(Problem problem, Regions installed, Console console) {
        Regions.Choice choice = installed.choose(problem);
        choice.messages().forEach(console::show);
        TravelMode mode = problem.travelModes().get(0);
        if (problem.travelModes().size() > 1) {
            console.show(
                    Message.warning("The routes have several travel modes. This matrix is for the first route's."));
        }
        Roads roads = choice.region().roadsFor(problem, mode);
        roads.messages().forEach(console::show);
        MatrixPoints points = MatrixPoints.directed(problem);
        AtomicInteger done = new AtomicInteger();
        RowMonitor monitor =
                rows -> console.progress("Measuring the roads", 100 * done.addAndGet(rows) / points.size());
        return new Travel(points, Map.of(mode, roads.layer(threads.count(), monitor)));
    }
}
