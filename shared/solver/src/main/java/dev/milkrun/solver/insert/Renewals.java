package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.rules.RouteRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Adds the renewals that a sequence needs and takes out those that it does not. Pinned renewals stay. */
public final class Renewals {
    /** How many of the most promising places for a renewal are priced, of those that work and of all. */
    private static final int MOST_COMPARED = 6;

    private static final int MOST_TRIED = 48;
    /** One in so many of the renewals that a move keeps goes to another depot or direction. */
    private static final int REDRAW_ODDS = 8;

    /** A place for a new renewal, the violation that it would leave, and the cost of the way there and back. */
    private record Option(Node renewal, int after, double left, double detour) {}

    private final RouteEvaluator evaluator;
    private final Effort effort;

    public Renewals(RouteEvaluator evaluator) {
        this.evaluator = evaluator;
        effort = evaluator.effort;
    }

    /** Adds renewals one by one, each where it relieves most and then costs least, until none helps. */
    public void relieve(Sequence sequence) {
        double violation = sequence.vehicle.renewals.length == 0 ? 0 : evaluator.violation(sequence);
        while (violation > 0) {
            Option best = cheapest(sequence, options(sequence, violation));
            if (best == null) {
                return;
            }
            sequence.insert(best.renewal(), best.after());
            violation = best.left();
        }
    }

    private List<Option> options(Sequence sequence, double violation) {
        Vehicle vehicle = sequence.vehicle;
        List<Option> options = new ArrayList<>();
        for (int after = 1; after < sequence.size - 1 && !effort.isOver(); after++) {
            for (Node renewal : vehicle.renewals) {
                double before = vehicle.cost(sequence.legs[after]);
                sequence.insert(renewal, after);
                double left = evaluator.violation(sequence);
                if (left < violation) {
                    options.add(new Option(
                            renewal,
                            after,
                            left,
                            vehicle.cost(sequence.legs[after]) + vehicle.cost(sequence.legs[after + 1]) - before));
                }
                sequence.remove(after + 1, after + 2);
            }
        }
        options.sort(Comparator.comparingDouble(Option::left).thenComparingDouble(Option::detour));
        return options;
    }

    private @Nullable Option cheapest(Sequence sequence, List<Option> options) {
        Option best = null;
        double least = RouteRule.FORBIDDEN;
        int compared = 0;
        for (Option option : options.subList(0, Math.min(MOST_TRIED, options.size()))) {
            if (compared == MOST_COMPARED || effort.isOver() || (best != null && option.left() > best.left())) {
                break;
            }
            sequence.insert(option.renewal(), option.after());
            double cost = evaluator.cost(sequence);
            sequence.remove(option.after() + 1, option.after() + 2);
            compared += cost < RouteRule.FORBIDDEN ? 1 : 0;
            if (cost < least) {
                least = cost;
                best = option;
            }
        }
        return best;
    }

    /** Takes out each renewal without which a feasible sequence is as feasible and as cheap. */
    public void dropUseless(Sequence sequence) {
        double cost = evaluator.feasibleCost(sequence);
        for (int at = sequence.size - 2; at > 0 && !effort.isOver(); at--) {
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
        for (int after = 0; after < sequence.size - 1 && !effort.isOver(); after++) {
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
        double violation = evaluator.violation(sequence);
        for (int at = sequence.size - 2; at > 0; at--) {
            Node node = sequence.nodes[at];
            if (node.kind == Node.Kind.RENEWAL) {
                // Where goods come late, a second trip can spare the first a wait.
                double cost = evaluator.hasTimedRules() ? evaluator.cost(sequence) : RouteRule.FORBIDDEN;
                sequence.remove(at, at + 1);
                if (node.rank > 0) {
                    sequence.insert(random.nextInt(REDRAW_ODDS) == 0 ? node.reversed() : node, at - 1);
                } else if (evaluator.violation(sequence) > violation
                        || (cost < RouteRule.FORBIDDEN && evaluator.cost(sequence) > cost)) {
                    sequence.insert(
                            random.nextInt(REDRAW_ODDS) == 0 ? choices[random.nextInt(choices.length)] : node, at - 1);
                }
            }
        }
    }
}
