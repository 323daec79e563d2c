package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.esri.result.LocatedList;
import dev.milkrun.jobs.store.AtomicFiles;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import dev.milkrun.report.LocatedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "locate", description = "Looks up a sheet's addresses, and writes its rows back with coordinates.")
final class LocateCommand extends Subcommand {
    @Parameters(paramLabel = "SHEET", description = "A list of stops, or any request that 'solve' takes.")
    private Path sheet = Path.of("");

    @Mixin
    private RegionOptions regions = new RegionOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE.csv", description = "Where to write the rows.")
    private Path file = Path.of("");

    @Mixin
    private RequestOptions reading = new RequestOptions();

    @Override
    public Integer call() throws IOException {
        checkFile();
        Console console = console();
        LocatedList list = reading.read(sheet).locate(regions.shelf(console).view());
        list.messages().forEach(console::show);
        byte[] rows = LocatedFiles.sheet(list).content().get();
        AtomicFiles.write(file, out -> out.write(rows));
        console.line(
                "Wrote %s, with %s.".formatted(file, Units.counted(list.orders().size(), "row")));
        return ExitStatus.DONE;
    }

    private void checkFile() throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException("--out must name a file, and " + file + " is not one.");
        }
        if (file.toString().matches("(?i).*\\.(xlsx?|ods)")) {
            throw new InputException("locate writes CSV, so --out cannot be " + file + ". End it in .csv.");
        }
        boolean inputExists = Files.exists(file) && Files.exists(sheet);
        if (inputExists
                && (Files.isSameFile(file, sheet)
                        || Files.isSameFile(file.toAbsolutePath().getParent(), sheet))) {
            throw new InputException("Writing to " + file + " would overwrite the input. Choose another --out.");
        }
        OutputFolder.requireWritable(file.resolveSibling(""));
    }
}
