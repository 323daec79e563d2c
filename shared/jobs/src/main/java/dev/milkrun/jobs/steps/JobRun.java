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
    private final Workbench bench;
    private final Ledger ledger;
    private final Capacity capacity;
    private final Tool tool;
    private final Cutoff cutoff;

    JobRun(Workbench bench, Ledger ledger, Capacity capacity, Tool tool, Cutoff cutoff) {
        this.bench = bench;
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
        if (bench.agenda().inOneProcess()) {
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
        Instant submitted = ledger.status(bench.job()).orElseThrow().submitted();
        return new PrepareStep(bench, ledger, capacity, cutoff).run(request.get(), tool, submitted);
    }

    /** Returns the blocks that are left for other processes. */
    private List<Integer> measureOrSpread() {
        if (bench.brief().hasOwnMatrix()) {
            return List.of();
        }
        watch().announce(Phase.MATRIX.at(0));
        MatrixLayout layout = bench.agenda().layout();
        if (!layout.fitsOneStep()) {
            return layout.blocks().stream().map(MatrixLayout.Block::number).toList();
        }
        new MatrixStep(bench, watch(), capacity.threads()).runAll();
        return List.of();
    }

    private Optional<Solution> finish() {
        measureOrSpread().forEach(block -> new MatrixStep(bench, watch(), capacity.threads()).run(block));
        search();
        return new RenderStep(bench, ledger, watch()).run(tool == Tool.SOLVE);
    }

    private void search() {
        RoundStep rounds = new RoundStep(bench, ledger, cutoff);
        // The watches outlive the rounds, so that many short ones still add up to a look at the status.
        List<Watch> watches = Stream.generate(this::watch)
                .limit(bench.agenda().schedule().restarts())
                .toList();
        for (Round round = rounds.run(0); !round.finished(); round = rounds.run(round.number() + 1)) {
            int number = round.number();
            SideBySide.run(
                    round.restarts(),
                    restart -> new OptimiseStep(bench, watches.get(restart), cutoff, number, restart).run());
            if (!watches.get(0).isOpen()) {
                throw new Watch.JobEnded();
            }
        }
    }

    private Watch watch() {
        return new Watch(bench.job(), ledger, capacity.pollInterval());
    }
}
