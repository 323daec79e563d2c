package dev.milkrun.roads.cost;

import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TimedRule;
import dev.milkrun.roads.network.TurnGraph;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;

/** What one travel mode pays for each link and turn of a network, barriers aside. */
public final class Weighting {
    private static final double MILLIS_PER_TICK_AT_ONE_KMH = 3_600 * Streets.METERS_PER_TICK;
    private static final double STAIRS_SLOWING = 2;
    private static final int U_TURN_MILLIS = 30_000;
    /** When paths minimise distance, cost is in centimetres: about as fine as a millisecond of driving. */
    private static final int COST_PER_TICK = 10;
    /** A gate has no length to multiply, so avoiding one is priced as if it took a minute, or were 600 m long. */
    private static final int NOMINAL_POINT_COST = 60_000;

    /** A street that is open for only part of a plan costs this many times over, so that only its own orders use it. */
    private static final double PART_TIME_FACTOR = 100;

    private final Streets streets;
    private final RestrictionRules rules;
    private final PlanHours hours;
    private final TravelMode mode;
    private final int vehicles;
    private final Weight uTurn;
    // By kind of link.
    private final double[] factors;
    private final double[] millisPerTick;
    private final double[] pointCosts;
    private final boolean[] turnsBanned;

    /** As a region stores it. */
    public Weighting(Streets streets, TravelMode mode) {
        this(streets, mode, PlanHours.WORKING_DAY);
    }

    public Weighting(Streets streets, TravelMode mode, PlanHours hours) {
        this(streets, mode, hours, new BitSet());
    }

    private Weighting(Streets streets, TravelMode mode, PlanHours hours, BitSet admittedKinds) {
        this.hours = hours;
        this.streets = streets;
        this.mode = mode;
        rules = new RestrictionRules(mode);
        vehicles = rules.boundVehicles();
        uTurn = surcharge(U_TURN_MILLIS, 0);
        int kinds = streets.kinds().size();
        factors = new double[kinds];
        millisPerTick = new double[kinds];
        pointCosts = new double[kinds];
        turnsBanned = new boolean[kinds];
        for (int number = 0; number < kinds; number++) {
            LinkKind kind = streets.kinds().get(number);
            factors[number] = admittedKinds.get(number)
                    ? PART_TIME_FACTOR * rules.factor(kind.at(hours.from()))
                    : factorThroughout(kind);
            turnsBanned[number] = bansTurnsAtSomeTime(kind);
            millisPerTick[number] = MILLIS_PER_TICK_AT_ONE_KMH / kmh(kind);
            pointCosts[number] =
                    kind.is(RoadAttribute.POINT) ? Math.max(0, factors[number] - 1) * NOMINAL_POINT_COST : 0;
        }
    }

    /** The worst that the plan's hours hold. A vehicle that no sign binds has the best, as the lenient mode needs. */
    private double factorThroughout(LinkKind kind) {
        if (kind.timed().isEmpty()) {
            return rules.factor(kind);
        }
        if (vehicles == 0) {
            return bestFactor(kind);
        }
        double worst = 0;
        for (LocalDateTime moment : hours.moments(kind)) {
            double factor = rules.factor(kind.at(moment));
            if (factor == 0) {
                return 0;
            }
            worst = Math.max(worst, factor);
        }
        return worst;
    }

    /** Under whichever one of its rules lets the vehicle in, if it needs one. */
    private double bestFactor(LinkKind kind) {
        double factor = rules.factor(kind);
        for (TimedRule rule : kind.timed()) {
            factor = factor > 0 ? factor : rules.factor(kind.under(rule));
        }
        return factor;
    }

    private boolean bansTurnsAtSomeTime(LinkKind kind) {
        for (TimedRule rule : kind.timed()) {
            if (rule.bansTurns()
                    && vehicles != 0
                    && hours.moments(kind).stream().anyMatch(rule.hours()::contain)) {
                return true;
            }
        }
        return false;
    }

    /** The same, but some kinds of link may be entered although they close during the plan's hours. */
    public Weighting admitting(BitSet kinds) {
        return new Weighting(streets, mode, hours, kinds);
    }

