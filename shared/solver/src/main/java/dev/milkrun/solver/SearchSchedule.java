package dev.milkrun.solver;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Strategies;
import dev.milkrun.solver.search.Annealer;
import java.time.Duration;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * How a search is cut into rounds of restarts. The rounds share one cooling schedule, each taking up where the last
 * left off.
 *
 * @param restarts how many run side by side in each round
 * @param roundIterations for each restart; unused when the clock alone sets the pace
 */
public record SearchSchedule(
        int rounds,
        int restarts,
        Duration roundTime,
        long roundIterations,
        Pace pace,
        long seed,
        Strategies strategies) {
    private static final long TINY_ITERATIONS = 4_000;
    private static final int FEWEST_ORDERS_TO_SHARE = 30;
    private static final Duration NO_LIMIT = Duration.ofDays(30);

    /** Well within a Lambda's fifteen minutes. */
    private static final Duration LONGEST_ROUND = Duration.ofMinutes(10);

    /** Rounds are as short as their upkeep allows, since an order can only change its group between them. */
    private static final Duration SHORTEST_ROUND = Duration.ofMillis(300);

    private static final long ORDERS_PER_SHORTEST_ROUND = 1_500;
    private static final long FEWEST_ROUND_ITERATIONS = 20_000;
    private static final int MOST_ROUNDS = 80;

    /** What tells the search how far along it is. */
    public enum Pace {
        /** The time limit, used in full. */
        CLOCK,
        /** The iterations, so that the plan does not depend on the machine. Time can only cut it short. */
        COUNT,
        /** Whichever is further along, and the search may end once it stalls. */
        EITHER
    }

    public SearchSchedule {
        strategies = Objects.requireNonNullElse(strategies, Strategies.ALL); // One stored by release 0.1.0 has none.
    }

    /** With all strategies. */
    public SearchSchedule(int rounds, int restarts, Duration roundTime, long roundIterations, Pace pace, long seed) {
        this(rounds, restarts, roundTime, roundIterations, pace, seed, Strategies.ALL);
    }

    /**
     * Plans a search.
     *
     * @param workers the threads or functions at hand
     * @param handover the time lost between one round and the next
     */
    public static SearchSchedule of(Problem problem, SearchSettings settings, int workers, Duration handover) {
        long orders = problem.orders().stream()
                .filter(order -> order.rule() != AssignmentRule.EXCLUDE)
                .count();
        Duration limit = settings.timeLimit();
        Long counted = settings.iterations();
        if (counted == null && orders <= Annealer.TINY) {
            return new SearchSchedule(
                    1,
                    1,
                    limit == null ? LONGEST_ROUND : limit,
                    TINY_ITERATIONS,
                    Pace.COUNT,
                    settings.seed(),
                    settings.strategies());
        }
        int restarts = Objects.requireNonNullElse(settings.restarts(), orders < FEWEST_ORDERS_TO_SHARE ? 1 : workers);
        Duration time = limit != null ? limit : counted != null ? NO_LIMIT : defaultTime(orders);
        long iterations = counted != null ? counted : 50 * orders * orders;
        Duration shortest = SHORTEST_ROUND
                .multipliedBy(1 + orders / ORDERS_PER_SHORTEST_ROUND)
                .plus(handover.multipliedBy(2));
        long wanted = counted != null
                ? iterations / FEWEST_ROUND_ITERATIONS / shortest.dividedBy(SHORTEST_ROUND)
                : time.dividedBy(shortest);
        long needed = limit == null ? 1 : limit.minusMillis(1).dividedBy(LONGEST_ROUND) + 1;
        int rounds = (int) Math.max(needed, restarts == 1 ? 1 : Math.max(1, Math.min(MOST_ROUNDS, wanted)));
        Pace pace = counted != null ? Pace.COUNT : limit != null ? Pace.CLOCK : Pace.EITHER;
        return new SearchSchedule(
                rounds,
                restarts,
                time.dividedBy(rounds),
                iterations / rounds,
                pace,
                settings.seed(),
                settings.strategies());
    }

    /** Under a second for 20 orders, about a minute for 2,000, and three at the most. */
    private static Duration defaultTime(long orders) {
        return Duration.ofMillis(Math.min(180_000, 30 * orders));
    }

    /** A different stream of random numbers for each round and restart. Index -1 is shared by the whole round. */
    long seedOf(int round, int index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + ((long) round << 20) + index).nextLong();
    }
}
