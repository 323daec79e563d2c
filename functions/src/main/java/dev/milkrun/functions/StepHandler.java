package dev.milkrun.functions;

import com.amazonaws.services.lambda.runtime.Context;
import dev.milkrun.functions.watch.Metrics;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.steps.Capacity;
import dev.milkrun.jobs.steps.Round;
import dev.milkrun.jobs.steps.Steps;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A function that computes: one of the workflow's steps, or all of them in a row. */
abstract class StepHandler<E> extends Handler<E> {
    private static final Logger LOG = LoggerFactory.getLogger(StepHandler.class);

    final Steps steps = getApplicationContext().getBean(Steps.class);

    private final Capacity capacity = getApplicationContext().getBean(Capacity.class);

    /** Lambda charges for starting Java too, so the first invocation answers for that. */
    private Duration unchargedStart;

    StepHandler(Class<E> eventType) {
        super(eventType);
        unchargedStart = Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
        Jit.warning().ifPresent(LOG::warn);
        LOG.info("The heap can grow to {} MB", Runtime.getRuntime().maxMemory() >> 20);
    }

    /** Names the job in the log, so that an operator can find what was done for it. */
    static JobId begin(String jobId) {
        JobId job = new JobId(jobId);
        LOG.info("Working on {}", job);
        return job;
    }

    /** An execution that release 0.1.0 started names no lanes, and may use as many as it likes. */
    static int lanesOf(int named) {
        return named == 0 ? Integer.MAX_VALUE : named;
    }

    /** Lays out a round of the search, and deals its restarts among the job's lanes. */
    final RoundReply nextRound(JobId job, int lanes, int number) {
        Round round = steps.nextRound(job, number);
        List<List<Integer>> calls = capacity.deal(round.restarts(), lanesOf(lanes));
        return new RoundReply(job.value(), lanes, round.finished(), round.number(), calls, round.number() + 1);
    }

    @Override
    final void finished(Duration took, Context context) {
        double cost = LambdaPrice.of(took.plus(unchargedStart), context.getMemoryLimitInMB());
        unchargedStart = Duration.ZERO;
        Metrics.ofFunction("Step ended", Metrics.seconds("StepTime", took), Metrics.amount("Cost", cost));
    }
}
