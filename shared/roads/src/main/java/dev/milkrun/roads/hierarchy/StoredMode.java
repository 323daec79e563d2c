package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.roads.cost.RestrictionRules;
import dev.milkrun.roads.network.Traffic;
import java.util.List;
import java.util.Locale;

/**
 * The travel modes whose metrics a region stores, so that a request in one of them weighs nothing but its barriers. Rural
 * driving differs from driving on few streets, and a job on foot covers little ground, so those are weighed on demand.
 */
public enum StoredMode {
    DEFAULT(TravelMode.DEFAULT),
    DRIVING(StockMode.DRIVING.mode()),

    TRUCKING(StockMode.TRUCKING.mode()),

    /** This and the next give the lower bounds of a {@link LocalCustomizer}. */
    LENIENT_DRIVING(lenient(TravelMode.Pace.CAR, Restriction.AUTOMOBILE)),
    LENIENT_WALKING(lenient(TravelMode.Pace.WALK, Restriction.WALKING));

    @SuppressWarnings("ImmutableEnumChecker") // A TravelMode copies its list of rules.
    private final TravelMode mode;

    StoredMode(TravelMode mode) {
        this.mode = mode;
    }

    private static TravelMode lenient(TravelMode.Pace pace, Restriction vehicle) {
        List<RoadRule> rules = List.of(new RoadRule(vehicle, RestrictionRules.NO_EFFECT, 0));
        return new TravelMode(pace, TravelMode.Impedance.TIME, rules, UTurnPolicy.ALLOW_UTURNS, 0);
    }

    public TravelMode mode() {
        return mode;
    }

    public Traffic traffic() {
        return new RestrictionRules(mode).traffic();
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".metric";
    }
}
