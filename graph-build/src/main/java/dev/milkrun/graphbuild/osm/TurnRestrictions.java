package dev.milkrun.graphbuild.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMRestrictionConverter;
import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.RestrictionTopology;
import com.graphhopper.reader.osm.RestrictionType;
import com.graphhopper.reader.osm.WayToEdgesMap;
import com.graphhopper.routing.util.parsers.RestrictionSetter;
import com.graphhopper.storage.BaseGraph;
import dev.milkrun.roads.network.OpeningHours;
import dev.milkrun.roads.network.VehicleClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Collects a map's restriction relations, and has GraphHopper resolve them into sequences of edges. */
final class TurnRestrictions {
    private final BaseGraph graph;
    private final WayToEdgesMap edgesOfWays = new WayToEdgesMap();
    private final List<ReaderRelation> relations = new ArrayList<>();

    TurnRestrictions(BaseGraph graph) {
        this.graph = graph;
    }

    void announce(ReaderRelation relation) {
        Arrays.stream(OSMRestrictionConverter.getRestrictedWayIds(relation)).forEach(edgesOfWays::reserve);
    }

    void noteEdge(ReaderWay way, int edge) {
        edgesOfWays.putIfReserved(way.getId(), edge);
    }

    void add(ReaderRelation relation, LongToIntFunction junctionOfNode) {
        if (!OSMRestrictionConverter.isTurnRestriction(relation)) {
            return;
        }
        long via = OSMRestrictionConverter.getViaNodeIfViaNodeRestriction(relation);
        int junction = via < 0 ? -1 : junctionOfNode.applyAsInt(via);
        if (via < 0 || junction >= 0) {
            relation.setTag("graphhopper:via_node", junction);
            relation.getMembers().stream()
                    .filter(TurnRestrictions::isFrom)
                    .forEach(from -> relations.add(comingFrom(from, relation)));
        }
    }

    /** Mappers often list several ways in, and GraphHopper would drop the whole restriction for it. */
    private static ReaderRelation comingFrom(ReaderRelation.Member from, ReaderRelation relation) {
        ReaderRelation single = new ReaderRelation(relation.getId());
        single.setTags(relation.getTags());
        single.add(from);
        relation.getMembers().stream().filter(member -> !isFrom(member)).forEach(single::add);
        return single;
    }

    private static boolean isFrom(ReaderRelation.Member member) {
        return member.getRole().equals("from");
    }

    /** Tells of the hours of each timed ban, with the link that its last turn leaves. */
    List<Ban> bans(ObjIntConsumer<OpeningHours> hoursOfLink) {
        List<Ban> bans = new ArrayList<>();
        for (ReaderRelation relation : relations) {
            List<Ban> always = bansOf(relation).toList();
            bans.addAll(always);
            for (ConditionalTag tag : ConditionalTag.of(relation)) {
                if (tag.above().isEmpty()) {
                    for (Ban ban : tag.whileOn(
                            relation,
                            () -> bansOf(relation)
                                    .filter(found -> !always.contains(found))
                                    .toList())) {
                        bans.add(new Ban(ban.links(), ban.vehicles(), true));
                        hoursOfLink.accept(
                                tag.openingHours(true),
                                ban.links().get(ban.links().size() - 2));
                    }
                }
            }
        }
        return bans;
    }

    private Stream<Ban> bansOf(ReaderRelation relation) {
        try {
            RestrictionTopology topology = OSMRestrictionConverter.buildRestrictionTopologyForGraph(
                            graph, relation, edgesOfWays::getEdges)
                    .second;
            return Arrays.stream(RestrictionType.values())
                    .flatMap(type -> bansOf(topology, type, vehicles(relation, type)));
        } catch (OSMRestrictionException malformedOrOffTheMap) {
            return Stream.empty();
        }
    }

    private Stream<Ban> bansOf(RestrictionTopology topology, RestrictionType type, int vehicles) {
        boolean only = type == RestrictionType.ONLY;
        if (vehicles == 0 || (only && topology.getToEdges().size() > 1)) {
            return Stream.empty();
        }
        List<IntArrayList> sequences = new ArrayList<>();
        for (RestrictionSetter.Restriction restriction :
                OSMRestrictionConverter.buildRestrictionsForOSMRestriction(graph, topology, type)) {
            sequences.add(restriction.edges);
        }
        int from = topology.getFromEdges().get(0);
        if (only && from != topology.getToEdges().get(0)) {
            // GraphHopper leaves this U-turn to its own setting, but a sign that orders one turn forbids it too.
            sequences.add(IntArrayList.from(from, from));
        }
        return sequences.stream()
                .map(edges -> new Ban(links(edges, topology.getViaNodes().get(0)), vehicles));
    }

    /** Gives each edge its direction, knowing the junction at which the first one ends. */
    private List<Integer> links(IntArrayList edges, int firstVia) {
        List<Integer> links = new ArrayList<>();
        int junction = graph.getOtherNode(edges.get(0), firstVia);
        for (int edge : edges.toArray()) {
            int next = graph.getOtherNode(edge, junction);
            links.add(graph.getEdgeIteratorState(edge, next).getEdgeKey());
            junction = next;
        }
        return links;
    }

    private static int vehicles(ReaderRelation relation, RestrictionType type) {
        List<String> exempt = List.of(relation.getTag("except", "").split("\\s*;\\s*", -1));
        int mask = 0;
        for (VehicleClass vehicle : EnumSet.complementOf(EnumSet.of(VehicleClass.WALKER))) {
            List<String> keys = AccessTags.keysOf(vehicle);
            String own = relation.getFirstValue(
                    keys.stream().map(key -> "restriction:" + key).toList());
            String sign =
                    own.isEmpty() && Collections.disjoint(keys, exempt) ? relation.getTag("restriction", "") : own;
            if (sign.startsWith(type == RestrictionType.ONLY ? "only_" : "no_") && !sign.endsWith("_on_red")) {
                mask |= vehicle.bit();
            }
        }
        return mask;
    }
}
