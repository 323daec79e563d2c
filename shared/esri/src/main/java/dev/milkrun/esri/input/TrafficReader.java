package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Problem;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the table of traffic. A period with no dates repeats each day, and may run past midnight. */
record TrafficReader(RequestClock clock, ZoneId zone, Instant firstStart, Congestion.@Nullable LegProfiles legs) {
    private static final double LEAST_FACTOR = 0.001;
    private static final double MOST_FACTOR = 1_000;

    private record Stated(Row row, Congestion.Period period) {}

    Congestion read(List<Row> rows, Findings findings) {
        List<Stated> stated = rows.stream()
                .flatMap(row -> periods(row, findings).map(period -> new Stated(row, period)))
                .sorted(Comparator.comparing(each -> each.period().from()))
                .toList();
        Map<Integer, Stated> latest = new HashMap<>();
        for (Stated each : stated) {
            Stated before = latest.put(each.period().profile(), each);
            if (before != null && each.period().from().isBefore(before.period().until())) {
                each.row()
                        .fault(
                                Field.WINDOW_START,
                                "lies within the period in row %d. Periods of one Profile may not overlap."
                                        .formatted(before.row().number()));
            }
        }
        if (rows.isEmpty() && legs != null) {
            findings.warn("travel_matrix has a profile, but there is no table of traffic, so it has no effect.");
        }
        return rows.isEmpty()
                ? Congestion.NONE
                : new Congestion(stated.stream().map(Stated::period).toList(), legs);
    }

    private Stream<Congestion.Period> periods(Row row, Findings findings) {
        double factor = factor(row);
        int profile = profile(row, findings);
        Instant from = moment(row, Field.WINDOW_START);
        Instant until = moment(row, Field.WINDOW_END);
        if (from == null || until == null || !row.faults().isEmpty()) {
            return Stream.empty();
        }
        boolean daily = clock.hasNoDate(row, Field.WINDOW_START);
        if (daily != clock.hasNoDate(row, Field.WINDOW_END)) {
            row.fault(
                    Field.WINDOW_END,
                    "and TimeWindowStart must both have a date, or both be clock times that repeat each day.");
        } else if (!daily && !until.isAfter(from)) {
            row.fault(Field.WINDOW_END, "must be later than TimeWindowStart, " + clock.describe(from, zone) + ".");
        } else if (!daily) {
            return Stream.of(new Congestion.Period(profile, from, until, factor));
        } else {
            int pastMidnight = until.isAfter(from) ? 0 : 1;
            long firstDay = Duration.between(from, firstStart).toDays() - 2;
            return LongStream.rangeClosed(firstDay, firstDay + Problem.HORIZON.toDays() + 3)
                    .mapToObj(day -> new Congestion.Period(
                            profile,
                            clock.readDaysLater(row, Field.WINDOW_START, zone, day),
                            clock.readDaysLater(row, Field.WINDOW_END, zone, day + pastMidnight),
                            factor))
                    .filter(period -> period.until().isAfter(period.from())); // The clocks may skip all of it.
        }
        return Stream.empty();
    }

    private @Nullable Instant moment(Row row, Field field) {
        if (!row.has(field)) {
            row.fault(field, "is empty. A period needs a start and an end.");
        }
        return clock.read(row, field, zone);
    }

    private static double factor(Row row) {
        double factor = row.amount(Field.TIME_FACTOR).orElse(0.0);
        if (factor < LEAST_FACTOR || factor > MOST_FACTOR) {
            row.fault(Field.TIME_FACTOR, "must be between 0.001 and 1000. With 1.5, driving takes half as long again.");
        }
        return factor;
    }

    private int profile(Row row, Findings findings) {
        int profile = row.integer(Field.PROFILE, 0).orElse(0);
        if (profile > Congestion.MAX_PROFILE) {
            row.fault(Field.PROFILE, "is more than " + Congestion.MAX_PROFILE + ".");
        } else if (profile > 0 && legs == null) {
            findings.warn(row.describe(Field.PROFILE)
                    + " applies to no leg. Only the profile of a travel_matrix gives a leg another than 0.");
        }
        return profile;
    }
}
