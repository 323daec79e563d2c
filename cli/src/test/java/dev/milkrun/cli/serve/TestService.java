package dev.milkrun.cli.serve;

import dev.milkrun.graphbuild.Monaco;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.steps.RegionShelf;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Starts the service on loopback, with Monaco. */
public final class TestService {
    public static final String SOLVE =
            "/arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem";

    private TestService() {}

    /** Port 0 takes any that is free. */
    public static LocalService start(Path data, int port, Tokens tokens, ApiLimits limits) throws IOException {
        Path cache = Path.of(System.getProperty("milkrun.cache"));
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
        return LocalService.start(
                new LocalService.Settings(address, data, tokens, limits, 1, 2, Duration.ofDays(1)),
                new RegionShelf(() -> List.of(Monaco.region(cache, stage -> {}))));
    }
}
