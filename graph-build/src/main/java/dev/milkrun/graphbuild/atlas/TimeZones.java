package dev.milkrun.graphbuild.atlas;

import dev.milkrun.model.GeoPoint;
import java.time.ZoneId;
import java.time.ZoneOffset;
import net.iakovlev.timeshape.TimeZoneEngine;

/** The time zone of any point of a map. */
@FunctionalInterface
public interface TimeZones {
    ZoneId at(GeoPoint point);

    /** From timeshape's outlines, which take some seconds to load. */
    static TimeZones ofTheWorld() {
        // timeshape keeps only the outlines that lie wholly within its box, so it must be given the world.
        TimeZoneEngine engine = TimeZoneEngine.initialize();
        return point -> engine.query(point.latitude(), point.longitude()).orElse(ZoneOffset.UTC);
    }
}
