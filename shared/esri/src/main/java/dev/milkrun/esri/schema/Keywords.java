package dev.milkrun.esri.schema;

import dev.milkrun.esri.result.OutputFormat;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.Importance;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;

/** Esri's keywords and codes. A code's aliases are the words that ArcGIS shows, and exports, in its place. */
public final class Keywords {
    public static final Choices<Boolean> BOOLEAN = Choices.of(
                    true,
                    "true",
                    "1",
                    "yes",
                    "y",
                    "t",
                    "wahr",
                    "vrai",
                    "verdadero",
                    "verdadeiro",
                    "vero",
                    "waar",
                    "ja",
                    "oui")
            .or(false, "false", "0", "no", "n", "f", "falsch", "faux", "falso", "onwaar", "nein", "non");

    public static final Choices<DurationUnit> TIME_UNITS = Choices.of(DurationUnit.SECONDS, "Seconds")
            .or(DurationUnit.MINUTES, "Minutes")
            .or(DurationUnit.HOURS, "Hours")
            .or(DurationUnit.DAYS, "Days");

    public static final Choices<DistanceUnit> DISTANCE_UNITS = Choices.of(DistanceUnit.METERS, "Meters", "Metres")
            .or(DistanceUnit.KILOMETERS, "Kilometers", "Kilometres", "km")
            .or(DistanceUnit.FEET, "Feet")
            .or(DistanceUnit.YARDS, "Yards")
            .or(DistanceUnit.MILES, "Miles")
            .or(DistanceUnit.NAUTICAL_MILES, "NauticalMiles");

    public static final Choices<UTurnPolicy> U_TURNS = Choices.of(
                    UTurnPolicy.ALLOW_UTURNS, "ALLOW_UTURNS", "ALLOW_UTURN")
            .or(UTurnPolicy.NO_UTURNS, "NO_UTURNS")
            .or(UTurnPolicy.ALLOW_DEAD_ENDS_ONLY, "ALLOW_DEAD_ENDS_ONLY")
            .or(UTurnPolicy.ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY, "ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY");

    /** The same policies, as a travel mode's JSON words them. */
    public static final Choices<UTurnPolicy> BACKTRACKING = Choices.of(
                    UTurnPolicy.ALLOW_UTURNS, "esriNFSBAllowBacktrack")
            .or(UTurnPolicy.NO_UTURNS, "esriNFSBNoBacktrack")
            .or(UTurnPolicy.ALLOW_DEAD_ENDS_ONLY, "esriNFSBAtDeadEndsOnly")
            .or(UTurnPolicy.ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY, "esriNFSBAtDeadEndsAndIntersections");

    public static final Choices<Importance> IMPORTANCE =
            Choices.of(Importance.LOW, "Low").or(Importance.MEDIUM, "Medium").or(Importance.HIGH, "High");

    public static final Choices<Double> BALANCE = Choices.of(0.0, "None")
            .or(Importance.LOW.balance(), "Low")
            .or(Importance.MEDIUM.balance(), "Medium")
            .or(Importance.HIGH.balance(), "High");

    public static final Choices<DrawingOptions.Style> DIRECTIONS_STYLE = Choices.of(
                    DrawingOptions.Style.DESKTOP, "NA Desktop")
            .or(DrawingOptions.Style.NAVIGATION, "NA Navigation")
            .or(DrawingOptions.Style.CAMPUS, "NA Campus");

    public static final Choices<TravelMode.Pace> TIME_COSTS = Choices.of(TravelMode.Pace.CAR, "TravelTime")
            .or(TravelMode.Pace.TRUCK, "TruckTravelTime")
            .or(TravelMode.Pace.WALK, "WalkTime")
            .or(TravelMode.Pace.CAR, "Minutes")
            .or(TravelMode.Pace.TRUCK, "TruckMinutes")
            .or(TravelMode.Pace.CAR, "Drive Time")
            .or(TravelMode.Pace.TRUCK, "Truck Time")
            .or(TravelMode.Pace.WALK, "Walk Time");

    public static final Choices<DistanceUnit> DISTANCE_COSTS =
            Choices.of(DistanceUnit.MILES, "Miles").or(DistanceUnit.KILOMETERS, "Kilometers");

    /** Whether the times in a request are instants rather than local clocks. */
    public static final Choices<Boolean> TIMES_IN_UTC =
            Choices.of(false, "GEO_LOCAL").or(true, "UTC");

    public static final Choices<OutputFormat> OUTPUT_FORMAT = Choices.of(OutputFormat.FEATURE_SET, "Feature Set")
            .or(OutputFormat.JSON_FILE, "JSON File")
            .or(OutputFormat.GEOJSON_FILE, "GeoJSON File");

    public static final Choices<AssignmentRule> ORDER_RULE = Choices.of(AssignmentRule.EXCLUDE, "0", "Exclude")
            .or(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, "1", "Preserve route and relative sequence")
            .or(AssignmentRule.PRESERVE_ROUTE, "2", "Preserve route")
            .or(AssignmentRule.OVERRIDE, "3", "Override")
            .or(AssignmentRule.ANCHOR_FIRST, "4", "Anchor first")
            .or(AssignmentRule.ANCHOR_LAST, "5", "Anchor last");

    /** Esri's field domain excludes a route with 0, and its help with 2. */
    public static final Choices<Boolean> ROUTE_INCLUDED =
            Choices.of(false, "0", "Exclude").or(true, "1", "Include").or(false, "2");

    public static final Choices<CurbApproach> CURB = Choices.of(
                    CurbApproach.EITHER, "0", "Either side of vehicle", "Either")
            .or(CurbApproach.RIGHT, "1", "Right side of vehicle", "Right")
            .or(CurbApproach.LEFT, "2", "Left side of vehicle", "Left")
            .or(CurbApproach.NO_UTURN, "3", "No U-Turn");

    public static final Choices<Boolean> POINT_BLOCKS =
            Choices.of(true, "0", "Restriction").or(false, "2", "Added Cost");

    public static final Choices<Boolean> POLYGON_BLOCKS =
            Choices.of(true, "0", "Restriction").or(false, "1", "Scaled Cost");

    private Keywords() {}
}
