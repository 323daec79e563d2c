/**
 * Regions, and what a request needs of them: locations, matrices, lines and directions.
 *
 * <p>This package is the API. Its sub-packages are public only so that {@code graph-build} can write what they read. In
 * order of dependence they are {@code store}, {@code network}, {@code cost}, {@code hierarchy}, {@code locate} and {@code
 * draw}.
 *
 * <p>A <em>street</em> runs between two <em>junctions</em>: an edge and two nodes of the GraphHopper graph. A
 * <em>link</em> is a street in one direction. A
 * <em>vertex</em> is the moment of entering a link, and a <em>turn</em> joins two vertices. Lengths are in
 * <em>ticks</em> of a decimetre.
 */
package dev.milkrun.roads;
