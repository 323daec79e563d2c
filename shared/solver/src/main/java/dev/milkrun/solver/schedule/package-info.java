/** The exact scheduler, which times one sequence under every rule. Internal to the solver. */
package dev.milkrun.solver.schedule;
