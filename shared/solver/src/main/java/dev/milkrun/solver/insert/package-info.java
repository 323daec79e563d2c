/** Where a job, a renewal or a direction goes in a route. Internal to the solver. */
package dev.milkrun.solver.insert;
