package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class GeometryTest {
    @Test
    void aDegreeOfLongitudeIsHalfAsLongAtSixtyDegreesNorth() {
        assertThat(new GeoPoint(0, 60).metersTo(new GeoPoint(0.01, 60))).isCloseTo(556, within(0.1));
        assertThat(new GeoPoint(179.995, 0).metersTo(new GeoPoint(-179.995, 0))).isCloseTo(1_112, within(0.1));
    }

    @Test
    void aZonesHoleIsOutsideIt() {
        GeometryFactory shapes = new GeometryFactory();
        Geometry ring = shapes.toGeometry(new Envelope(-1, 1, 59, 61))
                .difference(shapes.toGeometry(new Envelope(-0.01, 0.01, 59.5, 60.5)));
        RouteZone zone = new RouteZone(ring, true);

        assertThat(zone.metersFrom(new GeoPoint(0.5, 60))).isZero();
        assertThat(zone.metersFrom(new GeoPoint(0, 60))).isCloseTo(556, within(0.1));
    }
}
