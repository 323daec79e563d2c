package dev.milkrun.cli;

import dev.milkrun.esri.TripSheet;
import dev.milkrun.graphbuild.BuildOptions;
import dev.milkrun.graphbuild.RegionBuilder;
import dev.milkrun.roads.RegionManifest;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "graph", description = "Builds a region from OpenStreetMap data.")
final class GraphCommand extends Subcommand {
    @Parameters(paramLabel = "OSM", description = "An .osm.pbf, .osm or .osm.gz file, or the URL of one.")
    private String source = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The region's folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "REGION",
            description = "Its name, as analysis_region gives it. Default: the file's.")
    private @Nullable String name;

    @Option(
            names = "--addresses",
            paramLabel = "FILE",
            description =
                    "An OpenAddresses file (CSV or GeoJSON) with houses that the map lacks. Repeat it for several.")
    private List<Path> addressFiles = List.of();

    @Option(
            names = "--trips",
            paramLabel = "FILE",
            description =
                    "A sheet of your fleet's past trips to learn driving times from, with the columns start_utc, from_lon, from_lat, to_lon, to_lat and seconds.")
    private @Nullable Path trips;

    @Option(
            names = "--no-walking",
            description = "Leave out the paths for travel modes that walk, which makes the region a third smaller.")
    private boolean noWalking;

    @Override
    public Integer call() {
        OutputFolder.requireWritable(folder);
        BuildOptions options = new BuildOptions(
                !noWalking, trips == null ? List.of() : TripSheet.read(trips, console()::line), addressFiles);
        RegionManifest region = RegionBuilder.build(source, folder, name, options, console()::line);
        out().printf("Built %s, version %s, in %s.%n", region.name(), region.version(), folder);
        return ExitStatus.DONE;
    }
}
