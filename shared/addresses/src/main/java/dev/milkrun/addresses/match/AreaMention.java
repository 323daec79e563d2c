package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.Area;

/**
 * Typed words that may name a town or a postcode of the map.
 *
 * @param to the index after its last word
 */
record AreaMention(int from, int to, Area area, boolean postcode) {}
