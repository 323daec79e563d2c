package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Weight;
import java.util.ArrayList;
import java.util.List;

/** A job's matrix points, as the hierarchy sees them. */
public interface Terminals {
    /** By matrix point. */
    List<PathEnd> departures();

    /** By matrix point. */
    List<PathEnd> arrivals();

    /** The points that may have a path to a target that stays on one street, and so passes no vertex. */
    int[] sourcesNear(int target);

    /** The weight of such a path. */
    Weight alongOneStreet(int source, int target);

    /** The vertices next to the points, in ascending order and with repeats. */
    default int[] vertices() {
        List<PathEnd> all = new ArrayList<>(departures());
        all.addAll(arrivals());
        return new SeedQueue(all).vertices();
    }
}
