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
    Prepared begin(Supplier<Request> request) {
        if (!prepare(request)) {
            return Prepared.FINISHED;
        }
        if (context.executionPlan().inOneProcess()) {
            finish();
            return Prepared.FINISHED;
        }
        return new Prepared(false, measureOrSpread());
    }

    /** Empty if the job ends without a plan. */
    Optional<Solution> complete(Supplier<Request> request) {
        return prepare(request) ? finish() : Optional.empty();
    }

    private boolean prepare(Supplier<Request> request) {
        watch().announce(Phase.READING.at(0));
        Instant submitted = ledger.status(context.job()).orElseThrow().submitted();
        return new PrepareStep(context, ledger, capacity, cutoff).run(request.get(), tool, submitted);
    }

    /** Returns the blocks that are left for other processes. */
    private List<Integer> measureOrSpread() {
        if (context.request().hasOwnMatrix()) {
            return List.of();
        }
        watch().announce(Phase.MATRIX.at(0));
        MatrixLayout layout = context.executionPlan().layout();
        if (!layout.fitsOneStep()) {
            return layout.blocks().stream().map(MatrixLayout.Block::number).toList();
        }
        new MatrixStep(context, watch(), capacity.threads()).runAll();
        return List.of();
    }

    private Optional<Solution> finish() {
        measureOrSpread().forEach(block -> new MatrixStep(context, watch(), capacity.threads()).run(block));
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
            ParallelRestarts.run(
                    round.restarts(),
                    restart -> new OptimiseStep(context, watches.get(restart), cutoff, number, restart).run());
            if (!watches.get(0).isOpen()) {
                throw new StatusReporter.JobEnded();
            }
        }
    }

    private StatusReporter watch() {
        return new StatusReporter(context.job(), ledger, capacity.pollInterval());
    }
}
