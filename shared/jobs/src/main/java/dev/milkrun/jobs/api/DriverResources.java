package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.jobs.DriverLinks;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.steps.PageFiles;
import dev.milkrun.report.DriverDay;
import dev.milkrun.report.HomePage;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The drivers' links: a dispatcher sends them out, and each opens one route to whoever has it. */
final class DriverResources {
    /**
     * A day's links, as openapi.json describes them.
     *
     * @param jobId the version that they show; null if none are out
     */
    private record Links(@Nullable String jobId, @Nullable String expires, List<RouteLink> links) {}

    private record RouteLink(String route, String url) {}

    private final Jobs jobs;
    private final DriverLinks links;

    DriverResources(Jobs jobs, Clock clock) {
        this.jobs = jobs;
        this.links = new DriverLinks(jobs.store(), clock);
    }

    List<Resource> endpoints() {
        return List.of(
                Resource.of("/jobs/*/links", Resource.Kind.GUARDED, this::list).only("GET"),
                Resource.of("/jobs/*/links", Resource.Kind.GUARDED, this::send).only("POST"),
                Resource.of("/jobs/*/links", Resource.Kind.GUARDED, this::revoke)
                        .only("DELETE"),
                Resource.of("/driver", Resource.Kind.PUBLIC, call -> ApiResponse.file(HomePage.driver()))
                        .only("GET"),
                Resource.of("/driver/route", Resource.Kind.PUBLIC, this::route).only("POST"));
    }

    private ApiResponse list(ApiCall call) {
        return call.reply(
                links.of(find(call).first()).map(sent -> shown(sent, call)).orElse(new Links(null, null, List.of())));
    }

    private ApiResponse send(ApiCall call) {
        FoundJob job = find(call);
        PageFiles.Drivers drivers = PageFiles.drivers(jobs.store(), job.id())
                .filter(found -> job.status().solved())
                .orElseThrow(() -> ApiException.http(409, "Job " + job.id() + " has no plan for drivers."));
        List<String> routes = drivers.days().stream().map(DriverDay::route).toList();
        return call.reply(shown(links.send(job.first(), job.id(), routes, drivers.end()), call));
    }

    private ApiResponse revoke(ApiCall call) {
        links.revoke(find(call).first());
        return new ApiResponse(204, Map.of(), new byte[0]);
    }

    /** The key follows a "#", which a browser keeps to itself, so it reaches no access log. */
    private static Links shown(DriverLinks.Sent sent, ApiCall call) {
        return new Links(
                sent.job().value(),
                sent.expires().toString(),
                sent.links().stream()
                        .map(link -> new RouteLink(link.route(), call.url("/driver#" + link.key())))
                        .toList());
    }

    /** The key is the whole body. A wrong one is refused in the same words as one that has expired. */
    private ApiResponse route(ApiCall call) {
        return call.reply(links.open(new String(call.request().body(), UTF_8).strip())
                .flatMap(this::dayOf)
                .orElseThrow(() -> ApiException.notFound(
                        "This link is wrong or has expired. Ask your dispatcher for a new one.")));
    }

    /** A vehicle that a later version leaves at home has a day with no stops. */
    private Optional<DriverDay> dayOf(DriverLinks.Opened opened) {
        return PageFiles.drivers(jobs.store(), opened.job())
                .map(drivers -> drivers.days().stream()
                        .filter(day -> day.route().equals(opened.route()))
                        .findFirst()
                        .orElse(new DriverDay(opened.route(), "", "", List.of())));
    }

    private FoundJob find(ApiCall call) {
        return FoundJob.heldBy(call.holder(), call.segment(1), jobs);
    }
}
