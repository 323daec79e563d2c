package dev.milkrun.esri.result;

import dev.milkrun.model.Message;
import dev.milkrun.model.Solution;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;

/** A finished job in Esri's terms: four tables, whether the solve succeeded, and what there is to say. */
public record Result(
        boolean succeeded,
        ResultTable unassigned,
        ResultTable stops,
        ResultTable routes,
        ResultTable directions,
        List<Message> messages,
        Solution.Statistics statistics,
        OutputOptions options) {
    static final Solution.Statistics NO_SEARCH = new Solution.Statistics(Duration.ZERO, Duration.ZERO, 0);

    public static Result of(Solution solution, OutputOptions options) {
        return new Result(
                solution.plan().succeeded(),
                options.objectIds().applyTo(UnassignedTable.of(solution, options)),
                options.objectIds().applyTo(StopTable.of(solution, options)),
                RouteTable.of(solution, options),
                DirectionTable.of(solution),
                solution.messages(),
                solution.statistics(),
                options);
    }

    /** With all the geometry there is, for exports. */
    public static Result of(Solution solution) {
        return of(solution, OutputOptions.EVERYTHING);
    }

    /** The result of a request with invalid field values. */
    public static Result rejecting(
            List<InvalidStop> stops, List<String> routeNames, List<Message> messages, OutputOptions options) {
        return new Result(
                false,
                options.objectIds().applyTo(UnassignedTable.of(stops)),
                Output.OUT_STOPS.emptyTable(),
                RouteTable.unused(routeNames),
                Output.OUT_DIRECTIONS.emptyTable(),
                messages,
                NO_SEARCH,
                options);
    }

    /** Only for an output that {@linkplain Output#isTable() is a table}. */
    public ResultTable table(Output output) {
        return switch (output) {
            case OUT_UNASSIGNED_STOPS -> unassigned;
            case OUT_STOPS -> stops;
            case OUT_ROUTES -> routes;
            case OUT_DIRECTIONS -> directions;
            default -> output.emptyTable();
        };
    }

    /** Writes {@code result.json}. Its tables are inline whatever the output format, so that it can be read back. */
    public void writeTo(OutputStream out) throws IOException {
        ResultJson.write(this, out);
    }
}
