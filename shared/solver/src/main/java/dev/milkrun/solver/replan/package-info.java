/** A day that has begun: its past, and the problem that is left. Internal to the solver. */
package dev.milkrun.solver.replan;
