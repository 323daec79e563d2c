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
import dev.milkrun.model.Units;
import dev.milkrun.model.check.Fault;
import dev.milkrun.model.check.PlanChecker;
import dev.milkrun.report.OutputFile;
import dev.milkrun.report.PlanFiles;
import dev.milkrun.roads.Roads;
import dev.milkrun.solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The last step: schedules the best draft, has it checked, draws it, and publishes the job's files. */
final class RenderStep {
    private static final int FAULTS_SHOWN = 20;

    private final JobContext context;
    private final Ledger ledger;
    private final StatusReporter watch;
    private final PreparedRequest request;
    private final SearchState search;

    RenderStep(JobContext context, Ledger ledger, StatusReporter watch) {
        this.context = context;
        this.ledger = ledger;
        this.watch = watch;
        this.request = context.request();
        this.search = context.folder().conclusion();
    }

    /** Empty if the plan was withheld, or the job was cancelled in the meantime. */
    Optional<Solution> run(boolean withExports) {
        watch.announce(Phase.WRITING.at(0));
        return publish(context.solver().finish(search.drafts()), withExports);
    }

    Optional<Solution> publish(Outcome outcome, boolean withExports) {
        List<Fault> faults =
                PlanChecker.of(request.problem()).withTravel(context.travel()).check(outcome.plan());
        context.dropMatrices();
        // A vehicle that is running late may have to break a limit to finish its day. That is said, and is no fault of
        // ours.
        boolean begun = request.problem().replanning().now() != null;
        if (faults.stream().anyMatch(fault -> !begun || fault.constraint() == null)) {
            withhold(faults);
            return Optional.empty();
        }
        Solution solution = new Solution(
                request.problem(),
                outcome.plan(),
                request.firstLocations(),
                draw(outcome.plan()),
                messages(outcome, faults),
                new Solution.Statistics(search.matrixTime(), search.spent(), search.iterations()));
        List<String> files = ResultFiles.publish(
                context.folder(),
                Result.of(solution, request.output()),
                request.output().wantsFile(),
                withExports ? exports(solution) : List.of());
        boolean published = ledger.succeed(context.job(), outcome.plan().succeeded(), solution.messages(), files);
        return published ? Optional.of(solution) : Optional.empty();
    }

    private List<OutputFile> exports(Solution solution) {
        return PlanFiles.of(
                solution,
                request.hasOwnMatrix() ? List.of() : BackgroundStreets.around(solution, context.region()),
                request.output());
    }

    private void withhold(List<Fault> faults) {
        Stream<Message> details = faults.stream().limit(FAULTS_SHOWN).map(fault -> Message.error(fault.text()));
        ledger.end(
                context.job(),
                JobStatus.State.FAILED,
                Stream.concat(Stream.of(Failure.UNSOUND_PLAN.message()), details)
                        .toList());
    }

    private List<RouteDrawing> draw(Plan plan) {
        return request.hasOwnMatrix()
                ? List.of()
                : plan.itineraries().parallelStream().map(this::draw).toList();
    }

    private RouteDrawing draw(Itinerary itinerary) {
        return roadsOf(itinerary).draw(itinerary, request.drawing());
    }

    private Roads roadsOf(Itinerary itinerary) {
        Problem problem = request.problem();
        return context.roads(problem, problem.routes().get(itinerary.route()).travelMode());
    }

    private List<Message> messages(Outcome outcome, List<Fault> unavoidable) {
        List<Message> messages = new ArrayList<>(request.warnings());
        if (search.lostRestarts() > 0) {
            messages.add(Message.warning("The search lost " + Units.counted(search.lostRestarts(), "restart")
                    + ". The plan keeps every rule, but may cost a little more than it could."));
        }
        messages.addAll(outcome.messages());
        if (!request.hasOwnMatrix()) {
            outcome.plan()
                    .itineraries()
                    .forEach(itinerary -> messages.addAll(roadsOf(itinerary).messagesAbout(itinerary)));
        }
        unavoidable.stream()
                .limit(FAULTS_SHOWN)
                .forEach(fault ->
                        messages.add(Message.warning("As the day has gone, a rule cannot be kept. " + fault.text())));
        return messages;
    }
}
