package dev.milkrun.jobs.steps;

import dev.milkrun.esri.result.Result;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Message;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Solution;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.Units;
import dev.milkrun.model.check.Fault;
import dev.milkrun.model.check.PlanChecker;
import dev.milkrun.report.OutputFile;
import dev.milkrun.report.PlanFiles;
import dev.milkrun.solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The last step: schedules the best draft, has it checked, draws it, and publishes the job's files. */
final class RenderStep {
    private static final int FAULTS_SHOWN = 20;

    private final Workbench bench;
    private final Ledger ledger;
    private final Watch watch;
    private final Brief brief;
    private final SearchState search;

    RenderStep(Workbench bench, Ledger ledger, Watch watch) {
        this.bench = bench;
        this.ledger = ledger;
        this.watch = watch;
        this.brief = bench.brief();
        this.search = bench.folder().conclusion();
    }

    /** Empty if the plan was withheld, or the job was cancelled in the meantime. */
    Optional<Solution> run(boolean withExports) {
        watch.announce(Phase.WRITING.at(0));
        return publish(bench.solver().finish(search.drafts()), withExports);
    }

    Optional<Solution> publish(Outcome outcome, boolean withExports) {
        List<Fault> faults =
                PlanChecker.of(brief.problem()).withTravel(bench.travel()).check(outcome.plan());
        bench.dropMatrices();
        if (!faults.isEmpty()) {
            withhold(faults);
            return Optional.empty();
        }
        Solution solution = new Solution(
                brief.problem(),
                outcome.plan(),
                brief.firstLocations(),
                draw(outcome.plan()),
                messages(outcome),
                new Solution.Statistics(search.matrixTime(), search.spent(), search.iterations()));
        List<String> files = Publisher.publish(
                bench.folder(),
                Result.of(solution, brief.output()),
                brief.output().wantsFile(),
                withExports ? exports(solution) : List.of());
        boolean published = ledger.succeed(bench.job(), outcome.plan().succeeded(), solution.messages(), files);
        return published ? Optional.of(solution) : Optional.empty();
    }

    private List<OutputFile> exports(Solution solution) {
        return PlanFiles.of(solution, brief.hasOwnMatrix() ? List.of() : BaseMap.around(solution, bench.region()));
    }

    private void withhold(List<Fault> faults) {
        Stream<Message> details = faults.stream().limit(FAULTS_SHOWN).map(fault -> Message.error(fault.text()));
        ledger.end(
                bench.job(),
                JobStatus.State.FAILED,
                Stream.concat(Stream.of(Failure.UNSOUND_PLAN.message()), details)
                        .toList());
    }

    private List<RouteDrawing> draw(Plan plan) {
        return brief.hasOwnMatrix()
                ? List.of()
                : plan.itineraries().parallelStream().map(this::draw).toList();
    }

    private RouteDrawing draw(Itinerary itinerary) {
        Problem problem = brief.problem();
        TravelMode mode = problem.routes().get(itinerary.route()).travelMode();
        return bench.roads(problem, mode).draw(itinerary, brief.drawing());
    }

    private List<Message> messages(Outcome outcome) {
        List<Message> messages = new ArrayList<>(brief.warnings());
        if (search.lostRestarts() > 0) {
            messages.add(Message.warning("The search lost " + Units.counted(search.lostRestarts(), "restart")
                    + ". The plan keeps every rule, but may cost a little more than it could."));
        }
        messages.addAll(outcome.messages());
        return messages;
    }
}
