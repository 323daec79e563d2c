package dev.milkrun.report;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A street comes cut at each junction. Joined up, it takes less room and is long enough to carry its name. */
final class StreetJoiner {
    private final Map<Key, Joint> joints = new LinkedHashMap<>();
    private final List<Street> streets = new ArrayList<>();

    private record Key(Street.Kind kind, String name, GeoPoint point) {}

    private record Piece(Street street, Joint end) {}

    /** Where pieces of one name and kind meet. */
    private static final class Joint {
        /** The pieces that start here and are not yet part of a street. */
        private final List<Piece> onward = new ArrayList<>(1);

        private boolean entered;
    }

    private StreetJoiner() {}

    static List<Street> join(List<Street> pieces) {
        StreetJoiner joiner = new StreetJoiner();
        pieces.forEach(joiner::add);
        // Beginning in the middle of a street would leave it in two, so rings and branches wait for the second pass.
        joiner.joints.values().stream().filter(joint -> !joint.entered).forEach(joiner::followAll);
        joiner.joints.values().forEach(joiner::followAll);
        return joiner.streets;
    }

    private void add(Street piece) {
        Joint start = joint(piece, 0);
        Joint end = joint(piece, piece.line().size() - 1);
        start.onward.add(new Piece(piece, end));
        end.entered = true;
    }

    private Joint joint(Street piece, int point) {
        return joints.computeIfAbsent(
                new Key(piece.kind(), piece.name(), piece.line().get(point)), key -> new Joint());
    }

    private void followAll(Joint start) {
        while (!start.onward.isEmpty()) {
            Street first = start.onward.get(0).street();
            List<GeoPoint> line = new ArrayList<>(first.line().subList(0, 1));
            Joint at = start;
            while (!at.onward.isEmpty()) {
                Piece piece = at.onward.remove(0);
                line.addAll(
                        piece.street().line().subList(1, piece.street().line().size()));
                at = piece.end();
            }
            streets.add(new Street(first.kind(), first.name(), line));
        }
    }
}
