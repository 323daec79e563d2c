package dev.milkrun.addresses.build;

import dev.milkrun.addresses.index.House;
import dev.milkrun.addresses.index.LocalPlane;
import dev.milkrun.addresses.index.Roadway;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A street while its houses are still being gathered. It has ways, houses or both. */
final class StreetDraft {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** About half a metre. */
    private static final double SIMPLIFIED_DEGREES = 5e-6;

    /** A building and the shops in it all carry its number. */
    private static final double SAME_HOUSE_METERS = 60;

    private final List<String> names;
    private final List<MappedWay> ways;
    private final Roadway allLines;
    private final List<House> houses = new ArrayList<>();

    StreetDraft(List<MappedWay> ways) {
        this.ways = ways;
        names = Stream.concat(
                        commonestFirst(ways.stream().map(way -> way.names().get(0))),
                        commonestFirst(ways.stream().flatMap(way -> way.names().stream()))
                                .filter(name -> isMostlyCalled(ways, name)))
                .distinct()
                .toList();
        allLines = new Roadway(ways.stream().map(MappedWay::line).toList());
    }

    /** For houses on a square, an estate or a street that the map lacks. */
    StreetDraft(String name) {
        names = List.of(name);
        ways = List.of();
        allLines = new Roadway(List.of());
    }

    private static boolean isMostlyCalled(List<MappedWay> ways, String name) {
        Stream<MappedWay> called = ways.stream().filter(way -> way.names().contains(name));
        return 2 * new Roadway(called.map(MappedWay::line).toList()).length()
                >= new Roadway(ways.stream().map(MappedWay::line).toList()).length();
    }

    /** Its ways that have a further name, as ways of that name. A street is often named after someone for one block. */
    Stream<MappedWay> stretchesOtherwiseCalled() {
        return ways.stream()
                .flatMap(way -> way.names().stream()
                        .skip(1)
                        .filter(name -> !names.contains(name))
                        .map(name ->
                                new MappedWay(List.of(name), way.line(), way.drivable(), way.postcode(), way.town())));
    }

    List<String> names() {
        return names;
    }

    /** Footpaths too. */
    Roadway allLines() {
        return allLines;
    }

    void add(House house) {
        houses.add(house);
    }

    Envelope box() {
        Envelope box = new Envelope();
        points().forEach(point -> box.expandToInclude(point.toCoordinate()));
        return box;
    }

    private Stream<GeoPoint> points() {
        return ways.isEmpty()
                ? houses.stream().map(House::point)
                : ways.stream().flatMap(way -> way.line().stream());
    }

    /** The street's own point nearest to the middle of its box, where a vehicle can go if there is such a point. */
    GeoPoint middle() {
        Coordinate centre = box().centre();
        GeoPoint target = new GeoPoint(centre.x, centre.y);
        return new Roadway(drivableLines().toList())
                .nearestTo(target)
                .or(() -> allLines.nearestTo(target))
                .or(() -> points().min(Comparator.comparingDouble(new LocalPlane(target)::metersTo)))
                .orElseThrow();
    }

    private Stream<List<GeoPoint>> drivableLines() {
        return ways.stream().filter(MappedWay::drivable).map(MappedWay::line);
    }

    /** Also tells the survey which areas the street is in. */
    StreetEntry finish(String neighbour, Boundaries boundaries, AreaSurvey survey) {
        List<House> distinct = distinctHouses().stream()
                .map(house -> completed(house, boundaries))
                .toList();
        List<String> towns = new ArrayList<>(distinct.stream().map(House::town).toList());
        List<String> postcodes =
                new ArrayList<>(distinct.stream().map(House::postcode).toList());
        List<String> otherAreas = new ArrayList<>();
        for (MappedWay way : ways) {
            GeoPoint point = Roadway.along(
                    way.line().get(way.line().size() / 2 - 1),
                    way.line().get(way.line().size() / 2),
                    0.5);
            String postcode = or(way.postcode(), boundaries, point, Boundaries.Kind.POSTCODE);
            List<String> areas = boundaries.areasAt(point);
            survey.sample(postcode, areas, point);
            survey.sample("", List.of(way.town()), point);
            towns.add(or(way.town(), boundaries, point, Boundaries.Kind.TOWN));
            postcodes.add(postcode);
            otherAreas.addAll(areas);
        }
        GeoPoint middle = middle();
        otherAreas.addAll(boundaries.areasAt(middle));
        return new StreetEntry(
                names,
                Stream.concat(commonestFirst(towns.stream()), otherAreas.stream())
                        .distinct()
                        .toList(),
                commonestFirst(postcodes.stream()).toList(),
                neighbour,
                middle,
                roadway(),
                distinct);
    }

    private static House completed(House house, Boundaries boundaries) {
        return new House(
                house.number(),
                house.point(),
                or(house.postcode(), boundaries, house.point(), Boundaries.Kind.POSTCODE),
                or(house.town(), boundaries, house.point(), Boundaries.Kind.TOWN),
                house.interpolated());
    }

    private static String or(String given, Boundaries boundaries, GeoPoint point, Boundaries.Kind kind) {
        return given.isEmpty() ? boundaries.nameAt(point, kind) : given;
    }

    /** Of those that are one house, keeps the best described. */
    private List<House> distinctHouses() {
        houses.sort(Comparator.<House>comparingInt(house -> house.number().value())
                .thenComparing(house -> house.number().suffix())
                .thenComparing(House::interpolated)
                .thenComparing(house -> house.postcode().isEmpty())
                .thenComparing(house -> house.town().isEmpty()));
        Map<HouseNumber, List<House>> byNumber = new HashMap<>();
        List<House> kept = new ArrayList<>();
        for (House house : houses) {
            List<House> same = byNumber.computeIfAbsent(house.number(), number -> new ArrayList<>(1));
            if (same.stream().noneMatch(other -> other.point().metersTo(house.point()) < SAME_HOUSE_METERS)) {
                same.add(house);
                kept.add(house);
            }
        }
        return kept;
    }

    /** Joins the ways end to end, so that a number can be placed along them. */
    private Roadway roadway() {
        LineMerger merger = new LineMerger();
        drivableLines()
                .forEach(line -> merger.add(GEOMETRY.createLineString(
                        line.stream().map(GeoPoint::toCoordinate).toArray(Coordinate[]::new))));
        Collection<?> merged = merger.getMergedLineStrings();
        return new Roadway(merged.stream()
                .map(line -> DouglasPeuckerSimplifier.simplify((LineString) line, SIMPLIFIED_DEGREES))
                .filter(line -> !line.isEmpty())
                .map(line -> Arrays.stream(line.getCoordinates())
                        .map(at -> new GeoPoint(at.x, at.y))
                        .toList())
                .toList());
    }

    /** Each once, without the empty one. */
    private static Stream<String> commonestFirst(Stream<String> texts) {
        Map<String, Long> counts = texts.filter(text -> !text.isEmpty())
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey);
    }
}
