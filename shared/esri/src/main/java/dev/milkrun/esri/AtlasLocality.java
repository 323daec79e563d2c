package dev.milkrun.esri;

import dev.milkrun.esri.input.Locality;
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
    public boolean covers(GeoPoint point) {
        return atlas.covers(point);
    }

    @Override
    public LocalDate today(ZoneId zone) {
        return LocalDate.ofInstant(clock.instant(), zone);
    }
}
