package dev.milkrun.jobs.steps;

import dev.milkrun.solver.Draft;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Where a search stands between two rounds.
 *
 * @param at when it got there
 * @param drafts of the latest round that saved any
 * @param spent of the time limit
 * @param lostRestarts how many never saved a draft
 * @param over whether no round follows
 */
record SearchState(
        Instant at,
        Duration matrixTime,
        List<Draft> drafts,
        Duration spent,
        long iterations,
        int lostRestarts,
        boolean over) {}
