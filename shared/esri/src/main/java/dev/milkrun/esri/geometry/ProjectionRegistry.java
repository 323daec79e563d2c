package dev.milkrun.esri.geometry;

import dev.milkrun.esri.schema.BadValue;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Every other coordinate system, from Proj4J's copy of the EPSG and Esri registries. */
final class ProjectionRegistry {
    private ProjectionRegistry() {}

    static SpatialReference lookUp(int wkid) {
        CRSFactory systems = new CRSFactory();
        CoordinateReferenceSystem system = find(systems, "EPSG:" + wkid)
                .or(() -> find(systems, "ESRI:" + wkid))
                .orElseThrow(
                        () -> new BadValue("has the spatial reference " + wkid + ", which is not known. Use 4326."));
        CoordinateReferenceSystem wgs84 = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
        CoordinateTransformFactory transforms = new CoordinateTransformFactory();
        return new SpatialReference(
                wkid,
                system.isGeographic(),
                applying(transforms.createTransform(system, wgs84)),
                applying(transforms.createTransform(wgs84, system)));
    }

    private static Optional<CoordinateReferenceSystem> find(CRSFactory systems, String name) {
        try {
            return Optional.of(systems.createFromName(name));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** A position outside a system's domain comes out as NaN. */
    private static UnaryOperator<Coordinate> applying(CoordinateTransform transform) {
        return from -> {
            try {
                ProjCoordinate to = transform.transform(new ProjCoordinate(from.x, from.y), new ProjCoordinate());
                return new Coordinate(to.x, to.y);
            } catch (Proj4jException | IllegalStateException e) {
                return new Coordinate(Double.NaN, Double.NaN);
            }
        };
    }
}
