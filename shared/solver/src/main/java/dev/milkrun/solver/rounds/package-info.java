/** How restarts share a plan, and how their plans are combined. Internal to the solver. */
package dev.milkrun.solver.rounds;
