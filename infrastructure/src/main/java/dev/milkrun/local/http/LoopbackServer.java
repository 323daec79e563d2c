package dev.milkrun.local.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** An HTTP server that only this machine can reach, with a thread for each request. */
public final class LoopbackServer implements AutoCloseable {
    /** Answers one request. */
    public interface Handler {
        RawResponse handle(RawRequest request) throws IOException, InterruptedException;
    }

    private static final int BACKLOG = 200;
    private static final RawResponse STRANGER = RawResponse.json(403, "{\"message\":\"Only this machine is served.\"}");

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Predicate<InetAddress> welcome;

    /** Port 0 takes a free one. Requests wait until {@link #serve} is called. */
    public LoopbackServer(int port) throws IOException {
        this(InetAddress.getLoopbackAddress(), port, peer -> true);
    }

    /**
     * Serves the containers on a bridge of this machine. Linux takes a packet for the bridge's address from any
     * interface, so listening there does not shut out the rest of the network. The peer's address does.
     */
    public static LoopbackServer onBridge(InterfaceAddress bridge, int port) throws IOException {
        return new LoopbackServer(
                bridge.getAddress(), port, peer -> subnet(peer, bridge).equals(subnet(bridge.getAddress(), bridge)));
    }

    private static BigInteger subnet(InetAddress address, InterfaceAddress bridge) {
        return new BigInteger(1, address.getAddress()).shiftRight(Integer.SIZE - bridge.getNetworkPrefixLength());
    }

    private LoopbackServer(InetAddress address, int port, Predicate<InetAddress> welcome) throws IOException {
        this.welcome = welcome;
        // Without this, each small reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(address, port), BACKLOG);
        server.setExecutor(threads);
    }

    public void serve(Handler handler) {
        server.createContext("/", exchange -> {
            try (exchange) {
                (welcome.test(exchange.getRemoteAddress().getAddress())
                                ? handler.handle(RawRequest.of(exchange))
                                : STRANGER)
                        .send(exchange);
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
