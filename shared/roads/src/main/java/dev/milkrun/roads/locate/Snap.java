package dev.milkrun.roads.locate;

import dev.milkrun.model.CurbApproach;
import dev.milkrun.roads.network.Streets;

/**
 * Where a point meets its street.
 *
 * @param spot on the link that has the point on its right
 * @param sided false if the point is on the centre line, where either side is as true as the other
 * @param meters from the point to the street
 */
record Snap(LinkPosition spot, boolean sided, double meters) {
    int link() {
        return spot.link();
    }

    /** On the link that has the point on this side. */
    LinkPosition having(CurbApproach side, Streets streets) {
        return side == CurbApproach.LEFT ? spot.turned(streets) : spot;
    }
}
