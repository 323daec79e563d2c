package dev.milkrun.addresses.build;

import dev.milkrun.addresses.index.LocalPlane;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.Keys;
import dev.milkrun.addresses.text.NameAligner;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Makes streets of a map's ways, and gives each house to its street. */
public final class StreetAssembly {
    private static final double FURTHEST_HOUSE_METERS = 400;

    /** A house whose street is spelt unlike any must stand by the one that is taken for it. */
    private static final double FURTHEST_MISSPELT_METERS = 80;

    private static final double FURTHEST_NEIGHBOUR_METERS = 300;

    /** A house's street may lack no more than its "Street" and still be the same for sure. */
    private static final double SAME_NAME = 0.45;

    private record NamePair(String given, String mapped) {}

    private final STRtree tree = new STRtree();
    private final Map<String, List<Word>> words = new HashMap<>();
    private final Map<NamePair, Double> distances = new HashMap<>();
    private final Map<StreetDraft, StreetEntry> streets = new LinkedHashMap<>();

    public StreetAssembly(List<MappedWay> ways, List<MappedHouse> houses, Boundaries boundaries, AreaSurvey survey) {
        // Drafted twice: the first time shows which further names are those of a stretch, and so of a street of its
        // own.
        Stream<MappedWay> stretches = drafts(ways).stream().flatMap(StreetDraft::stretchesOtherwiseCalled);
        List<StreetDraft> drafts =
                drafts(Stream.concat(ways.stream(), stretches).toList());
        drafts.forEach(draft -> tree.insert(draft.box(), draft));
        List<MappedHouse> strays = new ArrayList<>();
        for (MappedHouse mapped : houses) {
            draftCalled(mapped.street(), mapped.house().point())
                    .ifPresentOrElse(draft -> draft.add(mapped.house()), () -> strays.add(mapped));
        }
        for (List<MappedHouse> namesakes : byName(strays, MappedHouse::street)) {
            for (List<MappedHouse> cluster :
                    Clusters.of(namesakes, mapped -> List.of(mapped.house().point()))) {
                StreetDraft draft = new StreetDraft(cluster.get(0).street());
                cluster.forEach(mapped -> draft.add(mapped.house()));
                drafts.add(draft);
            }
        }
        drafts.forEach(draft -> streets.put(draft, draft.finish(neighbourOf(draft, survey), boundaries, survey)));
    }

    private List<StreetDraft> drafts(List<MappedWay> ways) {
        List<StreetDraft> drafts = new ArrayList<>();
        for (List<MappedWay> namesakes : byName(ways, way -> way.names().get(0))) {
            Clusters.of(namesakes, MappedWay::line).forEach(cluster -> drafts.add(new StreetDraft(cluster)));
        }
        return drafts;
    }

    public Collection<StreetEntry> streets() {
        return streets.values();
    }

    /** The street that an address at a point means by a name. */
    public Optional<StreetEntry> streetCalled(String name, GeoPoint point) {
        return name.isEmpty() ? Optional.empty() : draftCalled(name, point).map(streets::get);
    }

    public Optional<StreetEntry> nearestStreet(GeoPoint point) {
        return nearest(near(point, FURTHEST_NEIGHBOUR_METERS), point).map(streets::get);
    }

    private <T> Collection<List<T>> byName(List<T> things, Function<T, String> name) {
        return things.stream()
                .collect(Collectors.groupingBy(
                        thing -> Keys.ofWhole(wordsOf(name.apply(thing))), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Optional<StreetDraft> draftCalled(String name, GeoPoint point) {
        return draftCalled(name, point, 0, FURTHEST_HOUSE_METERS)
                .or(() -> draftCalled(name, point, SAME_NAME, FURTHEST_HOUSE_METERS))
                .or(() -> draftCalled(name, point, NameAligner.SURE, FURTHEST_MISSPELT_METERS));
    }

    private Optional<StreetDraft> draftCalled(String name, GeoPoint point, double mostUnlike, double meters) {
        Stream<StreetDraft> called = near(point, meters)
                .filter(draft -> draft.names().stream()
                        .anyMatch(mapped ->
                                mostUnlike == 0 ? mapped.equals(name) : distance(name, mapped) <= mostUnlike));
        return nearest(called, point).filter(draft -> draft.allLines().metersTo(point) <= meters);
    }

    private double distance(String given, String mapped) {
        return distances.computeIfAbsent(
                new NamePair(given, mapped), pair -> NameAligner.distance(wordsOf(given), wordsOf(mapped)));
    }

    /** The place that it is in, or else the nearest other street. */
    private String neighbourOf(StreetDraft draft, AreaSurvey survey) {
        GeoPoint middle = draft.middle();
        String place = survey.placeNear(middle);
        Stream<StreetDraft> others = near(middle, FURTHEST_NEIGHBOUR_METERS).filter(other -> !other.equals(draft));
        return place.isEmpty()
                ? nearest(others, middle).map(other -> other.names().get(0)).orElse("")
                : place;
    }

    private static Optional<StreetDraft> nearest(Stream<StreetDraft> drafts, GeoPoint point) {
        return drafts.map(draft -> Map.entry(draft, draft.allLines().metersTo(point)))
                .min(Map.Entry.comparingByValue(Comparator.naturalOrder()))
                .map(Map.Entry::getKey);
    }

    private Stream<StreetDraft> near(GeoPoint point, double meters) {
        List<?> found = tree.query(boxAround(point, meters));
        return found.stream().map(StreetDraft.class::cast);
    }

    static Envelope boxAround(GeoPoint point, double meters) {
        LocalPlane plane = new LocalPlane(point);
        return new Envelope(
                plane.unproject(new Coordinate(-meters, -meters)).toCoordinate(),
                plane.unproject(new Coordinate(meters, meters)).toCoordinate());
    }

    private List<Word> wordsOf(String name) {
        return words.computeIfAbsent(name, Tokenizer::words);
    }
}
