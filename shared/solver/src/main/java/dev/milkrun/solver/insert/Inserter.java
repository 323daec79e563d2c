package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Insertion;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;

/** Puts a job where it costs least. Estimates make a shortlist, which is then priced exactly unless they already are exact. */
public final class Inserter {
    /** How many estimates may be priced exactly. */
    private static final int SHORTLIST = 4;
    /** The same, when a job is to go in if it can at all. */
    private static final int LONG_LIST = 128;
    /** How much dearer than the best they may be, in typical steps. */
    private static final double MARGIN = 0.25;

    /** Whose routes are always tried. */
    private static final int NEIGHBOURS = 16;
    /** A detour of more steps than this sends the job to look further, since a far route may pass it on a long leg. */
    private static final double DEAR = 1.5;

    /** A pair seldom fits closely anywhere, and costs several times as much to try. */
    private static final double DEAR_IN_A_PAIR = 10;
    /** A route's orders, where only a rough figure is needed. */
    private static final int USUAL_ORDERS = 25;
    /** Up to this many jobs it then looks at every route, and beyond that at those of all its neighbours. */
    private static final int MOST_SCANNED_WHOLE = 1_500;

    /** Scans as if violations were free, since a renewal anywhere on the route may mend them. */
    private static final PenaltyWeights MENDABLE = new PenaltyWeights(0, PenaltyWeights.FORBIDDING, 0, 0);

    private final WorkingSolution solution;
    private final Effort effort;
    private final Shortlist shortlist;
    private final OrderScanner orders;
    private final PairScanner pairs;
    private final Renewals renewals;
    private final Companions companions;
    private final StampedSet scanned;
    private final boolean estimatesAreExact;
    private boolean mayOpenRoutes = true;
    private Grouping grouping = Grouping.APART;

    public Inserter(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        Instance instance = solution.instance;
        effort = solution.evaluator.effort;
        shortlist = new Shortlist(random);
        orders = new OrderScanner(instance, shortlist);
        pairs = new PairScanner(instance, shortlist);
        renewals = new Renewals(solution.evaluator);
        companions = new Companions(solution);
        scanned = new StampedSet(instance.vehicles.length);
        estimatesAreExact =
                solution.route(0).segmentsAreExact() && solution.route(0).rules.boundsAreExact();
    }

    /** Whether an idle vehicle is tried, other than one that has just been emptied. */
    public void setMayOpenRoutes(boolean may) {
        mayOpenRoutes = may;
    }

    public void setGrouping(Grouping next) {
        grouping = next;
    }

    /** Whether an insertion may place the other orders at a job's door too. */
    public boolean isByDoor() {
        return grouping != Grouping.APART;
    }

    /** Tries the routes that have just changed, those of the job's neighbours and the idle ones, and more if those are dear. */
    public boolean insertNearby(Job job, PenaltyWeights penalties, double budget, double blinkRate) {
        begin(job, budget, blinkRate);
        scanEach(solution.edited(), job, penalties);
        scanNeighbours(job, penalties, 0, NEIGHBOURS);
        scanIdle(job, penalties);
        if (isDear(job, penalties)) {
            if (solution.jobs.length <= MOST_SCANNED_WHOLE) {
                scanAll(job, penalties, penalties);
            } else {
                scanNeighbours(job, penalties, NEIGHBOURS, Integer.MAX_VALUE);
            }
        }
        return takeBest(job, penalties, budget);
    }

