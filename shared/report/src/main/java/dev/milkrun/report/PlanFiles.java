package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.table.CarriedColumns;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Scenery;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** The files that people read a plan from: the report and the exports. */
public final class PlanFiles {
    public static final String REPORT = "report.html";
    /** How each CSV export begins, which tells it from a user's file of the same name. */
    public static final String CSV_START = CsvExport.BYTE_ORDER_MARK + "ObjectID,";

    private static final String STOPS = "stops.csv";
    private static final String ROUTES = "routes.csv";
    private static final String UNASSIGNED = "unassigned.csv";
    private static final String WORKBOOK = "plan.xlsx";
    private static final String GEOJSON = "plan.geojson";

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
        return of(solution, streets, CarriedColumns.NONE);
    }

    /** The same, with the columns of the request that are for people to read. */
    public static List<OutputFile> of(Solution solution, List<Street> streets, CarriedColumns carried) {
        return of(solution, streets, OutputOptions.EVERYTHING.carrying(carried));
    }

    /** The same, with those columns and the rows' ids. The exports have all the geometry, whatever the request asked. */
    public static List<OutputFile> of(Solution solution, List<Street> streets, OutputOptions asked) {
        return of(solution, streets, Scenery.NONE, asked);
    }

    /** The same, with the water and the names of places within {@link #mapBounds}. */
    public static List<OutputFile> of(Solution solution, List<Street> streets, Scenery scenery, OutputOptions asked) {
        Result whole = Result.of(solution, OutputOptions.EVERYTHING.identifying(asked.objectIds()));
        return of(solution, whole, streets, scenery, asked);
    }

    /** The report's data alone, as JSON and with no base map, for a page that shows an edit before it is saved. */
    public static byte[] preview(Solution solution, OutputOptions asked) {
        return report(solution, asked).data(List.of(), Scenery.NONE).getBytes(UTF_8);
    }

    private static HtmlReport report(Solution solution, OutputOptions asked) {
        return new HtmlReport(
                solution,
                DriverRoute.allOf(solution),
                new Details(solution.problem(), asked.carried()),
                asked.lineage().baseline());
    }

    /** The files of a request whose fields are invalid, so that it never became a problem. The report lists why. */
    public static List<OutputFile> of(Result rejection) {
        Problem nothing = new Problem(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                Units.DEFAULT);
        Plan none = new Plan(false, List.of(), List.of(), List.of());
        Solution failed =
                new Solution(nothing, none, List.of(), List.of(), rejection.messages(), rejection.statistics());
        return of(failed, rejection, List.of(), Scenery.NONE, OutputOptions.EVERYTHING);
    }

    private static List<OutputFile> of(
            Solution solution, Result plain, List<Street> streets, Scenery scenery, OutputOptions asked) {
        HtmlReport report = report(solution, asked);
        List<DriverRoute> tours = report.tours();
        Details details = report.details();
        Result result = details.addTo(plain, solution.plan(), tours);
        List<OutputFile> files = new ArrayList<>(List.of(
                new OutputFile(REPORT, () -> report.write(streets, scenery)),
                new OutputFile(STOPS, () -> CsvExport.write(result.stops())),
                new OutputFile(ROUTES, () -> CsvExport.write(result.routes())),
                new OutputFile(UNASSIGNED, () -> CsvExport.write(result.unassigned())),
                new OutputFile(WORKBOOK, () -> WorkbookExport.write(result)),
                new OutputFile(GEOJSON, () -> GeoJsonExport.write(result))));
        for (DriverRoute tour : tours) {
            if (!tour.points().isEmpty()) {
                files.add(new OutputFile(GpxExport.fileName(tour), () -> GpxExport.write(tour, details)));
            }
        }
        return List.copyOf(files);
    }

    /** Whether some plan could have a file of this name. */
    public static boolean isPlanFile(String name) {
        return List.of(REPORT, STOPS, ROUTES, UNASSIGNED, WORKBOOK, GEOJSON).contains(name)
                || GpxExport.FILE_NAME.matcher(name).matches();
    }
}
