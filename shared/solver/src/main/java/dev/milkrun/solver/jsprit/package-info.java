/** The problem as jsprit sees it, and jsprit's own strategies at work on it. Internal to the solver. */
package dev.milkrun.solver.jsprit;
