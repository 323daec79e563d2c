package dev.milkrun.functions;

import dev.milkrun.jobs.api.ApiRequest;
import dev.milkrun.jobs.api.ApiResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The paths that template.yaml routes to the submit function. Esri's paths match in any letter case but API Gateway's
 * do not, so other spellings reach the status function and are sent on from there.
 */
final class SubmitRoutes {
    private static final String WORLD = "/arcgis/rest/services/World/";
    private static final List<String> PATHS = List.of(
            WORLD + "VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem/submitJob",
            WORLD + "VehicleRoutingProblem/GPServer/SolveLastMileDelivery/submitJob",
            WORLD + "VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute",
            "/upload",
            "/edits",
            "/edits/preview");

    /** The one redirect that makes a client repeat its method and body. */
    private static final int TEMPORARY_REDIRECT = 307;

    private SubmitRoutes() {}

    static Optional<ApiResponse> redirect(ApiRequest request) {
        if (request.method().equals("OPTIONS")) {
            return Optional.empty();
        }
        String path = request.rawPath().replaceAll("/+", "/").replaceFirst("/$", "");
        String query = request.rawQuery().isEmpty() ? "" : "?" + request.rawQuery();
        return PATHS.stream()
                .filter(path::equalsIgnoreCase)
                .findFirst()
                .map(spelling -> new ApiResponse(
                        TEMPORARY_REDIRECT,
                        Map.of("Location", spelling + query, "Access-Control-Allow-Origin", "*"),
                        new byte[0]));
    }
}
