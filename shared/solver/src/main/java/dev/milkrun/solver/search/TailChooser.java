package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tour;
import dev.milkrun.solver.tour.Tours;

/** Finds the most promising swap of tails that would put one of a job's neighbours straight after it. */
final class TailChooser {
    /** The strings removed round the cuts may mend a breach, so it counts for only this share of its price. */
    private static final double DISCOUNT = 0.2;

    private final Tours tours;
    private final Span joined = new Span();

    int ownCut;
    int vehicle;
    int otherCut;

    TailChooser(Tours tours) {
        this.tours = tours;
    }

    boolean choose(Job seed, int neighbourCount, Prices prices) {
        int own = tours.vehicleOf(seed.index);
        Tour tour = tours.tour(own);
        ownCut = tour.sequence.positionOf(seed.index);
        int[] neighbours = tours.instance.neighbours.of(seed);
        double best = Prices.UNAFFORDABLE;
        double head = bulk(tour.sequence, 0, ownCut + 1);
        double tail = bulk(tour.sequence, ownCut + 1, tour.sequence.size);
        for (int rank = 0; rank < Math.min(neighbourCount, neighbours.length); rank++) {
            int candidate = tours.vehicleOf(neighbours[rank]);
            if (candidate >= 0 && candidate != own) {
                Tour other = tours.tour(candidate);
                int cut = other.sequence.positionOf(neighbours[rank]) - 1;
                double price = link(tour, ownCut, other, cut, prices) + link(other, cut, tour, ownCut, prices);
                if (price < best) {
                    double otherHead = bulk(other.sequence, 0, cut + 1);
                    double otherTail = bulk(other.sequence, cut + 1, other.sequence.size);
                    price += (over(tour, head + otherTail) + over(other, otherHead + tail))
                            * prices.overload()
                            * DISCOUNT;
                }
                if (price < best) {
                    best = price;
                    vehicle = candidate;
                    otherCut = cut;
                }
            }
        }
        return best < Prices.UNAFFORDABLE;
    }

    private double over(Tour tour, double bulk) {
        return Math.max(0, bulk - tour.sequence.vehicle.room);
    }

    private double bulk(Sequence sequence, int from, int to) {
        double bulk = 0;
        for (int at = from; at < to; at++) {
            bulk += sequence.nodes[at].kind == Node.Kind.ORDER ? tours.instance.jobs[sequence.nodes[at].job].bulk : 0;
        }
        return bulk;
    }

    private double link(Tour head, int headCut, Tour tail, int tailCut, Prices prices) {
        Vehicle driver = head.sequence.vehicle;
        long leg = driver.legs.leaving(head.sequence.points[headCut], tail.sequence.points[tailCut + 1]);
        double price = driver.cost(leg) - driver.cost(head.sequence.legs[headCut]);
        if (tours.instance.features.windows()) {
            joined.join(head.allowed.head(headCut), driver.driving(leg), tail.allowed.tail(tailCut + 1));
            price += (double) (joined.warp + Span.positive(joined.duration - driver.maxDuration))
                    * prices.warp()
                    * DISCOUNT;
        }
        return price;
    }
}
