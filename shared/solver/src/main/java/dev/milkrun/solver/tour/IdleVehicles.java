package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps one idle vehicle of each type at hand, since an insertion need try no other. */
final class IdleVehicles {
    private final Tour[] tours;
    private final int[][] byType;
    private final boolean[] idle;
    private final IntList representatives = new IntList();
    private boolean stale = true;

    IdleVehicles(Instance instance, int[] vehicles, Tour[] tours) {
        this.tours = tours;
        byType = Arrays.stream(vehicles)
                .boxed()
                .collect(Collectors.groupingBy(
                        vehicle -> instance.vehicles[vehicle].type, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(type -> type.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        idle = new boolean[tours.length];
        Arrays.fill(idle, true);
    }

    void check(int vehicle) {
        stale |= idle[vehicle] != tours[vehicle].isIdle();
        idle[vehicle] = tours[vehicle].isIdle();
    }

    IntList oneOfEachType() {
        if (stale) {
            stale = false;
            representatives.clear();
            for (int[] type : byType) {
                addFirstIdle(type);
            }
        }
        return representatives;
    }

    private void addFirstIdle(int[] type) {
        for (int vehicle : type) {
            if (idle[vehicle]) {
                representatives.add(vehicle);
                return;
            }
        }
    }
}
