package dev.milkrun.esri;

import dev.milkrun.esri.input.Locality;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.StopRecord;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Stop;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The time zones and the day under which a result was planned, so that it can be checked with no map, on any day. */
record ResultLocality(Result result) implements Locality {
    private record Visited(boolean depot, String name) {}

    /** A place that no route visits takes the zone of the first that one does. */
    @Override
    public List<ZoneId> zonesOf(String analysisRegion, List<Spot> spots) {
        Map<Visited, ZoneId> zones = new LinkedHashMap<>();
        for (StopRecord stop : StopRecord.all(result.stops())) {
            if (stop.kind() != Stop.Kind.BREAK) {
                zones.putIfAbsent(new Visited(stop.kind() == Stop.Kind.DEPOT, Spelling.fold(stop.name())), stop.zone());
            }
        }
        ZoneId usual = zones.values().stream().findFirst().orElse(ZoneOffset.UTC);
        return spots.stream()
                .map(spot -> zones.getOrDefault(
                        new Visited(spot.table() == Table.DEPOTS, Spelling.fold(spot.name())), usual))
                .toList();
    }

    @Override
    public boolean covers(GeoPoint point) {
        return true;
    }

    @Override
    public LocalDate today(ZoneId zone) {
        return Optional.ofNullable(result.options().defaultDate())
                .or(() -> StopRecord.all(result.stops()).stream()
                        .flatMap(stop -> stop.localArrival().stream())
                        .min(Comparator.naturalOrder())
                        .map(LocalDateTime::toLocalDate))
                .orElse(LocalDate.EPOCH);
    }
}
