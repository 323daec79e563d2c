package dev.milkrun.roads.locate;

import dev.milkrun.roads.network.Streets;

/** A place on a link, in ticks from its start. */
public record LinkPosition(int link, int offset) {
    /** The same place, facing the other way. */
    LinkPosition turned(Streets streets) {
        return new LinkPosition(Streets.reverse(link), streets.ticks(link) - offset);
    }

    /** The junction that it is on, or -1. */
    int junction(Streets streets) {
        return offset == 0 ? streets.start(link) : offset == streets.ticks(link) ? streets.end(link) : -1;
    }
}
