import dev.milkrun.esri.Reading;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.model.Problem;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Regions;
import dev.milkrun.roads.Roads;
import dev.milkrun.roads.RowMonitor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.DoubleStream;

/** Times a request's sweeps in a warm Java, on one thread and on every core. Arguments: REQUEST REGION. */
final class MatrixSweeps {
    private static final int WARM_UPS = 10;
    private static final int ROUNDS = 11;

    public static void main(String[] arguments) throws IOException {
        Region region = Region.open(Path.of(arguments[1]));
        Regions regions = Regions.of(List.of(region));
        Reading reading = Request.read(Path.of(arguments[0]))
                .interpret(Tool.SOLVE, (name, points) -> points.stream().map(regions::zoneAt).toList(), Clock.systemUTC());
        Problem problem = ((Reading.Valid) reading).problem();
        Roads roads = region.roadsFor(problem, problem.travelModes().get(0));
        int cores = Runtime.getRuntime().availableProcessors();
        double one = medianSeconds(roads, 1);
        double all = medianSeconds(roads, cores);
        System.out.printf("warm sweeps: %.3f s on 1 thread, %.3f s on %d, %.2f times as fast%n", one, all, cores, one / all);
    }

    private static double medianSeconds(Roads roads, int threads) {
        return DoubleStream.generate(() -> seconds(roads, threads))
                .limit(WARM_UPS + ROUNDS)
                .skip(WARM_UPS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static double seconds(Roads roads, int threads) {
        long began = System.nanoTime();
        roads.layer(threads, RowMonitor.NONE);
        return (System.nanoTime() - began) / 1e9;
    }
}
