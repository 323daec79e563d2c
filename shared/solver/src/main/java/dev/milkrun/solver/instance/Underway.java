package dev.milkrun.solver.instance;

import java.util.Set;

/**
 * A vehicle that is already out. It starts from a virtual depot, which stands at the stop that it is at or driving to.
 *
 * @param point that stop's, in the model's numbering
 * @param standIns orders that are done, and stand at that point for what they have left aboard
 * @param sinceBreak its driving since it last rested, in milliseconds
 * @param overdue whether it cannot be back while its end depot is open, and goes there all the same
 */
public record Underway(int point, Set<Integer> standIns, long sinceBreak, boolean overdue) {}
