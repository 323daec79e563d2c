package dev.milkrun.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;

/** The request's units. The model itself holds durations and metres; these are for what users read. */
public record Units(DurationUnit time, DistanceUnit distance) {
    public static final Units DEFAULT = new Units(DurationUnit.MINUTES, DistanceUnit.MILES);

    /** A duration as a person says it: "40 seconds", "14 minutes", "2 hours 5 minutes". */
    public static String describe(Duration duration) {
        long seconds = (duration.toMillis() + 999) / 1000;
        if (seconds < 60) {
            return counted(seconds, "second");
        }
        long minutes = Math.round(seconds / 60.0);
        if (minutes < 120) {
            return counted(minutes, "minute");
        }
        return counted(minutes / 60, "hour") + (minutes % 60 == 0 ? "" : " " + counted(minutes % 60, "minute"));
    }

    /** A distance in the request's unit: "3.25 km". */
    public String describeMeters(double meters) {
        BigDecimal amount = BigDecimal.valueOf(distance.amountOf(meters)).setScale(2, RoundingMode.HALF_UP);
        return amount.stripTrailingZeros().toPlainString() + " " + distance.symbol();
    }

    /** "1 order", "2 orders". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "A, B and 3 more", with so many named at most. */
    public static String listed(List<String> names, int most) {
        String named = String.join(", ", names.subList(0, Math.min(most, names.size())));
        return names.size() > most ? named + " and " + (names.size() - most) + " more" : named;
    }
}
