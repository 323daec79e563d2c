package dev.milkrun.roads.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.WeeklyPace;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegionHoursTest {
    private static final List<Double> FIRST_HOURS = List.of(0.7, 0.98, 1.02, 1.05, 1.2);
    private static final List<Double> DAY = IntStream.range(0, WeeklyPace.HOURS)
            .mapToObj(hour -> FIRST_HOURS.get(hour % FIRST_HOURS.size()))
            .toList();
    private static final RegionHours IN_TOWN = new RegionHours(new WeeklyPace(DAY, DAY), 1);

    @Test
    void anHourThatHardlyDiffersFromTheFixedTimeIsNotWorthWaitingFor() {
        assertThat(IN_TOWN.paceFor(1).weekday()).startsWith(0.7, 1.0, 1.0, 1.05, 1.2);
    }

    @Test
    void theHoursAreMilderOutOfTown() {
        assertThat(IN_TOWN.paceFor(0).weekday()).startsWith(0.94, 1.0, 1.0, 1.0, 1.04);
    }
}
