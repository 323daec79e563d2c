package dev.milkrun.jobs.steps;

import dev.milkrun.report.Street;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.network.RoadClass;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Fetches the streets that the report draws behind a plan. */
final class BackgroundStreets {
    /** Enough for every street of a large city. Beyond it, the smallest are left off. */
    private static final int MOST_STREETS = 150_000;

    private BackgroundStreets() {}

    static List<Street> within(Envelope bounds, Region region) {
        return region.streetsWithin(bounds, MOST_STREETS).stream()
                .map(street -> new Street(kindOf(street.roadClass()), street.name(), street.line()))
                .toList();
    }

    private static Street.Kind kindOf(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY -> Street.Kind.MOTORWAY;
            case MAIN -> Street.Kind.MAIN;
            case THROUGH -> Street.Kind.THROUGH;
            case FERRY -> Street.Kind.FERRY;
            case LOCAL -> Street.Kind.LOCAL;
            case MINOR -> Street.Kind.MINOR;
        };
    }
}
