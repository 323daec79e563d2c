package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps one idle vehicle of each type at hand, since an insertion need try no other. */
final class IdleVehicles {
    private final WorkingRoute[] solution;
    private final int[][] byType;
    private final boolean[] idle;
    private final IntList representatives = new IntList();
    private boolean stale = true;

    IdleVehicles(Instance instance, int[] vehicles, WorkingRoute[] solution) {
        this.solution = solution;
        byType = Arrays.stream(vehicles)
                .boxed()
                .collect(Collectors.groupingBy(
                        vehicle -> instance.vehicles[vehicle].type, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(type -> type.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        idle = new boolean[solution.length];
        Arrays.fill(idle, true);
    }

    void check(int vehicle) {
        stale |= idle[vehicle] != solution[vehicle].isIdle();
        idle[vehicle] = solution[vehicle].isIdle();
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
