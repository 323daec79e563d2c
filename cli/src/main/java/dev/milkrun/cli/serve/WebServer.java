package dev.milkrun.cli.serve;

import dev.milkrun.jobs.api.HttpApi;
import dev.milkrun.model.InputException;
import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.InetSocketAddress;
import java.util.Map;

/** Micronaut's HTTP server, with the API as its only content. */
final class WebServer implements AutoCloseable {
    /** A whole request can come in the query of a GET. */
    private static final int LONGEST_URL_BYTES = 1 << 20;

    /** Each may hold a request's body, or wait on the synchronous tool. More requests than this wait their turn. */
    private static final int REQUESTS_AT_ONCE = 32;

    private final ApplicationContext context;
    private final String url;

    private WebServer(ApplicationContext context, String host, int port) {
        this.context = context;
        this.url = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    static WebServer start(InetSocketAddress address, HttpApi api) {
        String host = address.getAddress().getHostAddress();
        ApplicationContext context = ApplicationContext.builder()
                .deduceEnvironment(false)
                // Neither a variable nor a stray file may move the server off the address that was checked.
                .enableDefaultPropertySources(false)
                .banner(false)
                .singletons(api)
                .properties(properties(host, address.getPort()))
                .start();
        try {
            return new WebServer(
                    context, host, context.getBean(EmbeddedServer.class).start().getPort());
        } catch (ServerStartupException refused) {
            context.close();
            throw new InputException("Cannot listen on %s port %d. Is it in use? Choose another with --port."
                    .formatted(host, address.getPort()));
        }
    }

    private static Map<String, Object> properties(String host, int port) {
        return Map.of(
                "micronaut.server.host",
                host,
                "micronaut.server.port",
                port,
                "micronaut.server.netty.max-initial-line-length",
                LONGEST_URL_BYTES,
                // Esri's samples put JSON in a URL with its braces unescaped.
                "micronaut.server.escape-html-url",
                true,
                // The API does these three itself, the same way on Lambda.
                "micronaut.server.max-request-size",
                Long.MAX_VALUE,
                "micronaut.server.netty.compression-threshold",
                -1,
                "micronaut.server.cors.localhost-pass-through",
                true,
                "micronaut.executors." + ApiFilter.EXECUTOR + ".type",
                "fixed",
                "micronaut.executors." + ApiFilter.EXECUTOR + ".n-threads",
                REQUESTS_AT_ONCE);
    }

    String url() {
        return url;
    }

    @Override
    public void close() {
        context.close();
    }
}
