package dev.milkrun.report;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

    /** Where a street could go on: its kind, its name and a point. */
    private record Joint(Street.Kind kind, String name, GeoPoint point) {}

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
                chosen.addAll(joined(members));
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

    /** A street comes cut at each junction. Joined up, it takes less room and is long enough to carry its name. */
    private static List<Street> joined(List<Street> pieces) {
        Map<Joint, Deque<Street>> byStart = new HashMap<>();
        Set<Joint> ends = new HashSet<>();
        for (Street piece : pieces) {
            byStart.computeIfAbsent(start(piece), joint -> new ArrayDeque<>(1)).add(piece);
            ends.add(end(piece));
        }
        List<Street> streets = new ArrayList<>();
        // Beginning in the middle of a street would leave it in two, so rings and branches wait for the second pass.
        pieces.stream()
                .map(BaseMap::start)
                .filter(start -> !ends.contains(start))
                .forEach(start -> follow(start, byStart, streets));
        pieces.forEach(piece -> follow(start(piece), byStart, streets));
        return streets;
    }

    private static void follow(Joint start, Map<Joint, Deque<Street>> unused, List<Street> streets) {
        List<GeoPoint> line = new ArrayList<>(List.of(start.point()));
        Deque<Street> onward = unused.get(start);
        while (onward != null && !onward.isEmpty()) {
            Street piece = onward.remove();
            line.addAll(piece.line().subList(1, piece.line().size()));
            onward = unused.get(end(piece));
        }
        if (line.size() > 1) {
            streets.add(new Street(start.kind(), start.name(), line));
        }
    }

    private static Joint start(Street street) {
        return new Joint(street.kind(), street.name(), street.line().get(0));
    }

    private static Joint end(Street street) {
        return new Joint(
                street.kind(), street.name(), street.line().get(street.line().size() - 1));
    }
}
