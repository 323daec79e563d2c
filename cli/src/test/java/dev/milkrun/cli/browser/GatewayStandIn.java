package dev.milkrun.cli.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.ApiRequest;
import dev.milkrun.jobs.api.ApiResponse;
import dev.milkrun.jobs.api.HttpApi;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.jobs.store.Tagged;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The real API as a browser meets it when deployed: it wants a token, and whatever is large passes through a bucket on
 * another origin.
 */
final class GatewayStandIn implements AutoCloseable {
    static final String TOKEN = "s3cret/+=";

    private static final ApiLimits LIMITS = new ApiLimits(1_000, 30_000, 1_000);

    /** As template.yaml sets it. */
    private static final Map<String, String> BUCKET_CORS = Map.of(
            "Access-Control-Allow-Origin", "*",
            "Access-Control-Allow-Methods", "GET, PUT",
            "Access-Control-Allow-Headers", "*");

    private final List<String> addresses = new CopyOnWriteArrayList<>();
    private final AtomicInteger outages = new AtomicInteger();
    private final Map<String, Map<String, String>> linkHeaders = new ConcurrentHashMap<>();
    private final JobStore store = new Bucket();
    private final LocalWorkflow workflow = new LocalWorkflow(store, Days.monaco(), 1, 1, Clock.systemUTC());
    private final HttpApi api = new HttpApi(
            new Jobs(store, workflow, Clock.systemUTC()),
            Tokens.anyOf(() -> List.of(TOKEN)),
            LIMITS,
            Clock.systemUTC());
    private final HttpServer gateway;
    private final HttpServer bucket;

    GatewayStandIn() throws IOException {
        gateway = listen(this::callApi);
        bucket = listen(this::callBucket);
    }

    String url() {
        return origin(gateway);
    }

    /** The method and address of every request so far. */
    List<String> requests() {
        return addresses;
    }

    /** Answers the next requests for a job's status as a throttled gateway would. */
    void refusePolls(int count) {
        outages.set(count);
    }

    private HttpServer listen(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            addresses.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            handler.handle(exchange);
        });
        server.start();
        return server;
    }

    private void callApi(HttpExchange exchange) throws IOException {
        URI address = exchange.getRequestURI();
        if (address.getPath().contains("/jobs/") && outages.getAndDecrement() > 0) {
            reply(exchange, 429, Map.of(), new byte[0]);
            return;
        }
        Map<String, String> headers = new HashMap<>();
        exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, values.get(0)));
        ApiResponse response = api.handle(new ApiRequest(
                exchange.getRequestMethod(),
                url(),
                address.getRawPath(),
                Objects.requireNonNullElse(address.getRawQuery(), ""),
                headers,
                exchange.getRequestBody().readAllBytes()));
        reply(exchange, response.status(), response.headers(), response.body());
    }

    private void callBucket(HttpExchange exchange) throws IOException {
        String key = exchange.getRequestURI().getPath().substring(1);
        BUCKET_CORS.forEach(exchange.getResponseHeaders()::add);
        if (exchange.getRequestMethod().equals("GET")) {
            reply(exchange, 200, linkHeaders.get(key), store.bytes(key).orElseThrow());
            return;
        }
        if (exchange.getRequestMethod().equals("PUT")) {
            store.write(key, Content.of(exchange.getRequestBody().readAllBytes()));
        }
        reply(exchange, 200, Map.of(), new byte[0]);
    }

    private static void reply(HttpExchange exchange, int status, Map<String, String> headers, byte[] body)
            throws IOException {
        try (exchange) {
            headers.forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static String origin(HttpServer server) {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        gateway.stop(0);
        bucket.stop(0);
        workflow.close();
    }

    /** A store that can give out links. */
    private final class Bucket implements JobStore {
        private final JobStore objects = new MemoryJobStore();

        @Override
        public Optional<URI> link(String key, String contentType, String disposition) {
            linkHeaders.put(key, Map.of("Content-Type", contentType, "Content-Disposition", disposition));
            return uploadLink(key);
        }

        @Override
        public Optional<URI> uploadLink(String key) {
            return Optional.of(URI.create(origin(bucket) + "/" + key));
        }

        @Override
        public Optional<InputStream> open(String key) {
            return objects.open(key);
        }

        @Override
        public void write(String key, Content content) {
            objects.write(key, content);
        }

        @Override
        public boolean create(String key, byte[] bytes) {
            return objects.create(key, bytes);
        }

        @Override
        public Optional<Tagged> read(String key) {
            return objects.read(key);
        }

        @Override
        public boolean swap(String key, String tag, byte[] bytes) {
            return objects.swap(key, tag, bytes);
        }

        @Override
        public List<String> keys(String prefix, String after, int most) {
            return objects.keys(prefix, after, most);
        }
    }
}
