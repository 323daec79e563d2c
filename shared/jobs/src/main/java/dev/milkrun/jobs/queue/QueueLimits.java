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

    /** Functions that jobs never get: two to answer polls, and room for one call of the synchronous tool. */
    private static final int FEWEST_KEPT_FOR_API = 2 + LANES_PER_CALL;

    private static final int WAITING_IN_PROCESS = 1_000;

    public static QueueLimits inProcess(int jobsAtOnce) {
        return new QueueLimits(jobsAtOnce, 1, WAITING_IN_PROCESS);
    }

    /**
     * For a stack that may run so many functions at once. A larger one keeps a fifth of them for the API, and gives each
     * job lanes for as many restarts as it might ask for, so long as two such jobs fit.
     */
    public static QueueLimits ofFunctions(int functions, int usualRestarts, int mostRestarts, int waitingPerHolder) {
        int lanes = Math.max(1, functions - Math.max(FEWEST_KEPT_FOR_API, functions / 5));
        int perJob = Math.max(usualRestarts, Math.min(mostRestarts, lanes / 2));
        return new QueueLimits(lanes, Math.min(lanes, perJob), waitingPerHolder);
    }
}
