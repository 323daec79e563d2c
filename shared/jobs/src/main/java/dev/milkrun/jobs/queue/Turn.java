package dev.milkrun.jobs.queue;

import dev.milkrun.jobs.JobId;

/**
 * A job's leave to run.
 *
 * @param lanes how many of its steps may run side by side
 * @param cause the job whose coming or going let it in
 */
public record Turn(JobId job, String holder, int lanes, JobId cause) {}
