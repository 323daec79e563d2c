package dev.milkrun.graphbuild.osm;

import dev.milkrun.roads.network.LinkKind;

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
        String sign) {}
