package dev.milkrun.local.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP server that only this machine can reach, with a thread for each request. */
public final class LoopbackServer implements AutoCloseable {
    /** Answers one request. */
    public interface Handler {
        Response handle(Request request) throws IOException, InterruptedException;
    }

    private static final int BACKLOG = 200;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    /** Port 0 takes a free one. Requests wait until {@link #serve} is called. */
    public LoopbackServer(int port) throws IOException {
        // Without this, each small reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), BACKLOG);
        server.setExecutor(threads);
    }

    public void serve(Handler handler) {
        server.createContext("/", exchange -> {
            try (exchange) {
                handler.handle(Request.of(exchange)).send(exchange);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
