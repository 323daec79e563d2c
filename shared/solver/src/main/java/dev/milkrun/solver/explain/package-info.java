/** Why an order is left out, or a solve fails. Internal to the solver. */
package dev.milkrun.solver.explain;
