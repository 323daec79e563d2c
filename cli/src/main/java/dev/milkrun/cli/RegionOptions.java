package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.graphbuild.Monaco;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Which roads a command plans on. */
final class RegionOptions {
    @Option(
            names = "--graph",
            paramLabel = "DIR",
            description = "A region made by 'milkrun graph'. Repeat it for several. Default: Monaco.")
    private List<Path> folders = List.of();

    /** A wrong folder is refused here and now. Monaco is built only when something needs it. */
    RegionShelf shelf(Console console) {
        folders.forEach(folder -> Region.open(folder).close());
        return new RegionShelf(() -> folders.isEmpty() ? List.of(Monaco.region(cache(), console::line)) : folders);
    }

    /** The launcher names the folder. Without it, as under plain {@code java -jar}, it is in the user's home. */
    private static Path cache() {
        String named = System.getProperty("milkrun.cache");
        return named != null ? Path.of(named) : Path.of(System.getProperty("user.home"), ".cache", "milkrun");
    }
}
