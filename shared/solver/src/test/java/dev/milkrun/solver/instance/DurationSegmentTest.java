package dev.milkrun.solver.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DurationSegmentTest {
    private record Visit(long drive, long service, long opens, long closes) {}

    /** The end and the warp of a run that begins at a given time, by driving it. */
    private record Driven(long duration, long warp) {
        static Driven from(long start, List<Visit> visits) {
            long clock = start;
            long duration = 0;
            long warp = 0;
            for (Visit visit : visits) {
                long wait = Math.max(0, visit.opens() - clock - visit.drive());
                long late = Math.max(0, clock + visit.drive() - visit.closes());
                clock += visit.drive() + wait - late + visit.service();
                duration += visit.drive() + wait + visit.service();
                warp += late;
            }
            return new Driven(duration, warp);
        }
    }

    @Test
    void joinedSegmentsGiveTheLeastWarpAndDurationOfAnyStart() {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 500; run++) {
            List<Visit> visits = new ArrayList<>();
            DurationSegment joined = DurationSegment.of(0, 0, 60);
            for (int count = random.nextInt(1, 6); count > 0; count--) {
                long opens = random.nextInt(60);
                Visit visit = new Visit(random.nextInt(10), random.nextInt(5), opens, opens + random.nextInt(20));
                visits.add(visit);
                joined.join(joined, visit.drive(), DurationSegment.of(visit.service(), visit.opens(), visit.closes()));
            }

            Driven best = LongStream.rangeClosed(0, 60)
                    .mapToObj(start -> Driven.from(start, visits))
                    .min(Comparator.comparingLong(Driven::warp).thenComparingLong(Driven::duration))
                    .orElseThrow();

            assertThat(new Driven(joined.duration, joined.warp)).isEqualTo(best);
            assertThat(Driven.from(joined.earliest, visits)).isEqualTo(best);
            assertThat(Driven.from(joined.latest, visits)).isEqualTo(best);
        }
    }
}
