package dev.milkrun.roads.network;

import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a network's driving times change through the week.
 *
 * @param pace as it was measured
 * @param townShare how much of the driving that it was measured on was on {@linkplain RoadAttribute#TOWN town streets}
 */
public record RegionHours(WeeklyPace pace, double townShare) {
    public static final RegionHours NONE = new RegionHours(WeeklyPace.FLAT, 0);

    /** Motorways and country roads are taken to feel the hour this much, where town streets feel it in full. */
    private static final double OUT_OF_TOWN = 0.2;

    /**
     * An hour that is this near the fixed time counts as equal to it. Trips cannot show so small a difference, and a van
     * would otherwise put off its start by hours to save a few seconds.
     */
    private static final int NOISE_PERCENT = 2;

    /** The pace for a job with its own share of town driving: milder if that is less, and never sharper. */
    public WeeklyPace paceFor(double jobTownShare) {
        double strength = Math.min(1, sensitivity(jobTownShare) / sensitivity(townShare));
        return new WeeklyPace(scaled(pace.weekday(), strength), scaled(pace.weekend(), strength));
    }

    private static double sensitivity(double townShare) {
        return townShare + OUT_OF_TOWN * (1 - townShare);
    }

    /** Rounded, so that a fixed time and its pace multiply to the same bits in every process. */
    private static List<Double> scaled(List<Double> factors, double strength) {
        return factors.stream()
                .map(factor -> Math.round(100 * strength * (factor - 1)))
                .map(percent -> Math.abs(percent) <= NOISE_PERCENT ? 1 : (100 + percent) / 100.0)
                .toList();
    }

    public void writeTo(ColumnWriter out) throws IOException {
        out.write(
                Section.HOURS,
                Stream.of(pace.weekday(), pace.weekend(), List.of(townShare))
                        .flatMap(List::stream)
                        .mapToLong(Double::doubleToLongBits)
                        .toArray());
    }

    static RegionHours read(ColumnFile file) {
        if (!file.has(Section.HOURS)) {
            return NONE;
        }
        PagedArray column = file.column(Section.HOURS);
        List<Double> values = new ArrayList<>();
        for (long bits : column.slice(0, column.length())) {
            values.add(Double.longBitsToDouble(bits));
        }
        int day = WeeklyPace.HOURS;
        return new RegionHours(
                new WeeklyPace(values.subList(0, day), values.subList(day, 2 * day)), values.get(2 * day));
    }
}
