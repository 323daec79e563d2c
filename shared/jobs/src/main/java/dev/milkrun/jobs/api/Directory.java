package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.GUARDED;
import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;

import dev.milkrun.esri.Tool;
import dev.milkrun.esri.protocol.Descriptions;
import dev.milkrun.model.StockMode;
import java.util.List;
import java.util.function.Function;

/** The resources by which clients find the services and learn what they take. */
final class Directory {
    private record ServerInfo(double currentVersion, AuthInfo authInfo, long maxRequestBytes) {}

    /** A portal gives its version as text, which Esri's Python package splits at the dot. A server gives a number. */
    private record PortalInfo(String currentVersion, AuthInfo authInfo, long maxRequestBytes) {}

    private record AuthInfo(boolean isTokenBasedSecurity, String tokenServicesUrl) {}

    /** Esri's Python package cannot log in to a portal that has no {@code portalName}. */
    private record Portal(
            String portalName,
            String portalMode,
            double currentVersion,
            boolean isPortal,
            HelperServices helperServices) {}

    private record HelperServices(
            Link asyncVRP,
            Link syncVRP,
            Link asyncFleetRouting,
            Link routingUtilities,
            Link route,
            Link odCostMatrix) {}

    private record Link(String url, String defaultTravelMode) {}

    private Directory() {}

    static List<Resource> endpoints(Tokens tokens, ApiLimits limits) {
        Function<ApiCall, AuthInfo> auth = call -> new AuthInfo(tokens.required(), call.url(Paths.GENERATE_TOKEN));
        Function<ApiCall, ApiResponse> server = call ->
                call.reply(new ServerInfo(Descriptions.ARCGIS_VERSION, auth.apply(call), limits.requestBytes()));
        Function<ApiCall, ApiResponse> portal = call -> call.reply(
                new PortalInfo(String.valueOf(Descriptions.ARCGIS_VERSION), auth.apply(call), limits.requestBytes()));
        return List.of(
                Resource.of("/arcgis/rest/info", PUBLIC, server),
                Resource.of("/sharing/rest/info", PUBLIC, server),
                Resource.of("/sharing/rest", PUBLIC, portal),
                Resource.of("/sharing/rest/portals/self", GUARDED, Directory::portal),
                described(Paths.SOLVE_SERVICE, call -> Descriptions.service(Tool.SOLVE, call.style())),
                described(Paths.SOLVE, call -> Descriptions.task(Tool.SOLVE, call.style())),
                described(Paths.EDIT_SERVICE, call -> Descriptions.service(Tool.EDIT, call.style())),
                described(Paths.EDIT, call -> Descriptions.task(Tool.EDIT, call.style())),
                described(Paths.UTILITIES, call -> Descriptions.utilities(call.style())),
                described(Paths.UTILITIES + "/*", call -> Descriptions.utilityTask(call.segment(1), call.style())),
                described(Paths.UTILITIES + "/GetTravelModes/execute", call -> Descriptions.travelModes(call.style())),
                described(
                        Paths.UTILITIES + "/GetToolInfo/execute",
                        call -> Descriptions.toolInfo(call.parameters().asMap(), call.style())),
                described(Paths.ROUTE + "/retrieveTravelModes", call -> Descriptions.modesOfLayer(call.style())),
                described(Paths.COST_MATRIX + "/retrieveTravelModes", call -> Descriptions.modesOfLayer(call.style())),
                notServed(Paths.ROUTE, "route"),
                notServed(Paths.COST_MATRIX, "origin-destination cost matrix"));
    }

    /** These services are listed only because Esri's packages look up the travel modes there. */
    private static Resource notServed(String layer, String name) {
        return Resource.of(layer.replaceFirst("/NAServer/.*", "/**"), GUARDED, call -> {
            throw ApiException.notFound(
                    "Esri's %s service is not served by milkrun, but for retrieveTravelModes. The tools that are served are at %s."
                            .formatted(name, Paths.SOLVE_SERVICE));
        });
    }

    private static Resource described(String path, Function<ApiCall, byte[]> description) {
        return Resource.of(path, GUARDED, description.andThen(JsonReplies::reply));
    }

    private static ApiResponse portal(ApiCall call) {
        Function<String, Link> link = path -> new Link(call.url(path), StockMode.DRIVING.id());
        HelperServices services = new HelperServices(
                link.apply(Paths.SOLVE),
                link.apply(Paths.EDIT),
                link.apply(Paths.SOLVE_SERVICE),
                link.apply(Paths.UTILITIES),
                link.apply(Paths.ROUTE),
                link.apply(Paths.COST_MATRIX));
        return call.reply(new Portal("milkrun", "singletenant", Descriptions.ARCGIS_VERSION, true, services));
    }
}
