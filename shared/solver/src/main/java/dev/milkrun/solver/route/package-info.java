/** The working plan, and the summaries that quote a change in constant time. Internal to the solver. */
package dev.milkrun.solver.route;
