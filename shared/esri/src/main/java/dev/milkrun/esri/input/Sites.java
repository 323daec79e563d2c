package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Site;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where the depots and orders lie, and in which time zones. */
final class Sites {
    private static final double DEFAULT_BEARING_TOLERANCE = 30;

    private final Map<Row, Locality.Spot> spots = new LinkedHashMap<>();
    private final Map<Row, ZoneId> zones = new LinkedHashMap<>();
    private final RowAddresses addresses = new RowAddresses();

    /** The locality is null when the request brings its own matrix: then points are optional, and clocks are UTC. */
    Sites(NamedTables roster, Tables tables, @Nullable Locality locality, String region, Findings findings) {
        Map<Row, String> sought = new LinkedHashMap<>();
        locate(roster.depots(), locality != null, locality == null ? null : sought);
        locate(roster.orders(), !tables.rows(Table.ROUTE_ZONES).isEmpty(), locality == null ? null : sought);
        if (locality != null) {
            addresses.lookUp(sought, List.copyOf(spots.values()), locality, region);
            sought.forEach(this::addFound);
            addresses.report(findings);
            // Like any order that cannot be located, it is left out by the solver.
            roster.orders().rows().stream()
                    .filter(row -> !spots.containsKey(row)
                            && !sought.containsKey(row)
                            && !isExcluded(row)
                            && row.faults().isEmpty())
                    .forEach(row -> findings.warn(row.describeGeometry() + " " + row.missingGeometry()));
        }
        if (locality != null && !spots.isEmpty() && !reportSwapped(locality, findings)) {
            List<Row> inOrder = Stream.concat(roster.depots().rows().stream(), roster.orders().rows().stream())
                    .filter(spots::containsKey)
                    .toList();
            Iterator<ZoneId> found = locality.zonesOf(
                            region, inOrder.stream().map(spots::get).toList())
                    .iterator();
            inOrder.forEach(row -> zones.put(row, found.next()));
        }
    }

    /** Rows with an address in place of a point go among the sought, unless that is null. */
    private void locate(Names places, boolean required, @Nullable Map<Row, String> sought) {
        for (int index = 0; index < places.rows().size(); index++) {
            Row row = places.rows().get(index);
            String name = places.name(index);
            if (sought != null && RowAddresses.needsLookUp(row) && !isExcluded(row)) {
                sought.put(row, name);
            } else {
                (required && !isExcluded(row) ? row.requiredGeometry() : row.geometry())
                        .ifPresent(point -> spots.put(row, new Locality.Spot(row.table(), name, point(point))));
            }
        }
    }

    /** An order that was not found is left out. Without its depot, a route cannot be planned at all. */
    private void addFound(Row row, String name) {
        AddressMatch match = addresses.of(row).orElseThrow();
        if (match.point() != null) {
            spots.put(row, new Locality.Spot(row.table(), name, match.point()));
        } else if (row.table() == Table.DEPOTS) {
            row.fault(RowAddresses.firstField(row), match.doubt());
        }
    }

    private static boolean isExcluded(Row row) {
        return row.choice(Field.ASSIGNMENT_RULE, Keywords.ORDER_RULE, AssignmentRule.OVERRIDE)
                == AssignmentRule.EXCLUDE;
    }

    static GeoPoint point(Geometry point) {
        return new GeoPoint(point.getCoordinate().x, point.getCoordinate().y);
    }

    /**
     * Names each point that is on a map only the other way round. Such an order is left out like any other off the map.
     *
     * @return whether a depot is among them, which makes the request invalid
     */
    private boolean reportSwapped(Locality locality, Findings findings) {
        List<Row> swapped = spots.entrySet().stream()
                .filter(spot -> looksSwapped(spot.getValue().point(), locality))
                .map(Map.Entry::getKey)
                .toList();
        String complaint = "is on no installed map, but would be with longitude and latitude swapped.";
        for (Row row : swapped) {
            if (row.table() == Table.DEPOTS) {
                row.geometryFault(complaint);
            } else {
                findings.warn(row.describeGeometry() + " " + complaint);
            }
        }
        return swapped.stream().anyMatch(row -> row.table() == Table.DEPOTS);
    }

    private static boolean looksSwapped(GeoPoint point, Locality locality) {
        return Math.abs(point.longitude()) <= 90
                && !locality.covers(point)
                && locality.covers(new GeoPoint(point.latitude(), point.longitude()));
    }

    Site of(Row place) {
        Locality.Spot spot = spots.get(place);
        return new Site(
                spot == null ? null : spot.point(),
                zones.getOrDefault(place, homeZone()),
                place.choice(Field.CURB_APPROACH, Keywords.CURB, CurbApproach.EITHER),
                bearing(place),
                addresses.of(place).orElse(null));
    }

    /** The first depot's. */
    ZoneId homeZone() {
        return zones.isEmpty() ? ZoneOffset.UTC : zones.values().iterator().next();
    }

    static @Nullable Bearing bearing(Row row) {
        Optional<Double> degrees = row.amount(Field.BEARING);
        double tolerance = row.read(Field.BEARING_TOLERANCE, Numbers::parse).orElse(DEFAULT_BEARING_TOLERANCE);
        Duration latency = row.timeTaken(Field.NAV_LATENCY);
        if (degrees.orElse(0.0) > 360) {
            row.fault(Field.BEARING, "is more than 360. Give degrees clockwise from north.");
        }
        if (degrees.isPresent() && (tolerance <= 0 || tolerance >= 180)) {
            row.fault(Field.BEARING_TOLERANCE, "must be above 0 and below 180.");
        }
        return degrees.map(heading -> new Bearing(heading % 360, tolerance, latency))
                .orElse(null);
    }
}