    /** Tries only the routes that have just changed, for a job that no other had room for. */
    public boolean insertIntoEdited(Job job, PenaltyWeights penalties, double blinkRate) {
        begin(job, PenaltyWeights.UNAFFORDABLE, blinkRate);
        scanEach(solution.edited(), job, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /** Tries every route. */
    public boolean insertAnywhere(Job job, PenaltyWeights penalties, double blinkRate) {
        begin(job, PenaltyWeights.UNAFFORDABLE, blinkRate);
        scanAll(job, penalties, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /** Tries the route with the fewest orders and then the idle vehicles, for a job whose best estimates all proved wrong. */
    public boolean insertIntoEmptiest(Job job, PenaltyWeights penalties) {
        effort.spend(solution.vehicles.length);
        Optional<Sequence> emptiest = Arrays.stream(solution.vehicles)
                .mapToObj(vehicle -> solution.route(vehicle).sequence)
                .filter(route -> route.orders > 0)
                .min(Comparator.comparingInt(route -> route.orders));
        if (emptiest.isPresent() && insertInto(emptiest.get().vehicle.index, job, penalties)) {
            return true;
        }
        begin(job, PenaltyWeights.UNAFFORDABLE, 0);
        scanIdle(job, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /** Tries one route. */
    public boolean insertInto(int vehicle, Job job, PenaltyWeights penalties) {
        begin(job, PenaltyWeights.UNAFFORDABLE, 0);
        scan(vehicle, job, penalties);
        return takeBest(job, penalties, PenaltyWeights.UNAFFORDABLE);
    }

    /**
     * Prices the positions of every route that could be feasible, adding renewals wherever they are needed.
     *
     * @param cheapest whether to price them all, rather than take the first that works
     */
    public boolean insertIfAtAllPossible(Job job, double blinkRate, boolean cheapest) {
        companions.dismiss();
        scanned.clear();
        shortlist.reset(LONG_LIST, PenaltyWeights.UNAFFORDABLE, PenaltyWeights.UNAFFORDABLE, blinkRate);
        setLenient(true);
        scanAll(job, PenaltyWeights.STRICT, MENDABLE);
        setLenient(false);
        double least = PenaltyWeights.UNAFFORDABLE;
        for (int rank = 0;
                rank < shortlist.size() && !effort.isOver() && (cheapest || least == PenaltyWeights.UNAFFORDABLE);
                rank++) {
            least = keepIfBelow(least, shortlist.get(rank), PenaltyWeights.STRICT, true);
        }
        return adoptIf(least < PenaltyWeights.UNAFFORDABLE, job);
    }

    private void setLenient(boolean lenient) {
        orders.evaluator.setLenient(lenient);
        pairs.setLenient(lenient);
    }

    private void begin(Job job, double budget, double blinkRate) {
        if (isByDoor()) {
            companions.gather(job);
        } else {
            companions.dismiss();
        }
        scanned.clear();
        shortlist.reset(
                trustsEstimates() ? 1 : SHORTLIST,
                budget < PenaltyWeights.UNAFFORDABLE
                        ? MARGIN * solution.instance.scale.cost()
                        : PenaltyWeights.UNAFFORDABLE,
                budget,
                blinkRate);
    }

    private boolean trustsEstimates() {
        return estimatesAreExact || solution.isDeferring();
    }

    private void scanAll(Job job, PenaltyWeights penalties, PenaltyWeights withRenewals) {
        for (int vehicle : solution.vehicles) {
            if (!solution.route(vehicle).isIdle()) {
                scan(vehicle, job, solution.instance.vehicles[vehicle].renewals.length > 0 ? withRenewals : penalties);
            }
        }
        scanIdle(job, penalties);
    }

    private void scanIdle(Job job, PenaltyWeights penalties) {
        if (mayOpenRoutes) {
            scanEach(solution.idle(), job, penalties);
        }
    }

    private boolean isDear(Job job, PenaltyWeights penalties) {
        Vehicle any = solution.instance.vehicles[0];
        double usual = penalties.ofGrowth(USUAL_ORDERS, job.calls.length);
        for (Job.Call call : job.calls) {
            usual += (job.isPair() ? DEAR_IN_A_PAIR : DEAR) * solution.instance.scale.cost()
                    + (double) call.node().service * any.rates.perMilli();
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
        double base = route.rules.bound(job, penalties.violation(), shortlist.bound);
        if (base >= shortlist.bound || (grouping == Grouping.WHOLE && !companions.fit(route.sequence))) {
            effort.spend(1);
            return;
        }
        effort.spend(route.sequence.size);
        base += penalties.ofGrowth(route.sequence.orders, job.calls.length);
        if (job.isPair()) {
            pairs.scan(route, job, base, penalties, effort);
        } else {
            orders.scan(route, job, base, penalties);
        }
    }

    private boolean takeBest(Job job, PenaltyWeights penalties, double budget) {
        boolean placed = placeBest(job, penalties, budget);
        if (placed) {
            companions.follow(job, penalties);
        }
        return placed;
    }

    private boolean placeBest(Job job, PenaltyWeights penalties, double budget) {
        if (shortlist.size() == 0 || effort.isOver()) {
            return false;
        }
        if (trustsEstimates()) {
            solution.insert(shortlist.get(0));
            return true;
        }
        double least = budget;
        for (int rank = 0; rank < shortlist.size() && shortlist.get(rank).estimate < least; rank++) {
            least = keepIfBelow(least, shortlist.get(rank), penalties, false);
        }
        return adoptIf(least < budget, job);
    }

    /** Prices an insertion exactly, and returns the lower of that and the best price so far. */
    private double keepIfBelow(double least, Insertion insertion, PenaltyWeights penalties, boolean withRenewals) {
        WorkingRoute trial = solution.trial(insertion.vehicle);
        insertion.applyTo(trial.sequence);
        if (withRenewals) {
            renewals.relieve(trial.sequence);
        }
        trial.price();
        double added =
                trial.value(penalties) - solution.route(insertion.vehicle).value(penalties);
        if (added < least) {
            solution.keepTrial();
            return added;
        }
        return least;
    }

    private boolean adoptIf(boolean found, Job job) {
        if (found) {
            solution.adoptTrial(job);
        }
        return found;
    }
}
