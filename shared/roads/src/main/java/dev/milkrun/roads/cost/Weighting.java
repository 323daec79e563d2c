package dev.milkrun.roads.cost;

import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import java.util.BitSet;

/** What one travel mode pays for each link and turn of a network, barriers aside. */
public final class Weighting {
    private static final double MILLIS_PER_TICK_AT_ONE_KMH = 3_600 * Streets.METERS_PER_TICK;
    private static final double STAIRS_SLOWING = 2;
    private static final int U_TURN_MILLIS = 30_000;
    /** When paths minimise distance, cost is in centimetres: about as fine as a millisecond of driving. */
    private static final int COST_PER_TICK = 10;
    /** A gate has no length to multiply, so avoiding one is priced as if it took a minute, or were 600 m long. */
    private static final int NOMINAL_POINT_COST = 60_000;

    private final Streets streets;
    private final TravelMode mode;
    private final int vehicles;
    private final Weight uTurn;
    // By kind of link.
    private final double[] factors;
    private final double[] millisPerTick;
    private final double[] pointCosts;

    public Weighting(Streets streets, TravelMode mode) {
        this.streets = streets;
        this.mode = mode;
        RestrictionRules rules = new RestrictionRules(mode);
        vehicles = rules.boundVehicles();
        uTurn = surcharge(U_TURN_MILLIS, 0);
        int kinds = streets.kinds().size();
        factors = new double[kinds];
        millisPerTick = new double[kinds];
        pointCosts = new double[kinds];
        for (int number = 0; number < kinds; number++) {
            LinkKind kind = streets.kinds().get(number);
            factors[number] = rules.factor(kind);
            millisPerTick[number] = MILLIS_PER_TICK_AT_ONE_KMH / kmh(kind);
            pointCosts[number] =
                    kind.is(RoadAttribute.POINT) ? Math.max(0, factors[number] - 1) * NOMINAL_POINT_COST : 0;
        }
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
    boolean isLegal(int toLink, int bans) {
        return (bans & vehicles) == 0 && isOpen(toLink);
    }

    public Weight turn(int fromLink, int toLink, int bans) {
        if (!isLegal(toLink, bans)) {
            return Weight.NONE;
        }
        if (toLink != Streets.reverse(fromLink)) {
            return Weight.ZERO;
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
            values[1 + 2 * kind] = Double.doubleToLongBits(factors[kind]);
            values[2 + 2 * kind] = factors[kind] > 0 ? Double.doubleToLongBits(millisPerTick[kind]) : 0;
        }
        return new Signature(values);
    }

    /** A word with the U-turn policy over the vehicles and the impedance, then a factor and a pace for each kind of link. */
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
                if ((values[at] == 0) != (other.values[at] == 0)) {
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
            return Double.longBitsToDouble(values[at]) * Double.longBitsToDouble(values[at + 1]);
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
