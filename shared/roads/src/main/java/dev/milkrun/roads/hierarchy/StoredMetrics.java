package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.RegionFolder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The metrics that a region stores for one network.
 *
 * @param lenient one of them, under which no street or turn costs more than under another mode of the same pace
 */
public record StoredMetrics(List<StoredMetric> all, StoredMetric lenient) {

    public static StoredMetrics read(RegionFolder region, Traffic traffic) {
        Map<StoredMode, StoredMetric> metrics = new EnumMap<>(StoredMode.class);
        StoredMode lenient = traffic == Traffic.DRIVING ? StoredMode.LENIENT_DRIVING : StoredMode.LENIENT_WALKING;
        for (StoredMode mode : StoredMode.values()) {
            if (mode.traffic() == traffic) {
                metrics.put(mode, new StoredMetric(region.columns(mode.fileName())));
            }
        }
        return new StoredMetrics(List.copyOf(metrics.values()), Objects.requireNonNull(metrics.get(lenient)));
    }
}