    public PlanHours hours() {
        return hours;
    }

    /** Whether a plan that ran on until a later moment would have had to avoid more streets or turns. */
    public boolean closesMoreBy(Instant end) {
        LocalDateTime until = LocalDateTime.ofInstant(end, hours.zone());
        if (!until.isAfter(hours.to())) {
            return false;
        }
        Weighting longer = new Weighting(streets, mode, new PlanHours(hours.from(), until, hours.zone()));
        return !Arrays.equals(factors, longer.factors) || !Arrays.equals(turnsBanned, longer.turnsBanned);
    }

    /** Whether it is only the hour that keeps the vehicle off a link. */
    public boolean isClosedByHours(int link) {
        LinkKind kind = streets.kind(link);
        return !kind.timed().isEmpty() && !isOpen(link) && bestFactor(kind) > 0;
    }

    /** The first moment of the plan's hours at which a link is closed, or else their end. */
    public LocalDateTime closingTime(int link) {
        LinkKind kind = streets.kind(link);
        return hours.moments(kind).stream()
                .filter(moment -> rules.factor(kind.at(moment)) == 0)
                .findFirst()
                .orElse(hours.to());
    }

    /** A link's hours for this vehicle, such as "open Mo-Sa 06:00-11:00". */
    public String describeHours(int link) {
        LinkKind kind = streets.kind(link);
        boolean usuallyOpen = rules.factor(kind) > 0;
        return kind.timed().stream()
                .filter(rule -> (rules.factor(kind.under(rule)) > 0) != usuallyOpen)
                .map(rule -> rule.hours().text())
                .distinct()
                .collect(Collectors.joining(" and ", usuallyOpen ? "closed " : "open only ", ""));
    }

    private double kmh(LinkKind kind) {
        if (kind.is(RoadAttribute.FERRY)) {
            return kind.carKmh();
        }
        double own = mode.speedKmh();
        return switch (mode.pace()) {
            case CAR -> own > 0 ? Math.min(own, kind.carKmh()) : kind.carKmh();
            case TRUCK -> own > 0 ? Math.min(own, kind.truckKmh()) : kind.truckKmh();
            case WALK -> (own > 0 ? own : StockMode.WALKING_KMH) / (kind.is(RoadAttribute.STAIRS) ? STAIRS_SLOWING : 1);
        };
    }

    public boolean isOpen(int link) {
        return factors[streets.kindNumber(link)] > 0;
    }

    public boolean isOpenEitherWay(int link) {
        return isOpen(link) || isOpen(Streets.reverse(link));
    }

    public double millisPerTick(int link) {
        return millisPerTick[streets.kindNumber(link)];
    }

    /** A stretch of a link that takes as long as {@code timedTicks} of it normally do, and counts as {@code ticks}. */
    Weight drive(int link, double timedTicks, double ticks) {
        int kind = streets.kindNumber(link);
        double millis = timedTicks * millisPerTick[kind];
        return factors[kind] > 0 ? weight(millis, ticks, factors[kind], pointCosts[kind]) : Weight.NONE;
    }

    Weight surcharge(double millis, double ticks) {
        return weight(millis, ticks, 1, 0);
    }

    private Weight weight(double millis, double ticks, double factor, double extraCost) {
        return isTimed()
                ? Weight.of(millis * factor + extraCost, ticks, millis)
                : Weight.of(ticks * COST_PER_TICK * factor + extraCost, millis, ticks);
    }

    public long millis(Weight weight) {
        return isTimed() ? weight.plain() : Weight.tieBreakerOf(weight.key());
    }

    public long ticks(Weight weight) {
        return isTimed() ? Weight.tieBreakerOf(weight.key()) : weight.plain();
    }

    /** Whether paths minimise time, and not length. */
    public boolean isTimed() {
        return mode.impedance() == TravelMode.Impedance.TIME;
    }

