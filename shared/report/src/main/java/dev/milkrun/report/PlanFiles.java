package dev.milkrun.report;

import dev.milkrun.model.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** The files that people read a plan from: the report and the exports. */
public final class PlanFiles {
    private PlanFiles() {}

    /** The box, in degrees, whose streets the report's map wants. Empty when there is nothing to put on a map. */
    public static Optional<Envelope> mapBounds(Solution solution) {
        return MapBounds.withSurroundings(solution);
    }

    /**
     * The files of a solved or a failed plan.
     *
     * @param streets those within {@link #mapBounds}; none gives a map with a plain background
     */
    public static List<OutputFile> of(Solution solution, List<Street> streets) {
        List<OutputFile> files = new ArrayList<>();
        for (Tour tour : Tour.allOf(solution)) {
            if (!tour.points().isEmpty()) {
                files.add(new OutputFile(GpxExport.fileName(tour), () -> GpxExport.write(tour)));
            }
        }
        return List.copyOf(files);
    }

    /** Whether a file is named as a route's GPX file is. A later plan may not overwrite it, as it does the others. */
    public static boolean isRouteFile(String name) {
        return GpxExport.FILE_NAME.matcher(name).matches();
    }
}
