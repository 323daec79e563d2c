package dev.milkrun.jobs.api;

import static dev.milkrun.jobs.api.Resource.Kind.GUARDED;
import static dev.milkrun.jobs.api.Resource.Kind.PUBLIC;

import dev.milkrun.esri.Tool;
import dev.milkrun.esri.protocol.Descriptions;
import java.util.List;
import java.util.function.Function;

/** The resources by which clients find the services and learn what they take. */
final class Directory {
    private record ServerInfo(double currentVersion, AuthInfo authInfo, long maxRequestBytes) {}

    private record AuthInfo(boolean isTokenBasedSecurity) {}

    /** Esri's Python package cannot log in to a portal that has no {@code portalName}. */
    private record Portal(String portalName, double currentVersion, boolean isPortal, HelperServices helperServices) {}

    private record HelperServices(Link asyncVRP, Link syncVRP, Link routingUtilities) {}

    private record Link(String url) {}

    private Directory() {}

    static List<Resource> endpoints(Tokens tokens, ApiLimits limits) {
        ServerInfo info =
                new ServerInfo(Descriptions.ARCGIS_VERSION, new AuthInfo(tokens.required()), limits.requestBytes());
        return List.of(
                Resource.of("/arcgis/rest/info", PUBLIC, call -> call.reply(info)),
                Resource.of("/sharing/rest/info", PUBLIC, call -> call.reply(info)),
                Resource.of("/sharing/rest", PUBLIC, call -> call.reply(info)),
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
                        call -> Descriptions.toolInfo(call.parameters().asMap(), call.style())));
    }

    private static Resource described(String path, Function<ApiCall, byte[]> description) {
        return Resource.of(path, GUARDED, description.andThen(JsonReplies::reply));
    }

    private static ApiResponse portal(ApiCall call) {
        HelperServices services = new HelperServices(
                new Link(call.url(Paths.SOLVE)), new Link(call.url(Paths.EDIT)), new Link(call.url(Paths.UTILITIES)));
        return call.reply(new Portal("milkrun", Descriptions.ARCGIS_VERSION, true, services));
    }
}
