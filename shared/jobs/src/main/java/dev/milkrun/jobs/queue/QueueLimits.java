package dev.milkrun.jobs.queue;

/**
 * How much a queue lets through. A lane is room for one piece of work at a time: a Lambda function, or on {@code serve}
 * a job's threads.
 *
 * @param lanes shared by the jobs that run
 * @param lanesPerJob what a job is given if so many are free. It starts with half as many if not, and takes longer
 * @param waitingPerHolder beyond this, a holder's next job is refused
 */
public record QueueLimits(int lanes, int lanesPerJob, int waitingPerHolder) {
    /** A call of the synchronous tool takes two functions: one solves, and one waits for it. */
    static final int LANES_PER_CALL = 2;

    /** Two for polls, two for the inbox, as template.yaml has it, and room for one call of the synchronous tool. */
    private static final int FEWEST_KEPT_FOR_API = 2 + 2 + LANES_PER_CALL;

    private static final int WAITING_IN_PROCESS = 1_000;

    public static QueueLimits inProcess(int jobsAtOnce) {
        return new QueueLimits(jobsAtOnce, 1, WAITING_IN_PROCESS);
    }

    /**
     * For a stack that may run so many functions at once. A larger one keeps a fifth of them for the API, and gives each
     * job as many lanes as it might need, so long as two such jobs fit.
     *
     * @param usualLanes the functions that a search needs, and {@code mostLanes} those of the widest that is allowed
     */
    public static QueueLimits ofFunctions(int functions, int usualLanes, int mostLanes, int waitingPerHolder) {
        int lanes = Math.max(1, functions - Math.max(FEWEST_KEPT_FOR_API, functions / 5));
        int perJob = Math.max(usualLanes, Math.min(mostLanes, lanes / 2));
        return new QueueLimits(lanes, Math.min(lanes, perJob), waitingPerHolder);
    }
}
