package dev.milkrun.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An itinerary on the streets.
 *
 * @param route an index into {@link Problem#routes()}
 * @param line the path driven, simplified; empty when neither lines nor directions were asked for
 * @param stops one for each of the itinerary's stops
 * @param directions in driving order; empty unless asked for
 */
public record RouteDrawing(int route, List<GeoPoint> line, List<StopPosition> stops, List<Direction> directions) {

    /**
     * Where the vehicle stands, which for a break may be on the road. The sides are {@code RIGHT} or {@code LEFT}, and
     * null for a break or a virtual depot.
     */
    public record StopPosition(
            GeoPoint point,
            double metersToStreet,
            @Nullable CurbApproach arriveSide,
            @Nullable CurbApproach departSide) {}
}
