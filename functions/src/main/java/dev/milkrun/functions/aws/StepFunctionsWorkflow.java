package dev.milkrun.functions.aws;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Workflow;
import io.micronaut.context.BeanProvider;
import jakarta.inject.Singleton;

/** Runs a job as an execution of the state machine, or in one function for the synchronous tool. */
@Singleton
class StepFunctionsWorkflow implements Workflow {
    private final Executions executions;
    private final BeanProvider<SyncFunction> syncFunction;

    StepFunctionsWorkflow(Executions executions, BeanProvider<SyncFunction> syncFunction) {
        this.executions = executions;
        this.syncFunction = syncFunction;
    }

    @Override
    public void start(JobId job) {
        executions.start(job);
    }

    @Override
    public void runNow(JobId job) {
        syncFunction.get().run(job);
    }

    @Override
    public boolean isRunning(JobId job) {
        return executions.isRunning(job);
    }
}
