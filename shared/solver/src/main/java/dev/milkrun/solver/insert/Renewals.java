package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.RouteEvaluator;
import java.util.SplittableRandom;

/** Adds the renewals that a sequence needs and takes out those that it does not. Pinned renewals stay. */
public final class Renewals {
    private final RouteEvaluator evaluator;

    public Renewals(RouteEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Adds renewals one by one, each where it relieves most and then costs least, until none helps. */
    public void relieve(Sequence sequence) {
        double overload = sequence.vehicle.renewals.length == 0 ? 0 : evaluator.overload(sequence);
        while (overload > 0) {
            Node best = null;
            int bestAfter = 0;
            double bestCost = 0;
            for (int after = 1; after < sequence.size - 2; after++) {
                for (Node renewal : sequence.vehicle.renewals) {
                    sequence.insert(renewal, after);
                    double left = evaluator.overload(sequence);
                    double cost = left <= overload ? evaluator.cost(sequence) : Double.POSITIVE_INFINITY;
                    sequence.remove(after + 1, after + 2);
                    if (left < overload ? cost < Double.POSITIVE_INFINITY : cost < bestCost) {
                        best = renewal;
                        bestAfter = after;
                        bestCost = cost;
                        overload = left;
                    }
                }
            }
            if (best == null) {
                return;
            }
            sequence.insert(best, bestAfter);
        }
    }

    /** Takes out each renewal without which a feasible sequence is as feasible and as cheap. */
    public void dropUseless(Sequence sequence) {
        double cost = evaluator.feasibleCost(sequence);
        for (int at = sequence.size - 2; at > 0; at--) {
            Node node = sequence.nodes[at];
            if (node.kind == Node.Kind.RENEWAL && node.rank == 0) {
                sequence.remove(at, at + 1);
                double without = evaluator.feasibleCost(sequence);
                if (without <= cost) {
                    cost = without;
                } else {
                    sequence.insert(node, at - 1);
                }
            }
        }
    }

    /** Adds each renewal that makes a feasible sequence cheaper. */
    public void addShortCuts(Sequence sequence) {
        double cost = evaluator.feasibleCost(sequence);
        for (int after = 0; after < sequence.size - 1; after++) {
            for (Node renewal : sequence.vehicle.renewals) {
                sequence.insert(renewal, after);
                double with = evaluator.feasibleCost(sequence);
                if (with < cost - 1e-9) {
                    cost = with;
                } else {
                    sequence.remove(after + 1, after + 2);
                }
            }
        }
    }

    /** Adds a renewal anywhere, needed or not. A call at a depot can be a short cut, or a place to turn round. */
    public static void addAtRandom(Sequence sequence, SplittableRandom random) {
        Node[] choices = sequence.vehicle.renewals;
        sequence.insert(choices[random.nextInt(choices.length)], random.nextInt(sequence.size - 1));
    }

    /** Takes out each renewal that relieves nothing, and now and then moves one to another depot or direction. */
    public void tidy(Sequence sequence, SplittableRandom random) {
        Node[] choices = sequence.vehicle.renewals;
        if (sequence.size - 2 == sequence.orders) {
            return;
        }
        double overload = evaluator.overload(sequence);
        for (int at = sequence.size - 2; at > 0; at--) {
            Node node = sequence.nodes[at];
            if (node.kind == Node.Kind.RENEWAL) {
                sequence.remove(at, at + 1);
                if (node.rank > 0) {
                    sequence.insert(random.nextInt(8) == 0 ? node.reversed() : node, at - 1);
                } else if (evaluator.overload(sequence) > overload) {
                    sequence.insert(random.nextInt(8) == 0 ? choices[random.nextInt(choices.length)] : node, at - 1);
                }
            }
        }
    }
}
