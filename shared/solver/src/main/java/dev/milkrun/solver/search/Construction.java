package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.insert.Directions;
import dev.milkrun.solver.insert.EveryInsertion;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.tour.Layout;
import dev.milkrun.solver.tour.Positions;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Share;
import dev.milkrun.solver.tour.Tours;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Builds the first plan, and completes the last. */
public final class Construction {
    /** Up to this many jobs, the last try at a left-out job takes no short cuts. */
    private static final int SMALL = 40;

    /** Far jobs go first, give or take this share of their distance. */
    private static final double NOISE = 0.2;

    private final Instance instance;
    private final Tours tours;
    private final Inserter inserter;
    private final SplittableRandom random;

    private Construction(Instance instance, Layout from, long seed) {
        this.instance = instance;
        random = new SplittableRandom(seed);
        tours = new Tours(instance, Share.whole(instance), from);
        inserter = new Inserter(tours, random);
    }

    /** The preassignments as far as they hold, then each other job where it costs least. */
    public static Layout first(Instance instance, long seed) {
        Construction construction = new Construction(instance, Layout.empty(instance), seed);
        Preassigned preassigned = new Preassigned(instance);
        for (Vehicle vehicle : instance.vehicles) {
            construction.seed(vehicle, preassigned);
        }
        construction.insertTheRest();
        return construction.layout();
    }

    /** Leaves out no job that some route could still take, and settles the renewals and the open directions. */
    public static Layout completed(Instance instance, Layout layout) {
        Construction construction = new Construction(instance, layout, 0);
        do {
            construction.polish();
        } while (construction.insertAllThatFit());
        return construction.layout();
    }

    private Layout layout() {
        tours.save();
        return tours.saved();
    }

    private void seed(Vehicle vehicle, Preassigned preassigned) {
        List<Job> jobs = preassigned.jobsOf(vehicle).stream()
                .filter(job -> vehicle.surcharge(job) < Double.POSITIVE_INFINITY && !job.contradictsItself())
                .toList();
        if (jobs.isEmpty() || adopt(preassigned.sequence(vehicle, jobs))) {
            return;
        }
        adopt(preassigned.sequence(vehicle, jobs.stream().filter(Job::isPinned).toList()));
        for (Job job : jobs.stream()
                .sorted(Comparator.comparing(job -> !job.isPinned()))
                .toList()) {
            if (tours.vehicleOf(job.index) == Tours.ABSENT && inserter.insertInto(vehicle.index, job, Prices.STRICT)) {
                tours.commit();
            }
        }
    }

    private boolean adopt(Sequence sequence) {
        new Renewals(tours.appraiser).relieve(sequence);
        boolean sound = new Positions(instance).allows(sequence)
                && tours.appraiser.soundCost(sequence) < Double.POSITIVE_INFINITY;
        if (sound && sequence.orders > 0) {
            tours.replace(sequence.vehicle.index, sequence.nodes, sequence.size);
            tours.refresh(sequence.vehicle.index);
            tours.commit();
        }
        return sound;
    }

    private void insertTheRest() {
        double[] remoteness = Arrays.stream(instance.jobs)
                .mapToDouble(job -> instance.millisFromDepot(job) * (1 + NOISE * random.nextDouble()))
                .toArray();
        for (Job job : absentByPriority(job -> -remoteness[job.index])) {
            if (inserter.insertNearby(job, Prices.STRICT, Prices.UNAFFORDABLE, 0)
                    || inserter.insertAnywhere(job, Prices.STRICT, 0)) {
                tours.commit();
            }
        }
    }

    private boolean insertAllThatFit() {
        boolean any = false;
        for (Job job : absentByPriority(job -> -job.calls.length)) {
            if (instance.jobs.length <= SMALL
                    ? new EveryInsertion(tours).insert(job)
                    : inserter.insertIfAtAllPossible(job, 0)) {
                tours.commit();
                any = true;
            }
        }
        return any;
    }

    private List<Job> absentByPriority(ToDoubleFunction<Job> then) {
        return Arrays.stream(tours.absent.jobs().toArray())
                .sorted()
                .mapToObj(job -> instance.jobs[job])
                .sorted(Comparator.<Job, Boolean>comparing(job -> !job.isPinned())
                        .thenComparingDouble(job -> -job.revenue)
                        .thenComparingDouble(then))
                .toList();
    }

    private void polish() {
        Renewals renewals = new Renewals(tours.appraiser);
        Directions directions = new Directions(tours.appraiser);
        for (int vehicle : tours.vehicles) {
            renewals.addShortCuts(tours.edit(vehicle));
            renewals.dropUseless(tours.edit(vehicle));
            directions.improve(tours.edit(vehicle));
            tours.refresh(vehicle);
        }
        tours.commit();
    }
}
