package dev.milkrun.functions;

import java.util.List;

/**
 * The workflow's state while a job is searched.
 *
 * @param finished whether the whole search is over
 * @param restarts those that are to run in the round, in one list for each call of the function
 */
record RoundReply(String jobId, int lanes, boolean finished, int round, List<List<Integer>> restarts, int nextRound) {}
