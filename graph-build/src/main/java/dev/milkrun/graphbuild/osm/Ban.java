package dev.milkrun.graphbuild.osm;

import java.util.List;

/**
 * A turn restriction: links that may not be driven one straight after another.
 *
 * @param vehicles a mask of those that it binds
 * @param timed whether it holds only at certain hours, which are those of a rule on its last link but one
 */
public record Ban(List<Integer> links, int vehicles, boolean timed) {
    /** One that holds at every hour. */
    public Ban(List<Integer> links, int vehicles) {
        this(links, vehicles, false);
    }
}
