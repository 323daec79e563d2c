package dev.milkrun.graphbuild;

import dev.milkrun.model.PastTrip;
import java.nio.file.Path;
import java.util.List;

/**
 * What goes into a region beside its streets.
 *
 * @param walking whether it gets a network for travel modes that walk
 * @param trips to learn its driving times from; with none it gets the stock times
 * @param addressFiles OpenAddresses files, whose houses are added to the map's own
 */
public record BuildOptions(boolean walking, List<PastTrip> trips, List<Path> addressFiles) {
    public static final BuildOptions DEFAULT = new BuildOptions(true, List.of(), List.of());
}
