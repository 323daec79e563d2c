package dev.milkrun.esri;

import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.PlanReader;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.TravelMatrix;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a result says, in terms of a request, for the checker to judge.
 *
 * @param matrix the request's own, if it has one
 * @param totals by route index. A result has no fixed cost, so that is what its total cost leaves over
 * @param faults what cannot even be put in those terms, such as a stop that the request does not have
 */
public record ClaimedPlan(
        Problem problem,
        @Nullable TravelMatrix matrix,
        Plan plan,
        Map<Integer, RouteTotals> totals,
        List<String> faults) {

    /** Throws {@link InputException} if the request is invalid or the file is no result. */
    public static ClaimedPlan read(Request request, Path resultFile) {
        Result result =
                ResultJson.read(resultFile, Set.of(Output.OUT_STOPS, Output.OUT_UNASSIGNED_STOPS, Output.OUT_ROUTES));
        // The result says how far its day had got, and is checked without the plan that it replaced.
        Request unbegun = request.at(null);
        Reading reading = unbegun.interpret(Tool.SOLVE, new ResultLocality(result));
        if (reading instanceof Reading.Invalid) {
            // Pins with no route are valid beside an earlier plan, and the result may have been planned from one.
            reading = unbegun.startingFrom(result).interpret(Tool.SOLVE, new ResultLocality(result));
        }
        if (!(reading instanceof Reading.Valid valid)) {
            throw new InputException(((Reading.Invalid) reading).result().messages());
        }
        Instant now = result.options().lineage().now();
        Problem problem = now == null ? valid.problem() : valid.problem().with(Replanning.at(now));
        PlanReader reader = new PlanReader(problem, result);
        Plan plan = reader.plan();
        return new ClaimedPlan(problem, valid.matrix(), plan, reader.totals(), reader.faults());
    }
}
