package dev.milkrun.graphbuild.osm;

import java.util.List;

/**
 * A turn restriction: links that may not be driven one straight after another.
 *
 * @param vehicles a mask of those that it binds
 */
public record Ban(List<Integer> links, int vehicles) {}
