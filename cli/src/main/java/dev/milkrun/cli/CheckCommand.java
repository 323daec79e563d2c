package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.esri.ClaimedPlan;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import dev.milkrun.model.check.Fault;
import dev.milkrun.model.check.PlanChecker;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Lists every rule of a request that a result breaks.")
final class CheckCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "REQUEST", description = "As for 'solve'.")
    private Path requestFile = Path.of("");

    @Parameters(index = "1", paramLabel = "RESULT", description = "A result.json, from milkrun or any other solver.")
    private Path resultFile = Path.of("");

    @Mixin
    private RequestOptions options = new RequestOptions();

    @Override
    public Integer call() {
        ClaimedPlan claimed = ClaimedPlan.read(options.read(requestFile), resultFile);
        if (!claimed.plan().succeeded()) {
            out().println("The result holds no plan: solve_succeeded is false.");
            return ExitStatus.NO_SOUND_PLAN;
        }
        List<String> faults = faults(claimed);
        faults.forEach(fault -> out().println(Console.printable(fault)));
        out().println(faults.isEmpty() ? "The plan keeps every rule." : Units.counted(faults.size(), "fault") + ".");
        return faults.isEmpty() ? ExitStatus.DONE : ExitStatus.NO_SOUND_PLAN;
    }

    private static List<String> faults(ClaimedPlan claimed) {
        PlanChecker checker = PlanChecker.of(claimed.problem()).forgivingRounding();
        TravelMatrix matrix = claimed.matrix();
        if (matrix != null) {
            checker = checker.withTravel(Travel.given(claimed.problem(), matrix));
        }
        List<Fault> broken = checker.check(claimed.plan(), claimed.totals());
        return Stream.concat(claimed.faults().stream(), broken.stream().map(Fault::text))
                .toList();
    }
}
