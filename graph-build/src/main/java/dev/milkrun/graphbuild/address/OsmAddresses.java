package dev.milkrun.graphbuild.address;

import dev.milkrun.addresses.Gazetteer;
import dev.milkrun.addresses.PostalAddress;
import dev.milkrun.graphbuild.address.OsmFeatures.Feature;
import dev.milkrun.model.GeoPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Hands a map's streets, houses, landmarks and areas to a gazetteer. */
record OsmAddresses(OsmFeatures features, Gazetteer gazetteer) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** More between two ends is a slip in one of them. */
    private static final int MOST_INTERPOLATED = 1_000;

    /** Returns the box round the named streets. */
    Envelope addAll() {
        Envelope bounds = new Envelope();
        for (Feature feature : features.all()) {
            List<List<GeoPoint>> lines =
                    feature.lines().stream().map(this::points).toList();
            AddressTags tags = feature.tags();
            if (tags.isBoundary()) {
                addBoundary(feature, lines);
            } else if (tags.kind() == AddressTags.Kind.ROAD || tags.kind() == AddressTags.Kind.PATH) {
                for (List<GeoPoint> line : lines) {
                    gazetteer.addWay(tags.names(), line, tags.kind() == AddressTags.Kind.ROAD, feature.address());
                    line.forEach(point -> bounds.expandToInclude(point.toCoordinate()));
                }
            } else if (lines.stream().anyMatch(line -> !line.isEmpty())) {
                addSpot(feature, centre(lines));
            }
        }
        return bounds;
    }

    private void addSpot(Feature feature, GeoPoint centre) {
        AddressTags tags = feature.tags();
        if (tags.kind() == AddressTags.Kind.PLACE) {
            gazetteer.addPlace(tags.names(), centre, tags.placeMeters());
        } else if (tags.kind() == AddressTags.Kind.LANDMARK) {
            gazetteer.addLandmark(tags.names(), feature.address(), centre);
        }
        if (!tags.interpolation().isEmpty() && feature.address().number().isEmpty()) {
            feature.lines().forEach(line -> addRow(feature, line));
        } else {
            gazetteer.addHouse(feature.address(), centre, false);
        }
    }

    /** An extract cuts the boundaries that cross its edge. Of those only the name is of use. */
    private void addBoundary(Feature feature, List<List<GeoPoint>> lines) {
        AddressTags tags = feature.tags();
        Polygonizer rings = new Polygonizer(true);
        lines.stream().filter(line -> line.size() > 1).forEach(line -> rings.add((Geometry) lineString(line)));
        boolean whole = lines.stream().allMatch(line -> line.size() > 1)
                && rings.getDangles().isEmpty()
                && !rings.getGeometry().isEmpty();
        if (!whole) {
            tags.names().forEach(gazetteer::addAreaName);
        } else if (tags.kind() == AddressTags.Kind.POSTCODE_BOUNDARY) {
            gazetteer.addPostcodeBoundary(feature.address().postcode(), rings.getGeometry());
        } else {
            gazetteer.addBoundary(tags.names(), rings.getGeometry(), tags.kind() == AddressTags.Kind.TOWN_BOUNDARY);
        }
    }

    /** A line tagged addr:interpolation stands for the houses between those of its nodes that have numbers. */
    private void addRow(Feature row, long[] line) {
        int start = -1;
        for (int at = 0; at < line.length; at++) {
            if (features.addressOfNode(line[at]).number().matches("\\d{1,6}")) {
                if (start >= 0) {
                    addBetweenEnds(row, Arrays.copyOfRange(line, start, at + 1));
                }
                start = at;
            }
        }
    }

    private void addBetweenEnds(Feature row, long[] line) {
        PostalAddress first = features.addressOfNode(line[0]);
        PostalAddress last = features.addressOfNode(line[line.length - 1]);
        int from = Integer.parseInt(first.number());
        int span = Integer.parseInt(last.number()) - from;
        int step = step(row.tags().interpolation());
        if (step == 0 || Math.abs(span) / step > MOST_INTERPOLATED) {
            return;
        }
        LengthIndexedLine along = new LengthIndexedLine(lineString(points(line)));
        for (int passed = step; passed < Math.abs(span); passed += step) {
            Coordinate at = along.extractPoint(along.getEndIndex() * passed / Math.abs(span));
            PostalAddress numbered =
                    new PostalAddress("", Integer.toString(from + passed * Integer.signum(span)), "", "");
            gazetteer.addHouse(
                    numbered.orElse(first).orElse(last).orElse(row.address()), new GeoPoint(at.x, at.y), true);
        }
    }

    /** 0 for a row of letters, whose houses are found by their number alone. */
    private static int step(String interpolation) {
        return switch (interpolation) {
            case "odd", "even" -> 2;
            case "all" -> 1;
            default -> interpolation.matches("\\d{1,3}") ? Integer.parseInt(interpolation) : 0;
        };
    }

    private List<GeoPoint> points(long[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(features::position)
                .filter(Objects::nonNull)
                .toList();
    }

    private static LineString lineString(List<GeoPoint> line) {
        return GEOMETRY.createLineString(
                line.stream().map(GeoPoint::toCoordinate).toArray(Coordinate[]::new));
    }

    private static GeoPoint centre(List<List<GeoPoint>> lines) {
        Envelope box = new Envelope();
        lines.forEach(line -> line.forEach(point -> box.expandToInclude(point.toCoordinate())));
        return new GeoPoint(box.centre().x, box.centre().y);
    }
}
