package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.GeoPoint;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** Where and when a request is read. */
public interface Locality {
    /** An order or depot that has a point. */
    record Spot(Table table, String name, GeoPoint point) {}

    List<ZoneId> zonesOf(String analysisRegion, List<Spot> spots);

    boolean covers(GeoPoint point);

    LocalDate today(ZoneId zone);
}
