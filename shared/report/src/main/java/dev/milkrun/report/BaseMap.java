package dev.milkrun.report;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses the streets that go into a report, so that a plan across a whole country still makes a file that can be sent
 * by mail. The main roads come first, then every street near a stop, then the others while there is room.
 */
final class BaseMap {
    /** About three megabytes. */
    static final int MOST_POINTS = 600_000;

    /** A street is near a stop if it starts in the stop's cell or a neighbouring one. A cell is about 400 m. */
    private static final int CELLS_PER_DEGREE = 256;

    private final Set<Long> nearCells = new HashSet<>();

    BaseMap(List<GeoPoint> stops) {
        for (GeoPoint stop : stops) {
            for (int east = -1; east <= 1; east++) {
                for (int north = -1; north <= 1; north++) {
                    nearCells.add(cell(stop, east, north));
                }
            }
        }
    }

    /** Takes whole tiers, since one that is cut short would look like missing roads. */
    List<Street> choose(List<Street> streets, int mostPoints) {
        List<Predicate<Street>> tiers = List.of(
                street -> street.kind() == Street.Kind.MOTORWAY,
                street -> street.kind() == Street.Kind.MAIN || street.kind() == Street.Kind.FERRY,
                street -> street.kind() == Street.Kind.THROUGH && isNear(street),
                street -> street.kind() == Street.Kind.LOCAL && isNear(street),
                street -> street.kind() == Street.Kind.THROUGH && !isNear(street),
                street -> street.kind() == Street.Kind.LOCAL && !isNear(street),
                street -> street.kind() == Street.Kind.MINOR && isNear(street));
        List<Street> chosen = new ArrayList<>();
        long room = mostPoints;
        for (Predicate<Street> tier : tiers) {
            List<Street> members = streets.stream()
                    .filter(street -> street.line().size() > 1 && tier.test(street))
                    .toList();
            long points =
                    members.stream().mapToLong(street -> street.line().size()).sum();
            if (points <= room) {
                chosen.addAll(StreetJoiner.join(members));
                room -= points;
            }
        }
        return chosen;
    }

    private boolean isNear(Street street) {
        return nearCells.contains(cell(street.line().get(0), 0, 0));
    }

    private static long cell(GeoPoint point, int east, int north) {
        long column = (long) Math.floor(point.longitude() * CELLS_PER_DEGREE) + east;
        long row = (long) Math.floor(point.latitude() * CELLS_PER_DEGREE) + north;
        return column * 360 * CELLS_PER_DEGREE + row;
    }
}
