package dev.milkrun.functions;

import com.amazonaws.services.lambda.runtime.Context;
import dev.milkrun.functions.watch.Metrics;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.steps.Steps;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A function that computes: one of the workflow's steps, or all of them in a row. */
abstract class StepHandler<E> extends Handler<E> {
    private static final Logger LOG = LoggerFactory.getLogger(StepHandler.class);

    final Steps steps = getApplicationContext().getBean(Steps.class);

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

    @Override
    final void finished(Duration took, Context context) {
        double cost = LambdaPrice.of(took.plus(unchargedStart), context.getMemoryLimitInMB());
        unchargedStart = Duration.ZERO;
        Metrics.ofFunction("Step ended", Metrics.seconds("StepTime", took), Metrics.amount("Cost", cost));
    }
}
