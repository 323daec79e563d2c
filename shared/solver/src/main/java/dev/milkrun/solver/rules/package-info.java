/** What a route must keep apart from time, one class for each rule. Internal to the solver. */
package dev.milkrun.solver.rules;
