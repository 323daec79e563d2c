package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** Puts a job where it costs least. Quotes make a shortlist, and the scheduler prices it where quotes are not exact. */
public final class Inserter {
    /** How many quotes the scheduler may be asked to price. */
    private static final int SHORTLIST = 4;

    /** How much dearer than the best they may be, in steps of the problem's scale. */
    private static final double MARGIN = 0.25;

    /** Whose routes are always tried. */
    private static final int NEIGHBOURS = 16;

    /** A detour of more steps than this sends the job to look further, since a far route may pass it on a long leg. */
    private static final double DEAR = 1.5;

    /** A route's orders, where only a rough figure is needed. */
    private static final int USUAL_ORDERS = 25;

    /** Up to this many jobs it then looks at every route, and beyond that at those of all its neighbours. */
    private static final int MOST_SCANNED_WHOLE = 1_500;

    /** Scans as if load were free, since a renewal anywhere on the route may make room. */
    private static final PenaltyWeights ANY_LOAD = new PenaltyWeights(0, PenaltyWeights.FORBIDDING, 0);

    private final WorkingSolution solution;
    private final Shortlist shortlist;
    private final OrderScanner orders;
    private final PairScanner pairs;
    private final Renewals renewals;
    private final StampedSet scanned;
    private final boolean quotesAreExact;
    private Sequence trial;
    private Sequence chosen;

    public Inserter(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        Instance instance = solution.instance;

        shortlist = new Shortlist(random);
        orders = new OrderScanner(instance, shortlist);
        pairs = new PairScanner(instance, shortlist);
        renewals = new Renewals(solution.evaluator);
        scanned = new StampedSet(instance.vehicles.length);
        quotesAreExact = instance.features.segmentsAreExact();
        trial = new Sequence(instance.vehicles[0]);
        chosen = new Sequence(instance.vehicles[0]);
    }

    /** Tries the routes that have just changed, those of the job's neighbours and the idle ones, and more if those are dear. */
    public boolean insertNearby(Job job, PenaltyWeights penalties, double budget, double blinkRate) {
        begin(budget, blinkRate);
        scanEach(solution.edited(), job, penalties);
        scanNeighbours(job, penalties, 0, NEIGHBOURS);
        scanEach(solution.idle(), job, penalties);
        if (isDear(job, penalties)) {
            if (solution.jobs.length <= MOST_SCANNED_WHOLE) {
                scanAll(job, penalties, penalties);
            } else {
                scanNeighbours(job, penalties, NEIGHBOURS, Integer.MAX_VALUE);
            }
        }
        return takeBest(job, penalties, budget);
    }

    /** Tries every route. */
    public boolean insertAnywhere(Job job, PenaltyWeights penalties, double blinkRate) {
        begin(PenaltyWeights.UNAFFORDABLE, blinkRate);
        scanAll(job, penalties, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /** Tries one route. */
    public boolean insertInto(int vehicle, Job job, PenaltyWeights penalties) {
        begin(PenaltyWeights.UNAFFORDABLE, 0);
        scan(vehicle, job, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /** PenaltyWeights every position of every route that could be feasible, adding renewals wherever they are needed. */
    public boolean insertIfAtAllPossible(Job job, double blinkRate) {
        scanned.clear();
        shortlist.reset(Integer.MAX_VALUE, PenaltyWeights.UNAFFORDABLE, PenaltyWeights.UNAFFORDABLE, blinkRate);
        scanAll(job, PenaltyWeights.STRICT, ANY_LOAD);
        return takeBestPriced(job, PenaltyWeights.STRICT, PenaltyWeights.UNAFFORDABLE, true);
    }

    private void begin(double budget, double blinkRate) {
        scanned.clear();
        shortlist.reset(
                quotesAreExact ? 1 : SHORTLIST,
                budget < PenaltyWeights.UNAFFORDABLE
                        ? MARGIN * solution.instance.scale.cost()
                        : PenaltyWeights.UNAFFORDABLE,
                budget,
                blinkRate);
    }

    private void scanAll(Job job, PenaltyWeights penalties, PenaltyWeights withRenewals) {
        for (int vehicle : solution.vehicles) {
            if (!solution.route(vehicle).isIdle()) {
                scan(vehicle, job, solution.instance.vehicles[vehicle].renewals.length > 0 ? withRenewals : penalties);
            }
        }
        scanEach(solution.idle(), job, penalties);
    }

    private boolean isDear(Job job, PenaltyWeights penalties) {
        Vehicle any = solution.instance.vehicles[0];
        double usual = penalties.ofSpread(USUAL_ORDERS, job.calls.length);
        for (Job.Call call : job.calls) {
            usual += DEAR * solution.instance.scale.cost() + (double) call.node().service * any.rates.perMilli();
        }
        return shortlist.best() > usual;
    }

    private void scanNeighbours(Job job, PenaltyWeights penalties, int from, int to) {
        int[] neighbours = solution.instance.neighbours.of(job);
        for (int rank = from; rank < Math.min(to, neighbours.length); rank++) {
            int vehicle = solution.vehicleOf(neighbours[rank]);
            if (vehicle >= 0) {
                scan(vehicle, job, penalties);
            }
        }
    }

    private void scanEach(IntList vehicles, Job job, PenaltyWeights penalties) {
        for (int at = 0; at < vehicles.size(); at++) {
            scan(vehicles.get(at), job, penalties);
        }
    }

    private void scan(int vehicle, Job job, PenaltyWeights penalties) {
        if (!scanned.add(vehicle)) {
            return;
        }
        WorkingRoute route = solution.route(vehicle);
        if (route.sequence.orders + job.calls.length > route.sequence.vehicle.maxOrders) {
            return;
        }
        if (job.isPair()) {
            pairs.scan(route, job, penalties);
        } else {
            orders.scan(route, job, penalties);
        }
    }

    private boolean takeBest(Job job, PenaltyWeights penalties, double budget) {
        if (shortlist.size() == 0) {
            return false;
        }
        if (!quotesAreExact) {
            return takeBestPriced(job, penalties, budget, false);
        }
        Insertion best = shortlist.get(0);
        if (best.count == 1) {
            solution.insert(best.vehicle, best.node(0), best.after[0]);
        } else {
            best.applyTo(solution.edit(best.vehicle));
            solution.assign(job.index, best.vehicle);
            solution.refresh(best.vehicle);
        }
        return true;
    }

    private boolean takeBestPriced(Job job, PenaltyWeights penalties, double budget, boolean all) {
        RouteEvaluator evaluator = solution.evaluator;
        double least = budget;
        double chosenCost = 0;
        int chosenRests = 0;
        for (int rank = 0; rank < shortlist.size() && (all || shortlist.get(rank).quote < least); rank++) {
            Insertion insertion = shortlist.get(rank);
            WorkingRoute route = solution.route(insertion.vehicle);
            trial.copy(route.sequence);
            insertion.applyTo(trial);
            if (all) {
                renewals.relieve(trial);
            }
            double cost = evaluator.cost(trial);
            double load = all ? evaluator.overload(trial) * penalties.overload() : insertion.load;
            double added = cost - route.cost + load + penalties.ofSpread(route.sequence.orders, job.calls.length);
            if (added < least) {
                least = added;
                chosenCost = cost;
                chosenRests = evaluator.scheduler.breaksTaken();
                Sequence loser = chosen;
                chosen = trial;
                trial = loser;
            }
        }
        if (least < budget) {
            solution.adopt(chosen, job, chosenCost, chosenRests);
        }
        return least < budget;
    }
}
