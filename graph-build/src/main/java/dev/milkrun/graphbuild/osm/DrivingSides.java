package dev.milkrun.graphbuild.osm;

import com.graphhopper.routing.ev.Country;
import com.graphhopper.routing.ev.State;
import com.graphhopper.routing.util.AreaIndex;
import com.graphhopper.routing.util.CustomArea;
import com.graphhopper.util.GHUtility;
import java.util.Comparator;

/** Which side of the road traffic keeps to, from GraphHopper's outlines of countries. */
final class DrivingSides {
    private final AreaIndex<CustomArea> countries = new AreaIndex<>(GHUtility.readCountries());

    /** The smallest outline counts, since a territory may differ from its state. */
    boolean keepsLeft(double latitude, double longitude) {
        return countries.query(latitude, longitude).stream()
                .filter(area -> area.getProperties().get(State.ISO_3166_2) != null)
                .min(Comparator.comparingDouble(CustomArea::getArea))
                .map(area -> (String) area.getProperties().get(State.ISO_3166_2))
                .map(code -> Country.find(code.substring(0, 2)))
                .filter(country -> !country.isRightHandTraffic())
                .isPresent();
    }
}
