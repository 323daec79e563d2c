package dev.milkrun.esri;

import dev.milkrun.esri.input.Locality;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.StopRecord;
import dev.milkrun.esri.schema.NameIndex;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import dev.milkrun.model.Stop;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The time zones and the day under which a result was planned, so that it can be checked with no map, on any day. */
record ResultLocality(Result result) implements Locality {

    /** A place that no route visits takes the zone of the first that one does. */
    @Override
    public List<ZoneId> zonesOf(String analysisRegion, List<Spot> spots) {
        NameIndex<ZoneId> depots = new NameIndex<>();
        NameIndex<ZoneId> orders = new NameIndex<>();
        List<StopRecord> visits = visits();
        visits.forEach(stop -> (stop.kind() == Stop.Kind.DEPOT ? depots : orders).add(stop.name(), stop.zone()));
        ZoneId usual = visits.isEmpty() ? ZoneOffset.UTC : visits.get(0).zone();
        return spots.stream()
                .map(spot -> (spot.table() == Table.DEPOTS ? depots : orders)
                        .find(spot.name())
                        .orElse(usual))
                .toList();
    }

    /** An address is where the result stopped for it. A depot must be somewhere, so an unused one is put with the rest. */
    @Override
    public List<AddressMatch> lookUp(String analysisRegion, List<Addressed> places, List<Spot> spots) {
        NameIndex<GeoPoint> depots = new NameIndex<>();
        NameIndex<GeoPoint> orders = new NameIndex<>();
        List<StopRecord> visits = visits();
        for (StopRecord stop : visits) {
            stop.point().ifPresent(point -> (stop.kind() == Stop.Kind.DEPOT ? depots : orders).add(stop.name(), point));
        }
        GeoPoint anywhere = visits.stream()
                .flatMap(stop -> stop.point().stream())
                .findFirst()
                .orElse(new GeoPoint(0, 0));
        return places.stream()
                .map(place -> {
                    GeoPoint point = place.table() == Table.DEPOTS
                            ? depots.find(place.name()).orElse(anywhere)
                            : orders.find(place.name()).orElse(null);
                    return point == null
                            ? AddressMatch.notFound("is not among the result's stops.", List.of())
                            : new AddressMatch(MatchLevel.HOUSE, place.address(), point, null, "", List.of());
                })
                .toList();
    }

    private List<StopRecord> visits() {
        return StopRecord.all(result.stops()).stream()
                .filter(stop -> stop.kind() != Stop.Kind.BREAK)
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
