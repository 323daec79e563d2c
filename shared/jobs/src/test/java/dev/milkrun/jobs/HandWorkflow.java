package dev.milkrun.jobs;

import dev.milkrun.jobs.steps.Capacity;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.steps.Steps;
import dev.milkrun.jobs.store.JobStore;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.Set;

/** A workflow whose queue moves only when the test works it. */
public final class HandWorkflow implements Workflow {
    private final Set<JobId> queue = new LinkedHashSet<>();
    private final Steps steps;
    private final Clock clock;

    public HandWorkflow(JobStore store, Clock clock) {
        this.steps = new Steps(store, RegionShelf.empty(), Capacity.inProcess(1), clock);
        this.clock = clock;
    }

    public void runQueued() {
        queue.forEach(steps::run);
        queue.clear();
    }

    public void loseQueued() {
        queue.clear();
    }

    @Override
    public void start(JobId job) {
        queue.add(job);
    }

    @Override
    public void runNow(JobId job) {
        steps.execute(job, clock.instant().plusSeconds(20));
    }

    @Override
    public boolean isRunning(JobId job) {
        return queue.contains(job);
    }
}
