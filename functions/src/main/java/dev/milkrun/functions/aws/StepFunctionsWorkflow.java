package dev.milkrun.functions.aws;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.queue.JobQueue;
import io.micronaut.context.BeanProvider;
import jakarta.inject.Singleton;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** Runs a job as an execution of the state machine once it has its turn, or in one function for the synchronous tool. */
@Singleton
class StepFunctionsWorkflow implements Workflow {
    private final JobQueue queue;
    private final Executions executions;
    private final BeanProvider<SyncFunction> syncFunction;

    StepFunctionsWorkflow(JobQueue queue, Executions executions, BeanProvider<SyncFunction> syncFunction) {
        this.queue = queue;
        this.executions = executions;
        this.syncFunction = syncFunction;
    }

    @Override
    public void start(JobId job) {
        queue.join(job).forEach(executions::start);
    }

    @Override
    public void runNow(JobId job) {
        if (!queue.enterNow(job)) {
            syncFunction.get().refuse(job);
            return;
        }
        try {
            syncFunction.get().run(job);
        } finally {
            queue.leave(job).forEach(executions::start);
        }
    }

    /** Every poll of a job that has long been waiting asks this, and Step Functions answers only a few calls a second. */
    @Override
    public boolean isRunning(JobId job) {
        return queue.isWaiting(job)
                || executions.statusOf(job).map(ExecutionStatus.RUNNING::equals).orElseGet(() -> queue.has(job));
    }

    @Override
    public void requireRoom(String holder) {
        queue.requireRoom(holder);
    }

    @Override
    public void cancelled(JobId job) {
        queue.cancel(job);
    }
}
