package dev.milkrun.esri;

import dev.milkrun.esri.input.Locality;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** Places by the installed maps, and the day by the clock. */
record AtlasLocality(Atlas atlas, Clock clock) implements Locality {
    @Override
    public List<ZoneId> zonesOf(String analysisRegion, List<Spot> spots) {
        return atlas.zonesOf(analysisRegion, spots.stream().map(Spot::point).toList());
    }

    @Override
    public List<AddressMatch> lookUp(String analysisRegion, List<Addressed> places, List<Spot> spots) {
        return atlas.lookUp(
                analysisRegion,
                new AddressList(
                        addresses(places, Table.DEPOTS),
                        addresses(places, Table.ORDERS),
                        points(spots, Table.DEPOTS),
                        points(spots, Table.ORDERS)));
    }

    private static List<String> addresses(List<Addressed> places, Table table) {
        return places.stream()
                .filter(place -> place.table() == table)
                .map(Addressed::address)
                .toList();
    }

    private static List<GeoPoint> points(List<Spot> spots, Table table) {
        return spots.stream()
                .filter(spot -> spot.table() == table)
                .map(Spot::point)
                .toList();
    }

    @Override
    public boolean covers(GeoPoint point) {
        return atlas.covers(point);
    }

    @Override
    public LocalDate today(ZoneId zone) {
        return LocalDate.ofInstant(clock.instant(), zone);
    }
}
