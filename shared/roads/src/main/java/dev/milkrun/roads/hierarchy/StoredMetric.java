package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.Costs;
import dev.milkrun.roads.cost.Fragments;
import dev.milkrun.roads.cost.Tariff;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.store.Column;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/** One travel mode's weights, as a region stores them. */
public final class StoredMetric {
    private final Tariff.Signature signature;
    private final Column connected;
    private final Arcs.Stored all;
    private final Arcs.Stored needed;

    public StoredMetric(ColumnFile file) {
        Column tariff = file.column(Section.TARIFF);
        signature = new Tariff.Signature(tariff.slice(0, tariff.length()));
        connected = file.column(Section.CONNECTED);
        all = new Arcs.Stored(file.column(Section.FIRST_ARC), file.column(Section.ARCS));
        needed = new Arcs.Stored(file.column(Section.FIRST_NEEDED_ARC), file.column(Section.NEEDED_ARCS));
    }

    public static void write(Network network, TravelMode mode, ColumnWriter out) throws IOException {
        Tariff tariff = new Tariff(network.streets(), mode);
        int vertices = network.turns().vertexCount();
        Arcs all = new Arcs(vertices, null);
        new Customizer(new Costs(network, tariff, Map.of()), all).weighAll();
        out.write(Section.TARIFF, tariff.signature().toLongs());
        out.write(Section.CONNECTED, Fragments.connectedLinks(network, tariff).toLongArray());
        all.write(out, Section.FIRST_ARC, Section.ARCS);
        Pruner.prune(network, all, IntStream.range(0, vertices).toArray())
                .write(out, Section.FIRST_NEEDED_ARC, Section.NEEDED_ARCS);
    }

    Tariff.Signature signature() {
        return signature;
    }

    BitSet connectedLinks() {
        return BitSet.valueOf(connected.slice(0, connected.length()));
    }

    Arcs.Stored all() {
        return all;
    }

    Arcs.Stored needed() {
        return needed;
    }
}
