package dev.milkrun.graphbuild;

import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.network.PackedPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks a path against the map file itself, node by node, sharing nothing with the import. It enforces the plain signs
 * and leaves alone whatever carries an exemption.
 */
final class Patrol {
    private record Segment(GeoPoint from, GeoPoint to) {
        Segment(long from, long to) {
            this(PackedPoint.unpack(from), PackedPoint.unpack(to));
        }
    }

    private record Use(ReaderWay way, boolean backward) {}

    private final Map<Long, Long> pointOfNode = new HashMap<>();
    private final Map<Long, ReaderWay> ways = new HashMap<>();
    private final Map<Segment, List<Use>> uses = new HashMap<>();
    private final Map<Long, List<ReaderRelation>> restrictionsFrom = new HashMap<>();

    Patrol(Path map) throws Exception {
        try (OSMInputFile input =
                new OSMInputFile(map.toFile()).setWorkerThreads(1).open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                if (element instanceof ReaderNode node) {
                    pointOfNode.put(node.getId(), PackedPoint.of(node.getLon(), node.getLat()));
                } else if (element instanceof ReaderWay way && (way.hasTag("highway") || way.hasTag("route"))) {
                    ways.put(way.getId(), way);
                } else if (element instanceof ReaderRelation relation
                        && relation.hasTag("restriction")
                        && !relation.hasTag("except")) {
                    members(relation, "from")
                            .forEach(from -> restrictionsFrom
                                    .computeIfAbsent(from, unused -> new ArrayList<>())
                                    .add(relation));
                }
            }
        }
        ways.values().forEach(this::add);
    }

    private void add(ReaderWay way) {
        for (int i = 1; i < way.getNodes().size(); i++) {
            Long from = pointOfNode.get(way.getNodes().get(i - 1));
            Long to = pointOfNode.get(way.getNodes().get(i));
            if (from != null && to != null) {
                uses.computeIfAbsent(new Segment(from, to), unused -> new ArrayList<>())
                        .add(new Use(way, false));
                uses.computeIfAbsent(new Segment(to, from), unused -> new ArrayList<>())
                        .add(new Use(way, true));
            }
        }
    }

    /** What a path of {@link PackedPoint}s does wrong. */
    List<String> offences(List<Long> path, TravelMode mode) {
        boolean drives = mode.pace() != TravelMode.Pace.WALK;
        List<String> offences = new ArrayList<>();
        List<Long> wayIds = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            List<Use> candidates = uses.getOrDefault(new Segment(path.get(i - 1), path.get(i)), List.of());
            if (candidates.stream().noneMatch(use -> fits(use.way(), mode) && !(drives && isWrongWay(use)))) {
                offences.add("no legal way leads to " + PackedPoint.unpack(path.get(i)));
            }
            // Where two ways overlap there is no telling which was taken.
            wayIds.add(candidates.size() == 1 ? candidates.get(0).way().getId() : -1);
        }
        for (int i = 0; drives && i + 1 < wayIds.size(); i++) {
            for (ReaderRelation relation : restrictionsFrom.getOrDefault(wayIds.get(i), List.of())) {
                if (breaks(relation, path, wayIds, i + 1)) {
                    offences.add("breaks restriction " + relation.getId());
                }
            }
        }
        return offences;
    }

    private static boolean isWrongWay(Use use) {
        boolean exempts = use.way().getTags().keySet().stream()
                .anyMatch(key -> key.startsWith("oneway:") && !key.contains("bicycle"));
        String oneway = use.way().getTag("oneway", use.way().hasTag("junction", "roundabout") ? "yes" : "no");
        return !exempts && oneway.equals(use.backward() ? "yes" : "-1");
    }

    private static boolean fits(ReaderWay way, TravelMode mode) {
        return !exceeds(mode, Restriction.HEIGHT, OSMValueExtractor.stringToMeter(way.getTag("maxheight", "")))
                && !exceeds(mode, Restriction.WIDTH, OSMValueExtractor.stringToMeter(way.getTag("maxwidth", "")))
                && !exceeds(
                        mode, Restriction.WEIGHT, 1000 * OSMValueExtractor.stringToTons(way.getTag("maxweight", "")));
    }

    private static boolean exceeds(TravelMode mode, Restriction restriction, double limit) {
        return limit > 0
                && mode.rule(restriction)
                        .filter(rule -> rule.prohibits() && rule.figure() > limit)
                        .isPresent();
    }

    /** Whether the path breaks a restriction that it would enter at this node. */
    private boolean breaks(ReaderRelation relation, List<Long> path, List<Long> wayIds, int node) {
        List<Long> via = members(relation, "via");
        List<Long> to = members(relation, "to");
        String sign = relation.getTag("restriction");
        if (via.isEmpty() || to.size() != 1 || !ways.containsKey(to.get(0)) || wayIds.get(node) < 0) {
            return false;
        }
        if (relation.getMembers().stream().anyMatch(member -> member.getType() == ReaderElement.Type.NODE)) {
            boolean entered = path.get(node).equals(pointOfNode.get(via.get(0)))
                    && endsAt(wayIds.get(node - 1), via.get(0))
                    && endsAt(to.get(0), via.get(0))
                    // A sign that orders cars onto a footpath is a mistake in the map.
                    && !ways.get(to.get(0)).hasTag("highway", "footway");
            return entered && wayIds.get(node).equals(to.get(0)) == sign.startsWith("no_");
        }
        int after = node;
        while (after < wayIds.size()
                && via.contains(wayIds.get(after))
                && !path.get(after - 1).equals(path.get(after + 1))) {
            after++;
        }
        return sign.startsWith("no_")
                && after < wayIds.size()
                && Set.copyOf(wayIds.subList(node, after)).equals(Set.copyOf(via))
                && wayIds.get(after).equals(to.get(0));
    }

    private boolean endsAt(long way, long node) {
        LongArrayList nodes = ways.get(way).getNodes();
        return nodes.get(0) == node || nodes.get(nodes.size() - 1) == node;
    }

    private static List<Long> members(ReaderRelation relation, String role) {
        return relation.getMembers().stream()
                .filter(member -> member.getRole().equals(role))
                .map(ReaderRelation.Member::getRef)
                .toList();
    }
}
