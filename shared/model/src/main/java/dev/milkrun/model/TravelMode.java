package dev.milkrun.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a vehicle uses the roads. Routes with equal modes share a matrix.
 *
 * @param rules at most one for each restriction
 * @param speedKmh the walking speed, or a vehicle's top speed; zero is no cap
 */
public record TravelMode(Pace pace, Impedance impedance, List<RoadRule> rules, UTurnPolicy uTurns, double speedKmh) {
    /** What a request gets when it says nothing: a car under Esri's eight default restrictions. */
    public static final TravelMode DEFAULT = new TravelMode(
            Pace.CAR,
            Impedance.TIME,
            Stream.of(
                            Restriction.AUTOMOBILE,
                            Restriction.CARPOOL_ROADS,
                            Restriction.EXPRESS_LANES,
                            Restriction.UNDER_CONSTRUCTION,
                            Restriction.THROUGH_TRAFFIC,
                            Restriction.UNPAVED_ROADS,
                            Restriction.GATES,
                            Restriction.PRIVATE_ROADS)
                    .map(Restriction::byDefault)
                    .toList(),
            UTurnPolicy.ALLOW_UTURNS,
            0);

    /** Whose speeds give the times. */
    public enum Pace {
        CAR,
        TRUCK,
        WALK
    }

    /** What a path minimises. */
    public enum Impedance {
        TIME,
        DISTANCE
    }

    public TravelMode {
        rules = rules.stream()
                .sorted(Comparator.comparing(RoadRule::restriction))
                .toList();
    }

    public Optional<RoadRule> rule(Restriction restriction) {
        return rules.stream().filter(rule -> rule.restriction() == restriction).findFirst();
    }
}
