package dev.milkrun.jobs.api;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.LogContext;
import dev.milkrun.jobs.queue.QueueFullException;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.model.InputException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Esri's protocol, milkrun's own routes and the page, as a function from a request to a response. Thread-safe. */
public final class HttpApi {
    private static final Logger LOG = LoggerFactory.getLogger(HttpApi.class);
    private static final Pattern SPARE_SLASH = Pattern.compile("/(?=/|$)");

    /** Any origin may call, because access rests on tokens and never on cookies. */
    private static final Map<String, String> ON_EVERY_REPLY = Map.of(
            "Access-Control-Allow-Origin", "*",
            "Cache-Control", "no-store",
            "Referrer-Policy", "no-referrer",
            "X-Content-Type-Options", "nosniff");

    private static final Map<String, String> PREFLIGHT = Map.of(
            "Access-Control-Allow-Methods", "GET, POST, DELETE, OPTIONS",
            "Access-Control-Allow-Headers", "Authorization, Content-Type, X-Esri-Authorization, X-Requested-With",
            "Access-Control-Max-Age", "86400");

    private final List<Resource> endpoints;
    private final Authenticator authenticator;
    private final long requestBytes;
    private final RateLimit submissions;
    private final Delivery delivery;

    /** For a process that cannot read the regions. Its template workbook has a day in Monaco. */
    public HttpApi(Jobs jobs, Tokens tokens, ApiLimits limits, Clock clock) {
        this(jobs, tokens, limits, clock, RegionShelf.empty());
    }

    public HttpApi(Jobs jobs, Tokens tokens, ApiLimits limits, Clock clock, RegionShelf shelf) {
        this.authenticator = new Authenticator(tokens, clock);
        this.endpoints = Stream.of(
                        new SignInResources(authenticator).endpoints(),
                        new PlainResources(jobs).endpoints(),
                        new JobResources(jobs).endpoints(),
                        new LastMileResources(jobs).endpoints(),
                        new PageResources(jobs, shelf).endpoints(),
                        new EditResources(jobs).endpoints(),
                        new DriverResources(jobs, clock).endpoints(),
                        Directory.endpoints(tokens, limits))
                .flatMap(List::stream)
                .toList();
        this.requestBytes = limits.requestBytes();
        this.submissions = new RateLimit(limits.submitsPerMinute(), clock);
        this.delivery = new Delivery(jobs.store(), limits.inlineBytes());
    }

    /** Never throws: every failure becomes Esri's error envelope. */
    public ApiResponse handle(ApiRequest request) {
        return answer(request).with(ON_EVERY_REPLY);
    }

    List<Resource> resources() {
        return endpoints;
    }

    /** The largest body that it takes. */
    public long requestBytes() {
        return requestBytes;
    }

    /** The refusal of a body over the limit, for a server that can tell before it has read one. */
    public ApiResponse tooLarge() {
        String text = "The request is over the limit of %.0f MB. Upload it as a zip, or solve it on the command line.";
        return ApiException.http(413, text.formatted(requestBytes / (double) (1 << 20)))
                .response()
                .with(ON_EVERY_REPLY);
    }

    private ApiResponse answer(ApiRequest request) {
        if (request.method().equals("OPTIONS")) {
            return new ApiResponse(204, PREFLIGHT, new byte[0]);
        }
        if (request.body().length > requestBytes) {
            return tooLarge();
        }
        try {
            return delivery.of(request, route(request));
        } catch (RuntimeException | OutOfMemoryError thrown) {
            ApiException refusal = refusalFor(request, thrown);
            return Paths.isEsri(request.rawPath()) ? refusal.response() : refusal.plainResponse();
        }
    }

    private static ApiException refusalFor(ApiRequest request, Throwable thrown) {
        if (thrown instanceof ApiException refusal) {
            return refusal;
        }
        if (thrown instanceof QueueFullException full) {
            return ApiException.http(429, String.valueOf(full.getMessage()));
        }
        if (thrown instanceof InputException unusable) {
            return ApiException.failed(400, unusable.messages());
        }
        if (thrown instanceof StoredFormatException unreadable) {
            return ApiException.internal(String.valueOf(unreadable.getMessage()));
        }
        LOG.error("Could not answer {}", request, thrown);
        return ApiException.internal(
                Failure.of(thrown) == Failure.DISK_FULL
                        ? Failure.DISK_FULL.message().text()
                        : "The service failed to answer. Its log has the cause; try again.");
    }

    private ApiResponse route(ApiRequest request) {
        String path = SPARE_SLASH.matcher(request.rawPath()).replaceAll("");
        Set<String> allowed = new TreeSet<>();
        for (Resource endpoint : endpoints) {
            Matcher match = endpoint.path().matcher(path);
            if (match.matches()) {
                if (endpoint.answers(request.method())) {
                    return call(endpoint, request, match);
                }
                allowed.addAll(endpoint.methods());
            }
        }
        if (!allowed.isEmpty()) {
            return ApiException.http(405, "Use " + String.join(" or ", allowed) + ".")
                    .response()
                    .with("Allow", String.join(", ", allowed));
        }
        throw ApiException.notFound("There is no such service or task. Esri's tool is at " + Paths.SOLVE
                + ", and /openapi.json describes milkrun's own routes.");
    }

    private ApiResponse call(Resource endpoint, ApiRequest request, MatchResult path) {
        Resource.Kind kind = endpoint.kind();
        FormParameters parameters =
                kind == Resource.Kind.UPLOAD ? FormParameters.ofQuery(request) : FormParameters.ofQueryAndForm(request);
        String holder = kind == Resource.Kind.PUBLIC ? "" : authenticator.holderOf(request, parameters);
        LogContext.holder(holder);
        if (kind == Resource.Kind.SUBMISSION || kind == Resource.Kind.UPLOAD) {
            submissions.take();
        }
        return endpoint.handler().apply(new ApiCall(request, path, parameters, holder));
    }
}
