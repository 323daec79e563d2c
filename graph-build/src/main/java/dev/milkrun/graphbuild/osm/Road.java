package dev.milkrun.graphbuild.osm;

import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.Streets;

/**
 * A street as it is read from the map.
 *
 * @param from a junction's number
 * @param points {@link PackedPoint}s, ends included
 * @param sign the places that it is signed for, going forward
 */
@SuppressWarnings("ArrayRecordComponent") // There are millions of points, and roads are never compared.
public record Road(
        int from,
        int to,
        long[] points,
        double meters,
        LinkKind forward,
        LinkKind backward,
        String name,
        String sign,
        Controls forwardControls,
        Controls backwardControls) {
    /** One with no lights or signs. */
    public Road(
            int from,
            int to,
            long[] points,
            double meters,
            LinkKind forward,
            LinkKind backward,
            String name,
            String sign) {
        this(from, to, points, meters, forward, backward, name, sign, Controls.NONE, Controls.NONE);
    }

    /** Its length as a region stores it, which is at least one. */
    public int ticks() {
        return (int) Math.max(1, Math.round(meters / Streets.METERS_PER_TICK));
    }

    Road between(int newFrom, int newTo) {
        return new Road(
                newFrom, newTo, points, meters, forward, backward, name, sign, forwardControls, backwardControls);
    }

    Road withKinds(LinkKind newForward, LinkKind newBackward) {
        return new Road(
                from, to, points, meters, newForward, newBackward, name, sign, forwardControls, backwardControls);
    }
}
