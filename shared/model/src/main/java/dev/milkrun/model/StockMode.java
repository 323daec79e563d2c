package dev.milkrun.model;

import java.util.List;
import java.util.stream.Stream;

/** The travel modes that a request can ask for by name, with Esri's ids. */
public enum StockMode {
    DRIVING("Driving Time", "FEgifRtFndKNcJMJ", 10),
    RURAL_DRIVING("Rural Driving Time", "NmNhNDUwZmE1YTlj", 10),
    TRUCKING("Trucking Time", "ZzzRtYcPLjXFBKwr", 10),
    WALKING("Walking Time", "caFAgoThrvUpkFBW", 2);

    public static final double WALKING_KMH = 5;

    private final String label;
    private final String id;
    private final double simplificationMeters;

    StockMode(String label, String id, double simplificationMeters) {
        this.label = label;
        this.id = id;
        this.simplificationMeters = simplificationMeters;
    }

    public String label() {
        return label;
    }

    public String id() {
        return id;
    }

    public double simplificationMeters() {
        return simplificationMeters;
    }

    public TravelMode mode() {
        UTurnPolicy atJunctions = UTurnPolicy.ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY;
        return switch (this) {
            case DRIVING -> timed(TravelMode.Pace.CAR, defaultsWithout(), atJunctions);
            case RURAL_DRIVING -> timed(TravelMode.Pace.CAR, defaultsWithout(Restriction.UNPAVED_ROADS), atJunctions);
            case TRUCKING ->
                timed(
                        TravelMode.Pace.TRUCK,
                        Stream.concat(
                                defaultsWithout(Restriction.AUTOMOBILE, Restriction.THROUGH_TRAFFIC),
                                Stream.of(
                                        Restriction.TRUCK,
                                        Restriction.PREFERRED_TRUCK_ROUTES,
                                        Restriction.TRUCK_RESTRICTED_ROADS)),
                        UTurnPolicy.NO_UTURNS);
            case WALKING ->
                timed(
                        TravelMode.Pace.WALK,
                        Stream.of(
                                Restriction.WALKING,
                                Restriction.PREFERRED_FOR_PEDESTRIANS,
                                Restriction.PRIVATE_ROADS,
                                Restriction.UNSUITABLE_FOR_PEDESTRIANS),
                        UTurnPolicy.ALLOW_UTURNS);
        };
    }

    private static Stream<Restriction> defaultsWithout(Restriction... dropped) {
        return TravelMode.DEFAULT.rules().stream()
                .map(RoadRule::restriction)
                .filter(kept -> !List.of(dropped).contains(kept));
    }

    private static TravelMode timed(TravelMode.Pace pace, Stream<Restriction> restrictions, UTurnPolicy uTurns) {
        return new TravelMode(
                pace,
                TravelMode.Impedance.TIME,
                restrictions.map(Restriction::byDefault).toList(),
                uTurns,
                pace == TravelMode.Pace.WALK ? WALKING_KMH : 0);
    }
}
