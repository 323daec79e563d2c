package dev.milkrun.jobs.steps;

import dev.milkrun.esri.result.Result;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Scenery;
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
import org.locationtech.jts.geom.Envelope;

/** The last step: schedules the best draft, has it checked, draws it, and publishes the job's files. */
final class RenderStep {
    private static final int FAULTS_SHOWN = 20;

    private final JobContext context;
    private final Ledger ledger;
    private final StatusReporter watch;
    private final PreparedRequest request;
    private final SearchState search;
    private final boolean isPreview;

    RenderStep(JobContext context, Ledger ledger, StatusReporter watch) {
        this.context = context;
        this.ledger = ledger;
        this.watch = watch;
        this.request = context.request();
        this.search = context.folder().conclusion();
        this.isPreview = ledger.status(context.job())
                .map(status -> status.submission().version())
                .filter(Submission.Version::preview)
                .isPresent();
    }

    /** Empty if the plan was withheld, or the job was cancelled in the meantime. */
    Optional<Solution> run(boolean withExports) {
        watch.announce(Phase.WRITING.at(0));
        return isPreview
                ? preview(context.solver().preview())
                : publish(context.solver().finish(search.drafts()), withExports);
    }

    Optional<Solution> publish(Outcome outcome, boolean withExports) {
        return checked(outcome).filter(solution -> {
            List<String> files = ResultFiles.publish(
                    context.folder(),
                    Result.of(solution, request.output()),
                    request.output().wantsFile(),
                    withExports ? exports(solution) : List.of());
            if (withExports && solution.plan().succeeded()) {
                PageFiles.publish(context.folder(), solution, request.output());
            }
            return ledger.succeed(context.job(), solution.plan().succeeded(), solution.messages(), files);
        });
    }

    /** An edit that says it breaks a rule is shown all the same. Any other must pass the checker, as it will when it is saved. */
    private Optional<Solution> preview(Outcome outcome) {
        boolean admitsFaults =
                outcome.messages().stream().anyMatch(message -> message.code() == MessageCode.PREASSIGNMENT_BROKEN);
        Optional<Solution> shown = admitsFaults ? Optional.of(drawn(outcome, List.of())) : checked(outcome);
        return shown.filter(solution -> {
            if (solution.plan().succeeded()) {
                PageFiles.publishPreview(context.folder(), solution, request.output());
            }
            return ledger.succeed(context.job(), false, solution.messages(), List.of());
        });
    }

    /** A vehicle that is running late may have to break a limit to finish its day. That is said, and is no fault of ours. */
    private Optional<Solution> checked(Outcome outcome) {
        List<Fault> faults =
                PlanChecker.of(request.problem()).withTravel(context.travel()).check(outcome.plan());
        List<Fault> unavoidable =
                faults.isEmpty() ? List.of() : context.solver().unavoidableFaults(outcome.plan());
        context.dropMatrices();
        List<Fault> ours =
                faults.stream().filter(fault -> !unavoidable.contains(fault)).toList();
        if (!ours.isEmpty()) {
            withhold(ours);
            return Optional.empty();
        }
        return Optional.of(drawn(outcome, faults));
    }

    private Solution drawn(Outcome outcome, List<Fault> unavoidable) {
        return new Solution(
                request.problem(),
                outcome.plan(),
                request.firstLocations(),
                draw(outcome.plan()),
                messages(outcome, unavoidable),
                new Solution.Statistics(search.matrixTime(), search.spent(), search.iterations()));
    }

    private List<OutputFile> exports(Solution solution) {
        Optional<Envelope> bounds = request.hasOwnMatrix() ? Optional.empty() : PlanFiles.mapBounds(solution);
        return PlanFiles.of(
                solution,
                bounds.map(box -> BackgroundStreets.within(box, context.region()))
                        .orElse(List.of()),
                bounds.map(box -> context.region().sceneryWithin(box)).orElse(Scenery.NONE),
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

    /** Directions take longer to write than all the rest of a preview. */
    private RouteDrawing draw(Itinerary itinerary) {
        return roadsOf(itinerary).draw(itinerary, isPreview ? DrawingOptions.DEFAULT : request.drawing());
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
