package dev.milkrun.report;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/**
 * A stretch of road on the report's base map.
 *
 * @param name empty when it has none
 */
public record Street(Kind kind, String name, List<GeoPoint> line) {

    /** How boldly it is drawn, from the most important down. */
    public enum Kind {
        /** Motorways and trunk roads. */
        MOTORWAY,
        /** Primary and secondary roads. */
        MAIN,
        /** Tertiary roads. */
        THROUGH,
        FERRY,
        /** Residential and unclassified streets. */
        LOCAL,
        /** Service roads, tracks and footways. */
        MINOR
    }
}
