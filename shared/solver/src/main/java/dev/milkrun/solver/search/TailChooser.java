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

    private static final int RIDE_NEIGHBOURS = 24;
    private static final int MOST_SPLIT = 2;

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

    boolean choose(Job seed, int neighbourCount, PenaltyWeights penalties) {
        int own = solution.vehicleOf(seed.index);
        WorkingRoute route = solution.route(own);
        ownCut = route.sequence.positionOf(seed.index);
        int[] neighbours = solution.instance.neighbours.of(seed);
        double best = PenaltyWeights.UNAFFORDABLE;
        double head = bulk(route.sequence, 0, ownCut + 1);
        double tail = bulk(route.sequence, ownCut + 1, route.sequence.size);
        for (int rank = 0; rank < Math.min(neighbourCount, neighbours.length); rank++) {
            int candidate = solution.vehicleOf(neighbours[rank]);
            if (candidate >= 0 && candidate != own) {
                WorkingRoute other = solution.route(candidate);
                int cut = other.sequence.positionOf(neighbours[rank]) - 1;
                double price = link(route, ownCut, other, cut, penalties) + link(other, cut, route, ownCut, penalties);
                if (price < best) {
                    double otherHead = bulk(other.sequence, 0, cut + 1);
                    double otherTail = bulk(other.sequence, cut + 1, other.sequence.size);
                    price += (over(route, head + otherTail) + over(other, otherHead + tail))
                            * penalties.violation()
                            * DISCOUNT;
                }
                if (price < best) {
                    best = price;
                    vehicle = candidate;
                    otherCut = cut;
                }
            }
        }
        return best < PenaltyWeights.UNAFFORDABLE;
    }

    /**
     * The same for a route of pairs. A cut where many are aboard would only tear them apart, so it looks along the
     * neighbours' routes for cuts that split two pairs at most.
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
                    double price = link(route, ownCut, other, cut, penalties)
                            + link(other, cut, route, ownCut, penalties)
                            + random.nextDouble() * solution.instance.scale.cost();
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

    private double over(WorkingRoute route, double bulk) {
        return Math.max(0, bulk - route.sequence.vehicle.room);
    }

    private double bulk(Sequence sequence, int from, int to) {
        return sequence.bulk(solution.instance.jobs, from, to);
    }

    private double link(WorkingRoute head, int headCut, WorkingRoute tail, int tailCut, PenaltyWeights penalties) {
        Vehicle driver = head.sequence.vehicle;
        long leg = driver.legs.leaving(head.sequence.points[headCut], tail.sequence.points[tailCut + 1]);
        double price = driver.cost(leg) - driver.cost(head.sequence.legs[headCut]);
        if (solution.instance.features.windows()) {
            joined.join(head.allowed.head(headCut), driver.driving(leg), tail.allowed.tail(tailCut + 1));
            price += (double) (joined.warp + DurationSegment.positive(joined.duration - driver.maxDuration))
                    * penalties.warp()
                    * DISCOUNT;
        }
        return price;
    }
}
