package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Subnetworks;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One travel mode's weights, as a region stores them. An arc that no search needs is marked: its depth is
 * complemented, or in format 1 its key. */
public final class StoredMetric {
    private static final long DEPTH_BITS = -1L << Integer.SIZE;

    private final Weighting.Signature signature;
    private final PagedArray connected;
    private final PagedArray firstArc;
    private final PagedArray arcs;

    public StoredMetric(ColumnFile file) {
        PagedArray weighting = file.column(Section.TARIFF);
        signature = new Weighting.Signature(weighting.slice(0, weighting.length()));
        connected = file.column(Section.CONNECTED);
        firstArc = file.column(Section.FIRST_ARC);
        arcs = file.column(Section.ARCS);
    }

    public static void write(Network network, TravelMode mode, ColumnWriter out) throws IOException {
        Weighting weighting = new Weighting(network.streets(), mode);
        int vertices = network.turns().vertexCount();
        Arcs all = new Arcs(vertices, null);
        new Customizer(new RequestWeighting(network, weighting, Map.of()), all).weighAll();
        Arcs needed =
                WitnessPruner.prune(network, all, IntStream.range(0, vertices).toArray());
        List<long[]> rows = new ArrayList<>();
        int[] first = new int[2 * vertices + 1];
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (ArcDirection way : ArcDirection.values()) {
                long[] row = all.row(vertex, way);
                markUnneeded(row, needed.row(vertex, way));
                rows.add(row);
                first[rows.size()] = Math.addExact(first[way.rowOf(vertex)], row.length / ArcRow.STEP);
            }
        }
        out.write(Section.TARIFF, weighting.signature().toLongs());
        out.write(
                Section.CONNECTED,
                Subnetworks.connectedLinks(network, weighting).toLongArray());
        out.write(Section.FIRST_ARC, first);
        out.write(Section.ARCS, rows);
    }

    private static void markUnneeded(long[] row, long[] needed) {
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            if (ArcRow.find(needed, ArcRow.depth(row, arc)) == ArcRow.ABSENT) {
                row[arc + 1] ^= DEPTH_BITS;
            }
        }
    }

    Weighting.Signature signature() {
        return signature;
    }

    BitSet connectedLinks() {
        return BitSet.valueOf(connected.slice(0, connected.length()));
    }

    long[] wholeRow(int number) {
        long[] row = markedRow(number);
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            row[arc] = row[arc] < 0 ? ~row[arc] : row[arc];
            row[arc + 1] ^= row[arc + 1] < 0 ? DEPTH_BITS : 0;
        }
        return row;
    }

    long[] neededRow(int number) {
        long[] row = markedRow(number);
        int length = 0;
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            if ((row[arc] | row[arc + 1]) >= 0) {
                row[length++] = row[arc];
                row[length++] = row[arc + 1];
            }
        }
        return length == row.length ? row : Arrays.copyOf(row, length);
    }

    private long[] markedRow(int number) {
        return arcs.slice(
                (long) firstArc.intAt(number) * ArcRow.STEP, (long) firstArc.intAt(number + 1L) * ArcRow.STEP);
    }
}
