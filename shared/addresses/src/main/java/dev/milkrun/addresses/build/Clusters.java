package dev.milkrun.addresses.build;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sorts things of one name into those that lie together, by union-find over a grid. */
final class Clusters {
    /** Things in neighbouring squares are joined. So a gap under this never parts a street, and one of thrice this does. */
    private static final int SQUARE_METERS = 200;

    private final int[] parents;

    private Clusters(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    static <T> Collection<List<T>> of(List<T> things, Function<T, List<GeoPoint>> line) {
        if (things.size() == 1) {
            return List.of(things);
        }
        Clusters clusters = new Clusters(things.size());
        Map<GridSquare, Integer> occupants = new HashMap<>();
        for (int index = 0; index < things.size(); index++) {
            for (GridSquare square : GridSquare.along(line.apply(things.get(index)), SQUARE_METERS)) {
                for (GridSquare near : square.withNeighbours()) {
                    clusters.join(index, occupants.getOrDefault(near, index));
                }
                occupants.put(square, index);
            }
        }
        Map<Integer, List<T>> groups = new LinkedHashMap<>();
        for (int index = 0; index < things.size(); index++) {
            groups.computeIfAbsent(clusters.root(index), root -> new ArrayList<>())
                    .add(things.get(index));
        }
        return groups.values();
    }

    private void join(int one, int other) {
        parents[root(one)] = root(other);
    }

    private int root(int index) {
        while (parents[index] != index) {
            parents[index] = parents[parents[index]];
            index = parents[index];
        }
        return index;
    }
}
