package dev.milkrun.jobs.api;

import dev.milkrun.esri.Tool;
import dev.milkrun.esri.lastmile.LastMileRequest;
import java.util.regex.Pattern;

/** Where Esri's services have their resources. */
final class Paths {
    private static final String WORLD = "/arcgis/rest/services/World";

    static final String SOLVE_SERVICE = WORLD + "/VehicleRoutingProblem/GPServer";
    static final String SOLVE = SOLVE_SERVICE + "/" + Tool.SOLVE.taskName();
    static final String EDIT_SERVICE = WORLD + "/VehicleRoutingProblemSync/GPServer";
    static final String EDIT = EDIT_SERVICE + "/" + Tool.EDIT.taskName();
    static final String UTILITIES = WORLD + "/Utilities/GPServer";
    static final String JOBS = SOLVE + "/jobs/";

    static final String LAST_MILE = SOLVE_SERVICE + "/" + LastMileRequest.TASK_NAME;
    static final String ROUTE = WORLD + "/Route/NAServer/Route_World";
    static final String COST_MATRIX = WORLD + "/OriginDestinationCostMatrix/NAServer/OriginDestinationCostMatrix_World";
    static final String GENERATE_TOKEN = "/sharing/rest/generateToken";

    private static final Pattern ESRI = Pattern.compile("(?i)/+(arcgis|sharing)(/.*)?");

    private Paths() {}

    /** Whether a path is one of Esri's, and not one of milkrun's own. */
    static boolean isEsri(String path) {
        return ESRI.matcher(path).matches();
    }
}
