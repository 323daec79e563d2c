package dev.milkrun.solver.instance;

import dev.milkrun.model.Congestion;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The {@link Pace} of each leg for one vehicle. */
public final class Paces {
    static final Paces FIXED = new Paces(Congestion.NONE, new TimeBase(Instant.EPOCH));

    /** Each leg is rounded by itself, so a bound on a sum of them leaves this much to spare. */
    private static final double ROUNDING = 0.99;

    private final Congestion congestion;
    private final Pace[] byProfile = new Pace[Congestion.MAX_PROFILE + 1];
    private final Pace[] distinct;
    private final double leastFactor;

    public Paces(Congestion congestion, TimeBase clock) {
        this.congestion = congestion;
        Arrays.fill(byProfile, Pace.FIXED);
        congestion.periods().stream()
                .collect(Collectors.groupingBy(Congestion.Period::profile))
                .forEach((profile, periods) -> byProfile[profile] = Pace.of(periods, clock));
        distinct = Arrays.stream(byProfile)
                .limit(congestion.legs() == null ? 1 : byProfile.length)
                .distinct()
                .toArray(Pace[]::new);
        leastFactor = congestion.periods().isEmpty() ? 1 : ROUNDING * Math.min(1, quickest(0, TimeBase.HORIZON));
    }

    public Pace of(Node from, Node to) {
        return between(from.place, to.place);
    }

    public Pace between(int fromPlace, int toPlace) {
        // A virtual depot has no place, and no leg to it takes any time.
        return byProfile[(fromPlace | toPlace) < 0 ? 0 : congestion.profileOf(fromPlace, toPlace)];
    }

    /** The least factor of any leg between two moments. */
    public double quickest(long from, long until) {
        double least = Double.POSITIVE_INFINITY;
        for (Pace pace : distinct) {
            least = Math.min(least, pace.quickest(from, until));
        }
        return least;
    }

    /** The least that so much fixed driving can take, at any hour. */
    public long atLeast(long fixed) {
        return leastFactor == 1 ? fixed : (long) ((double) fixed * leastFactor);
    }
}
