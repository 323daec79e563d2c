package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.cost.Rules;
import dev.milkrun.roads.network.Traffic;
import java.util.Locale;

/** The travel modes whose metrics a region stores, so that a request in one of them weighs nothing but its barriers. */
public enum StoredMode {
    DEFAULT(TravelMode.DEFAULT),
    DRIVING(StockMode.DRIVING.mode()),
    RURAL_DRIVING(StockMode.RURAL_DRIVING.mode()),
    TRUCKING(StockMode.TRUCKING.mode()),
    WALKING(StockMode.WALKING.mode());

    @SuppressWarnings("ImmutableEnumChecker") // A TravelMode copies its list of rules.
    private final TravelMode mode;

    StoredMode(TravelMode mode) {
        this.mode = mode;
    }

    public TravelMode mode() {
        return mode;
    }

    public Traffic traffic() {
        return new Rules(mode).traffic();
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".metric";
    }
}
