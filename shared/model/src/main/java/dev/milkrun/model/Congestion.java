package dev.milkrun.model;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hours in which driving takes longer, or less long, than the matrix's fixed times. A leg that spans several periods
 * changes pace at each boundary, so leaving later never means arriving sooner (Ichoua, Gendreau and Potvin, 2003).
 *
 * @param periods those of one profile do not overlap; outside them all, a drive takes its fixed time
 * @param legs null when every leg has profile 0
 */
public record Congestion(List<Period> periods, @Nullable LegProfiles legs) {
    public static final Congestion NONE = new Congestion(List.of(), null);
    public static final int MAX_PROFILE = Byte.MAX_VALUE;

    /** From one moment until another, the legs of a profile take {@code factor} times their fixed time. */
    public record Period(int profile, Instant from, Instant until, double factor) {}

    /** The profile of each leg of a request's own matrix, by the places that it leaves and reaches. */
    @SuppressWarnings("ArrayRecordComponent") // As large as a matrix, and never compared.
    public record LegProfiles(byte[][] rows) {}

    public Congestion {
        periods = periods.stream().sorted(Comparator.comparing(Period::from)).toList();
    }

    /** A region's hours, laid over all the days that a plan may cover. */
    public static Congestion of(WeeklyPace pace, ZoneId zone, Instant firstStart) {
        List<Period> periods = new ArrayList<>();
        Instant last = firstStart.plus(Problem.HORIZON);
        for (ZonedDateTime hour = firstStart.atZone(zone).truncatedTo(ChronoUnit.HOURS);
                hour.toInstant().isBefore(last);
                hour = hour.plusHours(1)) {
            boolean weekend = hour.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
            double factor = (weekend ? pace.weekend() : pace.weekday()).get(hour.getHour());
            if (factor != 1) {
                periods.add(new Period(0, hour.toInstant(), hour.plusHours(1).toInstant(), factor));
            }
        }
        return new Congestion(periods, null);
    }

    /** The profile of the leg between two {@linkplain Problem#place(int) places}. */
    public int profileOf(int from, int to) {
        return legs == null ? 0 : legs.rows()[from][to];
    }
}
