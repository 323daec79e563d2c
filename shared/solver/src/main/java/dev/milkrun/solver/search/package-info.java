/** The first plan, and the annealing that improves it. Internal to the solver. */
package dev.milkrun.solver.search;
