/**
 * How long driving takes: what in a map slows a vehicle, the stock figure for each such cause, and learning better ones
 * from a fleet's past trips. The result is written into a region's speeds and turns, so requests know nothing of it.
 */
package dev.milkrun.graphbuild.times;
