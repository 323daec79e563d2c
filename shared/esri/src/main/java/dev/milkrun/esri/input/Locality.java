package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;

/** Where and when a request is read. */
public interface Locality {
    /** An order or depot that has a point. */
    record Spot(Table table, String name, GeoPoint point) {}

    /** An order or depot that has an address instead. */
    record Addressed(Table table, String name, String address) {}

    /** A match for each of the places, among which the depots come first. The spots show where the day's work lies. */
    default List<AddressMatch> lookUp(String analysisRegion, List<Addressed> places, List<Spot> spots) {
        return Collections.nCopies(places.size(), AddressMatch.notFound("cannot be looked up here.", List.of()));
    }

    List<ZoneId> zonesOf(String analysisRegion, List<Spot> spots);

    boolean covers(GeoPoint point);

    LocalDate today(ZoneId zone);
}
