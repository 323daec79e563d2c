/** The search. It sees a problem and its matrices, never a road. {@link dev.milkrun.solver.Solver} is the way in; the
 * packages below this one are its parts, and their classes may change in any release. */
package dev.milkrun.solver;
