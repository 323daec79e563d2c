package dev.milkrun.esri;

import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.time.ZoneId;
import java.util.List;

/** What reading a request needs to know of the installed maps. It is not asked about a request with its own matrix. */
public interface Atlas {
    /**
     * The time zone of each point.
     *
     * @param analysisRegion as the request gave it; may be empty
     * @param points the depots', then the orders'
     */
    List<ZoneId> zonesOf(String analysisRegion, List<GeoPoint> points);

    /** Whether some map holds the point. It lets a message tell swapped coordinates from a far place. */
    default boolean covers(GeoPoint point) {
        return true;
    }

    /**
     * A match for each of the list's depots, then for each of its orders. It is asked only if there are any.
     *
     * @throws InputException if the map that they would be on has no addresses
     */
    default List<AddressMatch> lookUp(String analysisRegion, AddressList addresses) {
        throw new InputException(
                MessageCode.INVALID_INPUT,
                "No installed map has addresses. Give each place its Longitude and Latitude.");
    }
}
