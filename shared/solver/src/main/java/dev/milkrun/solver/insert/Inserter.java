package dev.milkrun.solver.insert;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Appraiser;
import dev.milkrun.solver.tour.IntList;
import dev.milkrun.solver.tour.Marks;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tour;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** Puts a job where it costs least. Quotes make a shortlist, and the scheduler prices it where quotes are not exact. */
public final class Inserter {
    /** How many quotes the scheduler may be asked to price. */
    private static final int SHORTLIST = 4;

    /** How much dearer than the best they may be, in steps of the problem's scale. */
    private static final double MARGIN = 0.25;

    /** Whose tours are always tried. */
    private static final int NEIGHBOURS = 16;

    /** A detour of more steps than this sends the job to look further, since a far tour may pass it on a long leg. */
    private static final double DEAR = 1.5;

    /** A tour's orders, where only a rough figure is needed. */
    private static final int USUAL_ORDERS = 25;

    /** Up to this many jobs it then looks at every tour, and beyond that at those of all its neighbours. */
    private static final int MOST_SCANNED_WHOLE = 1_500;

    /** Scans as if load were free, since a renewal anywhere on the tour may make room. */
    private static final Prices ANY_LOAD = new Prices(0, Prices.FORBIDDING, 0);

    private final Tours tours;
    private final Shortlist shortlist;
    private final OrderScanner orders;
    private final PairScanner pairs;
    private final Renewals renewals;
    private final Marks scanned;
    private final boolean quotesAreExact;
    private Sequence trial;
    private Sequence chosen;

    public Inserter(Tours tours, SplittableRandom random) {
        this.tours = tours;
        Instance instance = tours.instance;

        shortlist = new Shortlist(random);
        orders = new OrderScanner(instance, shortlist);
        pairs = new PairScanner(instance, shortlist);
        renewals = new Renewals(tours.appraiser);
        scanned = new Marks(instance.vehicles.length);
        quotesAreExact = instance.features.spansAreExact();
        trial = new Sequence(instance.vehicles[0]);
        chosen = new Sequence(instance.vehicles[0]);
    }

    /** Tries the tours that have just changed, those of the job's neighbours and the idle ones, and more if those are dear. */
    public boolean insertNearby(Job job, Prices prices, double budget, double blinkRate) {
        begin(budget, blinkRate);
        scanEach(tours.edited(), job, prices);
        scanNeighbours(job, prices, 0, NEIGHBOURS);
        scanEach(tours.idle(), job, prices);
        if (isDear(job, prices)) {
            if (tours.jobs.length <= MOST_SCANNED_WHOLE) {
                scanAll(job, prices, prices);
            } else {
                scanNeighbours(job, prices, NEIGHBOURS, Integer.MAX_VALUE);
            }
        }
        return takeBest(job, prices, budget);
    }

    /** Tries every tour. */
    public boolean insertAnywhere(Job job, Prices prices, double blinkRate) {
        begin(Prices.UNAFFORDABLE, blinkRate);
        scanAll(job, prices, prices);
        return takeBest(job, prices, Prices.UNAFFORDABLE);
    }

    /** Tries one tour. */
    public boolean insertInto(int vehicle, Job job, Prices prices) {
        begin(Prices.UNAFFORDABLE, 0);
        scan(vehicle, job, prices);
        return takeBest(job, prices, Prices.UNAFFORDABLE);
    }

    /** Prices every position of every tour that could be sound, adding renewals wherever they are needed. */
    public boolean insertIfAtAllPossible(Job job, double blinkRate) {
        scanned.clear();
        shortlist.reset(Integer.MAX_VALUE, Prices.UNAFFORDABLE, Prices.UNAFFORDABLE, blinkRate);
        scanAll(job, Prices.STRICT, ANY_LOAD);
        return takeBestPriced(job, Prices.STRICT, Prices.UNAFFORDABLE, true);
    }

    private void begin(double budget, double blinkRate) {
        scanned.clear();
        shortlist.reset(
                quotesAreExact ? 1 : SHORTLIST,
                budget < Prices.UNAFFORDABLE ? MARGIN * tours.instance.scale.cost() : Prices.UNAFFORDABLE,
                budget,
                blinkRate);
    }

    private void scanAll(Job job, Prices prices, Prices withRenewals) {
        for (int vehicle : tours.vehicles) {
            if (!tours.tour(vehicle).isIdle()) {
                scan(vehicle, job, tours.instance.vehicles[vehicle].renewals.length > 0 ? withRenewals : prices);
            }
        }
        scanEach(tours.idle(), job, prices);
    }

    private boolean isDear(Job job, Prices prices) {
        Vehicle any = tours.instance.vehicles[0];
        double usual = prices.ofSpread(USUAL_ORDERS, job.calls.length);
        for (Job.Call call : job.calls) {
            usual += DEAR * tours.instance.scale.cost() + (double) call.node().service * any.tariff.perMilli();
        }
        return shortlist.best() > usual;
    }

    private void scanNeighbours(Job job, Prices prices, int from, int to) {
        int[] neighbours = tours.instance.neighbours.of(job);
        for (int rank = from; rank < Math.min(to, neighbours.length); rank++) {
            int vehicle = tours.vehicleOf(neighbours[rank]);
            if (vehicle >= 0) {
                scan(vehicle, job, prices);
            }
        }
    }

    private void scanEach(IntList vehicles, Job job, Prices prices) {
        for (int at = 0; at < vehicles.size(); at++) {
            scan(vehicles.get(at), job, prices);
        }
    }

    private void scan(int vehicle, Job job, Prices prices) {
        if (!scanned.add(vehicle)) {
            return;
        }
        Tour tour = tours.tour(vehicle);
        if (tour.sequence.orders + job.calls.length > tour.sequence.vehicle.maxOrders) {
            return;
        }
        if (job.isPair()) {
            pairs.scan(tour, job, prices);
        } else {
            orders.scan(tour, job, prices);
        }
    }

    private boolean takeBest(Job job, Prices prices, double budget) {
        if (shortlist.size() == 0) {
            return false;
        }
        if (!quotesAreExact) {
            return takeBestPriced(job, prices, budget, false);
        }
        Insertion best = shortlist.get(0);
        if (best.count == 1) {
            tours.insert(best.vehicle, best.node(0), best.after[0]);
        } else {
            best.applyTo(tours.edit(best.vehicle));
            tours.assign(job.index, best.vehicle);
            tours.refresh(best.vehicle);
        }
        return true;
    }

    private boolean takeBestPriced(Job job, Prices prices, double budget, boolean all) {
        Appraiser appraiser = tours.appraiser;
        double least = budget;
        double chosenCost = 0;
        int chosenRests = 0;
        for (int rank = 0; rank < shortlist.size() && (all || shortlist.get(rank).quote < least); rank++) {
            Insertion insertion = shortlist.get(rank);
            Tour tour = tours.tour(insertion.vehicle);
            trial.copy(tour.sequence);
            insertion.applyTo(trial);
            if (all) {
                renewals.relieve(trial);
            }
            double cost = appraiser.cost(trial);
            double load = all ? appraiser.overload(trial) * prices.overload() : insertion.load;
            double added = cost - tour.cost + load + prices.ofSpread(tour.sequence.orders, job.calls.length);
            if (added < least) {
                least = added;
                chosenCost = cost;
                chosenRests = appraiser.scheduler.restsTaken();
                Sequence loser = chosen;
                chosen = trial;
                trial = loser;
            }
        }
        if (least < budget) {
            tours.adopt(chosen, job, chosenCost, chosenRests);
        }
        return least < budget;
    }
}
