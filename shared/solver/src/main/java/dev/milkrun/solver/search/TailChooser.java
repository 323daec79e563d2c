package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** Finds the most promising swap of tails that would put one of a job's neighbours straight after it. */
final class TailChooser {
    /** The strings removed round the cuts may mend a violation, so it counts for only this share of its price. */
    private static final double DISCOUNT = 0.2;

    private static final int NEIGHBOURS = 10;
    private static final int RIDE_NEIGHBOURS = 24;
    private static final int MOST_SPLIT = 5;

    /** What each pair that a cut tears apart is expected to cost, in typical steps. */
    private static final double SPLIT_PRICE = 0.7;

    /** How much chance there is in the choice of where to part a route, in typical steps. */
    private static final double PARTING_NOISE = 3;

    private final WorkingSolution solution;
    private final StampedSet tried;
    private final DurationSegment joined = new DurationSegment();

    int ownCut;
    int vehicle;
    int otherCut;

    TailChooser(WorkingSolution solution) {
        this.solution = solution;
        tried = new StampedSet(solution.instance.vehicles.length);
    }

    /** One that strings will follow. */
    boolean choose(Job seed, PenaltyWeights penalties) {
        return choose(seed, penalties, DISCOUNT, PenaltyWeights.UNAFFORDABLE);
    }

    /** One that is expected to cost less than an allowance, with nothing more done. */
    boolean chooseWithin(double allowance, Job seed, PenaltyWeights penalties) {
        return choose(seed, penalties, 1, allowance);
    }

    private boolean choose(Job seed, PenaltyWeights penalties, double discount, double limit) {
        int own = solution.vehicleOf(seed.index);
        WorkingRoute route = solution.route(own);
        ownCut = route.sequence.positionOf(seed.index);
        int[] neighbours = solution.instance.neighbours.of(seed);
        double best = limit;
        for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
            int candidate = solution.vehicleOf(neighbours[rank]);
            if (candidate >= 0 && candidate != own) {
                WorkingRoute other = solution.route(candidate);
                int cut = other.sequence.positionOf(neighbours[rank]) - 1;
                double price = priceOf(route, ownCut, other, cut, discount * penalties.warp());
                if (price < best) {
                    price += overload(route.sequence, ownCut, other.sequence, cut) * discount * penalties.violation();
                }
                if (price < best) {
                    best = price;
                    vehicle = candidate;
                    otherCut = cut;
                }
            }
        }
        return best < limit;
    }

    /**
     * The same for a route of pairs. A cut where many are aboard would only tear them apart, so it looks along the
     * neighbours' routes for cuts that split few pairs.
     */
    boolean chooseBetweenRides(Job seed, PenaltyWeights penalties, SplittableRandom random) {
        int own = solution.vehicleOf(seed.index);
        WorkingRoute route = solution.route(own);
        int split = drawOwnCut(route.sequence, random);
        tried.clear();
        tried.add(own);
        double best = PenaltyWeights.UNAFFORDABLE;
        int[] neighbours = solution.instance.neighbours.of(seed);
        for (int rank = 0; rank < Math.min(RIDE_NEIGHBOURS, neighbours.length); rank++) {
            int candidate = solution.vehicleOf(neighbours[rank]);
            if (candidate < 0 || !tried.add(candidate)) {
                continue;
            }
            WorkingRoute other = solution.route(candidate);
            int last = other.sequence.size - 2;
            for (int cut = 0, aboard = split; cut <= last; cut++) {
                aboard += boarding(other.sequence.nodes[cut]);
                boolean changesNothing = cut + ownCut == 0 || (cut == last && ownCut == route.sequence.size - 2);
                if (aboard <= MOST_SPLIT && !changesNothing) {
                    double price = priceOf(route, ownCut, other, cut, DISCOUNT * penalties.warp())
                            + (random.nextDouble() + SPLIT_PRICE * aboard) * solution.instance.scale.cost();
                    if (price < best) {
                        best = price;
                        vehicle = candidate;
                        otherCut = cut;
                    }
                }
            }
        }
        return best < PenaltyWeights.UNAFFORDABLE;
    }

    /** Where an idle vehicle could take over a route's tail cheaply, with no pair aboard. */
    boolean chooseParting(int own, int idle, SplittableRandom random) {
        WorkingRoute route = solution.route(own);
        vehicle = idle;
        otherCut = 0;
        double best = PenaltyWeights.UNAFFORDABLE;
        for (int cut = 1, aboard = 0; cut < route.sequence.size - 2; cut++) {
            aboard += boarding(route.sequence.nodes[cut]);
            if (aboard == 0) {
                double price = priceOf(route, cut, solution.route(idle), 0, PenaltyWeights.FORBIDDING)
                        + PARTING_NOISE * random.nextDouble() * solution.instance.scale.cost();
                if (price < best) {
                    best = price;
                    ownCut = cut;
                }
            }
        }
        return best < PenaltyWeights.UNAFFORDABLE;
    }

    /** Takes any cut that splits few enough pairs, each with the same chance, and returns how many it splits. */
    private int drawOwnCut(Sequence route, SplittableRandom random) {
        int split = 0;
        for (int cut = 0, aboard = 0, seen = 0; cut < route.size - 1; cut++) {
            aboard += boarding(route.nodes[cut]);
            if (aboard <= MOST_SPLIT && random.nextInt(++seen) == 0) {
                ownCut = cut;
                split = aboard;
            }
        }
        return split;
    }

    private static int boarding(Node node) {
        return node.kind == Node.Kind.PAIR_FIRST ? 1 : node.kind == Node.Kind.PAIR_SECOND ? -1 : 0;
    }

    private double overload(Sequence one, int cut, Sequence other, int theirCut) {
        Job[] jobs = solution.instance.jobs;
        double first = one.bulk(jobs, 0, cut + 1) + other.bulk(jobs, theirCut + 1, other.size);
        double second = other.bulk(jobs, 0, theirCut + 1) + one.bulk(jobs, cut + 1, one.size);
        return Math.max(0, first - one.vehicle.room) + Math.max(0, second - other.vehicle.room);
    }

    private double priceOf(WorkingRoute one, int cut, WorkingRoute other, int theirCut, double perLateMilli) {
        return link(one, cut, other, theirCut, perLateMilli) + link(other, theirCut, one, cut, perLateMilli);
    }

    private double link(WorkingRoute head, int headCut, WorkingRoute tail, int tailCut, double perLateMilli) {
        Vehicle driver = head.sequence.vehicle;
        long leg = driver.legs.leaving(head.sequence.points[headCut], tail.sequence.points[tailCut + 1]);
        double price = driver.cost(leg) - driver.cost(head.sequence.legs[headCut]);
        if (solution.instance.features.windows()) {
            joined.join(head.allowed.head(headCut), driver.driving(leg), tail.allowed.tail(tailCut + 1));
            price += (double) (joined.warp + DurationSegment.positive(joined.duration - driver.maxDuration))
                    * perLateMilli;
        }
        return price;
    }
}
