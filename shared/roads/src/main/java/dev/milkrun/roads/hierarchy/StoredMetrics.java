package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.ColumnFile;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The metrics that a region stores for one network.
 *
 * @param lenient one of them, under which no street or turn costs more than under another mode of the same pace
 */
public record StoredMetrics(List<StoredMetric> all, StoredMetric lenient) {
    /** The files are by name. */
    public static StoredMetrics read(Traffic traffic, Function<String, ColumnFile> files) {
        Map<StoredMode, StoredMetric> metrics = new EnumMap<>(StoredMode.class);
        for (StoredMode mode : StoredMode.values()) {
            if (mode.traffic() == traffic) {
                metrics.put(mode, new StoredMetric(files.apply(mode.fileName())));
            }
        }
        StoredMode lenient = traffic == Traffic.DRIVING ? StoredMode.LENIENT_DRIVING : StoredMode.LENIENT_WALKING;
        return new StoredMetrics(List.copyOf(metrics.values()), Objects.requireNonNull(metrics.get(lenient)));
    }
}