    /** Whether the signs let this vehicle take a turn, whatever its policy on U-turns. */
    boolean isLegal(int fromLink, int toLink, long turn) {
        return (TurnGraph.bans(turn) & vehicles) == 0
                && ((TurnGraph.timedBans(turn) & vehicles) == 0 || !turnsBanned[streets.kindNumber(fromLink)])
                && isOpen(toLink);
    }

    /** The turn is one of the {@link TurnGraph}'s, and its delay is multiplied by a factor. */
    Weight turn(int fromLink, int toLink, long turn, double delayFactor) {
        if (!isLegal(fromLink, toLink, turn)) {
            return Weight.NONE;
        }
        if (toLink != Streets.reverse(fromLink)) {
            int delay = TurnGraph.delayMillis(turn);
            return delay == 0 ? Weight.ZERO : surcharge(delay * delayFactor, 0);
        }
        boolean allowed =
                switch (mode.uTurns()) {
                    case ALLOW_UTURNS -> true;
                    case ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY -> streetsAtStartOf(toLink) != 2;
                    case ALLOW_DEAD_ENDS_ONLY -> streetsAtStartOf(toLink) == 1;
                    case NO_UTURNS -> false;
                };
        return allowed ? uTurn : Weight.NONE;
    }

    /** Only streets that the vehicle may use count, so a road ends at a bollard or a low bridge. */
    private int streetsAtStartOf(int link) {
        int count = 0;
        for (int exit : streets.exits(streets.start(link))) {
            count += isOpenEitherWay(exit) ? 1 : 0;
        }
        return count;
    }

    /** All that decides the weights. It is stored with a metric, to tell later what a request changes. */
    public Signature signature() {
        long[] values = new long[1 + 2 * factors.length];
        values[0] = ((long) mode.uTurns().name().hashCode() << Integer.SIZE) | (2L * vehicles + (isTimed() ? 1 : 0));
        for (int kind = 0; kind < factors.length; kind++) {
            values[1 + 2 * kind] =
                    Double.doubleToLongBits(turnsBanned[kind] && factors[kind] > 0 ? -factors[kind] : factors[kind]);
            values[2 + 2 * kind] = factors[kind] > 0 ? Double.doubleToLongBits(millisPerTick[kind]) : 0;
        }
        return new Signature(values);
    }

    /**
     * Word 0 has a hash of the U-turn policy in its high half, and in its low half the mask of vehicles, shifted left by one
     * over a bit that is set if paths minimise time. Then each kind of link has two doubles: its cost factor, which is zero
     * if it is closed and negated while its timed turn bans are in force, and its milliseconds a tick.
     */
    public static final class Signature {
        private final long[] values;

        public Signature(long[] values) {
            this.values = values;
        }

        public long[] toLongs() {
            return values.clone();
        }

        public boolean turnsAlike(Signature other) {
            return values[0] == other.values[0];
        }

        /** Whether the same links and turns are legal, whatever the policy on U-turns. */
        public boolean opensAlike(Signature other) {
            for (int at = 1; at < values.length; at += 2) {
                if (Long.signum(values[at]) != Long.signum(other.values[at])) {
                    return false;
                }
            }
            return (int) values[0] == (int) other.values[0];
        }

        /** No link or turn costs less than this share of what it does under a lenient signature; zero if there is no telling. */
        public double leastShareOf(Signature lenient) {
            boolean timed = (values[0] & 1) == 1;
            double share = timed ? 1 : 0;
            for (int at = 1; at < values.length; at += 2) {
                if (values[at] != 0) {
                    share = Math.min(share, costPerTick(at) / lenient.costPerTick(at));
                }
            }
            return share;
        }

        private double costPerTick(int at) {
            return Math.abs(Double.longBitsToDouble(values[at])) * Double.longBitsToDouble(values[at + 1]);
        }

        public BitSet kindsPricedOtherwise(Signature other) {
            BitSet kinds = new BitSet();
            for (int at = 1; at < values.length; at += 2) {
                if (values[at] != other.values[at] || values[at + 1] != other.values[at + 1]) {
                    kinds.set(at / 2);
                }
            }
            return kinds;
        }
    }
}
