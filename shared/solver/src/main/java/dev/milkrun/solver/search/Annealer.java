package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Grouping;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.TypicalStep;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** Moves a working plan under simulated annealing, and keeps the best feasible plan that it passes. */
public final class Annealer {
    /** Up to this many jobs, it is cheap to price every insertion exactly. */
    public static final int TINY = 12;

    /** In {@linkplain TypicalStep typical steps}. */
    private static final double FIRST_TEMPERATURE = 3;

    private static final double LAST_TEMPERATURE = 0.04;

    /** Windows leave few small changes to make, so such a plan melts and freezes within a narrower range. So do pairs. */
    private static final double FIRST_TEMPERATURE_WITH_WINDOWS = 1.5;

    private static final double LAST_TEMPERATURE_WITH_WINDOWS = 0.12;

    /** The last part of the cooling falls quickly to this, and settles the small changes that still come and go. */
    private static final double QUENCH_BEGINS = 0.92;

    private static final double QUENCHED = 0.02;

    /** Where trips are long, heat would only undo what their own move has found. */
    private static final double LONG_TRIP_COOLNESS = 0.2;

    /**
     * A day that suits savings begins from a good plan, by them or by its preassignments. That is worth melting only if
     * there are this many moves for each job to make a better one.
     */
    private static final double MOVES_TO_MELT = 1_500;

    private static final double SAVINGS_COOLNESS = 0.25;

    /** The share of moves that treat the orders at a door as one. */
    private static final double DOOR_RATE = 0.85;

    /** Of those, the share that still chooses among a door's orders, where they differ and not all fit. */
    private static final double CHOOSING_RATE = 0.2;

    private final WorkingSolution solution;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final Recreate recreate;
    private final RuinAndRecreate full;
    private final SelectiveMove selective;
    private final FleetMinimisation fleet;
    private final LongTripMove longTrip;
    private final boolean beginsWell;
    private Score best;
    private double temperature;

    public Annealer(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        Removal removal = new Removal(solution, random);
        ruin = new Ruin(solution, removal, random);
        recreate = new Recreate(solution, random);
        full = new RuinAndRecreate(solution, ruin, removal, recreate, random);
        selective = new SelectiveMove(solution, ruin, removal, recreate, random);
        fleet = new FleetMinimisation(solution, ruin, removal, selective);
        longTrip = new LongTripMove(solution, random);
        beginsWell = Savings.suits(solution.instance);
        best = solution.score();
        solution.save();
    }

    /** The temperature, in money, so far through a search. */
    public static double temperature(Instance instance, double progress) {
        boolean windows = instance.features.windows();
        double pairing = Math.sqrt(instance.ordersPerJob);
        double first = (windows ? FIRST_TEMPERATURE_WITH_WINDOWS : FIRST_TEMPERATURE) / pairing;
        double last = (windows ? LAST_TEMPERATURE_WITH_WINDOWS : LAST_TEMPERATURE) * pairing;
        double steps = progress < QUENCH_BEGINS
                ? between(first, last, progress / QUENCH_BEGINS)
                : between(last, QUENCHED, (progress - QUENCH_BEGINS) / (1 - QUENCH_BEGINS));
        return steps * instance.scale.cost();
    }

    private static double between(double from, double to, double share) {
        return from * Math.pow(to / from, share);
    }

    /** How much dearer one move may make the plan: on average, the temperature. */
    public static double allowance(double temperature, SplittableRandom random) {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    public Score best() {
        return best;
    }

    /** Whether its best plan leaves out jobs that some vehicle could serve. */
    public boolean isShortOfRoom() {
        return selective.wouldWait(best);
    }

    /** Goes on from a feasible plan that was found elsewhere. */
    public void adopt(RouteSet plan) {
        solution.restore(plan);
        keepIfBest();
    }

    /** Counts the plan as it stands as its best, however good an earlier one was. It must be feasible. */
    public void forgetBest() {
        best = solution.score();
        solution.save();
    }

    /**
     * Sets the temperature, the prices and the size of a move.
     *
     * @param progress of the cooling, from 0 to 1
     * @param moves how many the whole cooling is expected to make on this subproblem
     */
    public void adapt(double progress, double moves) {
        double movesPerJob = moves / solution.jobs.length * solution.instance.doors.jobsPerDoor();
        fleet.adapt(progress);
        // Heat lengthens the routes, and so takes the room that a smaller fleet needs.
        temperature =
                temperature(solution.instance, fleet.isUnderWay() ? QUENCH_BEGINS : progress) * coolness(movesPerJob);
        ruin.adapt(movesPerJob);
        full.adapt(progress);
        if (!fleet.isUnderWay()) {
            selective.adapt(progress, temperature, best);
        }
    }

    private double coolness(double movesPerJob) {
        if (longTrip.applies()) {
            return LONG_TRIP_COOLNESS;
        }
        return beginsWell ? Math.max(SAVINGS_COOLNESS, Math.sqrt(Math.min(1, movesPerJob / MOVES_TO_MELT))) : 1;
    }

    public void move() {
        double allowance = allowance(temperature, random);
        if (solution.instance.doors.anyIsShared() && solution.instance.jobs.length > TINY) {
            drawGrouping();
        }
        boolean accepted = fleet.isUnderWay()
                ? fleet.attempt(allowance)
                : longTrip.isDue()
                        ? longTrip.attempt(temperature)
                        : selective.isNeeded() ? selective.attempt(allowance) : full.attempt(allowance);
        if (accepted) {
            solution.commit();
            keepIfBest();
        } else {
            solution.rollback();
        }
    }

    /** Where orders wait for room, part of a door is worth having too. */
    private void drawGrouping() {
        boolean byCall = random.nextDouble() < DOOR_RATE;
        ruin.setByCall(byCall);
        boolean isShort = selective.isNeeded();
        if (!byCall || (isShort && solution.instance.doors.anyIsMixed() && random.nextDouble() < CHOOSING_RATE)) {
            recreate.setGrouping(Grouping.APART);
        } else {
            recreate.setGrouping(isShort && random.nextBoolean() ? Grouping.TOGETHER : Grouping.WHOLE);
        }
    }

    private void keepIfBest() {
        // Most moves end dearer than the best plan, with the same jobs and routes, and need no score.
        boolean plainlyWorse =
                solution.cost() >= best.cost() && solution.usedRoutes() >= best.routes() && best.ordersLeftOut() == 0;
        if (solution.isFeasible() && !plainlyWorse && solution.score().beats(best)) {
            best = solution.score();
            solution.save();
        }
    }
}
