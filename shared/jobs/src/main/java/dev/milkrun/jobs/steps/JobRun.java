package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.Solution;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A job from its first step on, for as far as it stays in this process. */
final class JobRun {
    private final JobContext context;
    private final Ledger ledger;
    private final Capacity capacity;
    private final Tool tool;
    private final Cutoff cutoff;

    JobRun(JobContext context, Ledger ledger, Capacity capacity, Tool tool, Cutoff cutoff) {
        this.context = context;
        this.ledger = ledger;
        this.capacity = capacity;
        this.tool = tool;
        this.cutoff = cutoff;
    }

    /** Goes on for as long as spreading the work would not pay, and says what is left. */
    Prepared begin(Supplier<Request> request, int lanes) {
        if (!prepare(request, capacity)) {
            return Prepared.FINISHED;
        }
        if (context.executionPlan().inOneProcess()) {
            finish();
            return Prepared.FINISHED;
        }
        boolean whole = context.executionPlan().layout().fitsOneStep();
        return new Prepared(
                false,
                measureUntil(whole ? MatrixSplit.NEVER : MatrixSplit.toSave(capacity.splitSaving(), lanes, cutoff)));
    }

    /** Empty if the job ends without a plan. */
    Optional<Solution> complete(Supplier<Request> request) {
        return prepare(request, capacity.alone()) ? finish() : Optional.empty();
    }

    private boolean prepare(Supplier<Request> request, Capacity atHand) {
        watch().announce(Phase.READING.at(0));
        Instant submitted = ledger.status(context.job()).orElseThrow().submitted();
        return new PrepareStep(context, ledger, atHand, cutoff).run(request.get(), tool, submitted);
    }

    /** Returns the blocks that are left for other processes. */
    private List<Integer> measureUntil(MatrixSplit split) {
        if (context.request().hasOwnMatrix()) {
            return List.of();
        }
        watch().announce(Phase.MATRIX.at(0));
        return new MatrixStep(context, watch(), capacity.threads()).runUntil(split);
    }

    private Optional<Solution> finish() {
        measureUntil(MatrixSplit.NEVER);
        if (!capacity.isOneProcess() && context.executionPlan().inOneProcess()) {
            context.folder().keepSearchInMemory();
        }
        search();
        return new RenderStep(context, ledger, watch()).run(tool == Tool.SOLVE);
    }

    private void search() {
        RoundStep rounds = new RoundStep(context, ledger, cutoff);
        // The watches outlive the rounds, so that many short ones still add up to a look at the status.
        List<StatusReporter> watches = Stream.generate(this::watch)
                .limit(context.executionPlan().schedule().restarts())
                .toList();
        for (Round round = rounds.run(0); !round.finished(); round = rounds.run(round.number() + 1)) {
            int number = round.number();
            SearchState state = context.folder().stateBefore(number);
            Threads.forEach(
                    round.restarts(),
                    restart -> new OptimiseStep(context, watches.get(restart), cutoff, number, restart, 1).run(state));
            if (!watches.get(0).isOpen()) {
                throw new StatusReporter.JobEnded();
            }
        }
    }

    private StatusReporter watch() {
        return new StatusReporter(context.job(), ledger, capacity.pollInterval());
    }
}
