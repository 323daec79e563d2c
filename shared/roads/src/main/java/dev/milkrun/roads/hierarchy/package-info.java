/**
 * A customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016) on the turn-expanded graph (Buchhold,
 * Wagner, Zeitz and Zündorf, 2020). Arcs are directed and only those with a path are kept, which in a graph of turns is
 * about half.
 */
package dev.milkrun.roads.hierarchy;
