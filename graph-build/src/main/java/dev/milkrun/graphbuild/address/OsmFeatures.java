package dev.milkrun.graphbuild.address;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import dev.milkrun.addresses.PostalAddress;
import dev.milkrun.graphbuild.osm.OsmScan;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a map that matter to addresses. The file is read three times, for relations, ways and nodes, so that
 * only the nodes that are needed are kept, and so that its order does not matter.
 */
final class OsmFeatures {
    private static final double STEPS_PER_DEGREE = 1e7;
    private static final long WANTED = Long.MIN_VALUE;

    /** A node, way or relation. Each of its lines is the ids of some nodes. */
    record Feature(AddressTags tags, PostalAddress address, List<long[]> lines) {}

    private record Relation(AddressTags tags, List<Long> ways) {}

    private record Member(ReaderElement.Type type, long id) {}

    private final Map<Long, Relation> relations = new TreeMap<>();
    private final Map<Long, Feature> ways = new TreeMap<>();
    private final Map<Long, Feature> nodes = new TreeMap<>();

    /** What a relation of the type associatedStreet says of its houses and ways. */
    private final Map<Member, PostalAddress> inherited = new HashMap<>();

    private final LongHashSet wantedWays = new LongHashSet();
    private final Map<Long, long[]> memberWays = new HashMap<>();

    /** Longitude in the high 32 bits and latitude in the low, in steps; or WANTED until the node is met. */
    private final LongLongHashMap positions = new LongLongHashMap();

    private OsmFeatures() {}

    static OsmFeatures read(Path map) throws IOException {
        OsmFeatures features = new OsmFeatures();
        OsmScan.read(map, features::addRelation, features::addWay, features::addNode);
        return features;
    }

    private void addRelation(ReaderRelation relation) {
        AddressTags tags = AddressTags.of(relation);
        if (relation.hasTag("type", "associatedStreet", "street")) {
            PostalAddress street = new PostalAddress(relation.getTag("name", ""), "", "", "").orElse(tags.address());
            relation.getMembers()
                    .forEach(member -> inherited.put(new Member(member.getType(), member.getRef()), street));
        } else if (tags.isRelevant()) {
            List<Long> outline = relation.getMembers().stream()
                    .filter(member -> member.getType() == ReaderElement.Type.WAY)
                    .map(ReaderRelation.Member::getRef)
                    .distinct()
                    .toList();
            outline.forEach(wantedWays::add);
            relations.put(relation.getId(), new Relation(tags, outline));
        }
    }

    private void addWay(ReaderWay way) {
        AddressTags tags = AddressTags.of(way);
        boolean member = wantedWays.contains(way.getId());
        if (!member && !tags.isRelevant()) {
            return;
        }
        long[] line = way.getNodes().toArray();
        Arrays.stream(line).forEach(node -> positions.put(node, WANTED));
        if (member) {
            memberWays.put(way.getId(), line);
        }
        if (tags.isRelevant()) {
            ways.put(way.getId(), feature(way, tags, line));
        }
    }

    private void addNode(ReaderNode node) {
        AddressTags tags = node.hasTags() ? AddressTags.of(node) : null;
        if (tags != null && tags.isRelevant()) {
            nodes.put(node.getId(), feature(node, tags, new long[] {node.getId()}));
        } else if (!positions.containsKey(node.getId())) {
            return;
        }
        long east = Math.round(node.getLon() * STEPS_PER_DEGREE);
        long north = Math.round(node.getLat() * STEPS_PER_DEGREE);
        positions.put(node.getId(), east << Integer.SIZE | (north & 0xFFFF_FFFFL));
    }

    private Feature feature(ReaderElement element, AddressTags tags, long[] line) {
        PostalAddress street = inherited.get(new Member(element.getType(), element.getId()));
        return new Feature(
                tags, street == null ? tags.address() : tags.address().orElse(street), List.of(line));
    }

    /** In an order that does not depend on the file's. A way that the file lacks is a line with no nodes. */
    Collection<Feature> all() {
        List<Feature> all = new ArrayList<>(ways.values());
        relations.forEach((id, relation) -> {
            PostalAddress street =
                    inherited.getOrDefault(new Member(ReaderElement.Type.RELATION, id), PostalAddress.NONE);
            List<long[]> lines = relation.ways().stream()
                    .map(way -> memberWays.getOrDefault(way, new long[0]))
                    .toList();
            all.add(new Feature(relation.tags(), relation.tags().address().orElse(street), lines));
        });
        all.addAll(nodes.values());
        return all;
    }

    /** Null if the file lacks the node, as an extract does beyond its edge. */
    @Nullable
    GeoPoint position(long node) {
        long packed = positions.getOrDefault(node, WANTED);
        return packed == WANTED
                ? null
                : new GeoPoint((packed >> Integer.SIZE) / STEPS_PER_DEGREE, (int) packed / STEPS_PER_DEGREE);
    }

    PostalAddress addressOfNode(long node) {
        Feature feature = nodes.get(node);
        return feature == null ? PostalAddress.NONE : feature.address();
    }
}
