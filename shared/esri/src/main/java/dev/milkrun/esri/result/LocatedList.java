package dev.milkrun.esri.result;

import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a request's depots and orders lie, before anything is planned. The depots come first. */
public record LocatedList(List<Entry> entries, List<Message> messages) {
    /**
     * A depot or an order.
     *
     * @param pin names its row in the request's "pins"
     * @param address as it was typed
     * @param cells its row as it was sent, by header, with columns for coordinates
     * @param point its own, or where its address was found; null if it has neither
     * @param match null unless it was looked up
     */
    public record Entry(
            boolean depot,
            String pin,
            String name,
            String address,
            Map<String, String> cells,
            @Nullable GeoPoint point,
            @Nullable AddressMatch match) {
        /** Whether a person should look at it. */
        public boolean isDoubtful() {
            return match != null && !match.doubt().isEmpty();
        }
    }

    public List<Entry> orders() {
        return entries.stream().filter(entry -> !entry.depot()).toList();
    }

    public List<GeoPoint> points() {
        return entries.stream().map(Entry::point).filter(Objects::nonNull).toList();
    }
}
