package dev.milkrun.graphbuild.osm;

import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** One network's share of a map. Links are numbered from the roads as {@link Streets} does it. */
public record RoadMap(Traffic traffic, List<Road> roads, int junctions, List<Ban> bans) {
    public LinkKind kind(int link) {
        Road road = roads.get(Streets.streetOf(link));
        return link % 2 == 0 ? road.forward() : road.backward();
    }

    public int start(int link) {
        Road road = roads.get(Streets.streetOf(link));
        return link % 2 == 0 ? road.from() : road.to();
    }

    /** The same map with its roads along a Hilbert curve, so that what is near on the ground is near in the file. */
    public RoadMap inHilbertOrder() {
        long[] order = new long[roads.size()];
        // The position on the curve takes 32 bits and the road's number the low 31, so the sign bit stays clear.
        Arrays.setAll(order, road -> (curvePosition(roads.get(road).points()[0]) << 31) | road);
        Arrays.sort(order);
        int[] streetOfRoad = new int[roads.size()];
        int[] renumbered = new int[junctions];
        Arrays.fill(renumbered, -1);
        int count = 0;
        List<Road> sorted = new ArrayList<>();
        for (long entry : order) {
            int number = (int) entry & Integer.MAX_VALUE;
            Road road = roads.get(number);
            for (int junction : new int[] {road.from(), road.to()}) {
                renumbered[junction] = renumbered[junction] < 0 ? count++ : renumbered[junction];
            }
            streetOfRoad[number] = sorted.size();
            sorted.add(road.between(renumbered[road.from()], renumbered[road.to()]));
        }
        List<Ban> moved = bans.stream()
                .map(ban -> new Ban(
                        ban.links().stream()
                                .map(link -> Streets.forward(streetOfRoad[Streets.streetOf(link)]) + link % 2)
                                .toList(),
                        ban.vehicles(),
                        ban.timed()))
                .toList();
        return new RoadMap(traffic, sorted, count, moved);
    }

    /** A curve of 2^16 cells a side that fills 6.7 degrees, in cells of 11 m, and repeats. */
    private static long curvePosition(long point) {
        int x = (PackedPoint.x(point) >> 10) & 0xFFFF;
        int y = (PackedPoint.y(point) >> 10) & 0xFFFF;
        return Integer.toUnsignedLong(HilbertCode.encode(16, x, y));
    }
}
