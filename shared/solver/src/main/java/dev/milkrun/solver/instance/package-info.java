/** The problem compiled to whole numbers: nodes, jobs, vehicles and legs. Internal to the solver. */
package dev.milkrun.solver.instance;
