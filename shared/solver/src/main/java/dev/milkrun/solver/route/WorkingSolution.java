package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.rules.Insertion;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The working plan of one restart. Changes are tentative until committed: each vehicle has two routes, and the first
 * edit switches to the spare one, so a rollback only switches back.
 */
public final class WorkingSolution {
    /** The vehicle of a job that is left out. */
    public static final int UNASSIGNED = -1;

    /** The vehicle of a job that belongs to another restart's share. */
    public static final int ELSEWHERE = -2;

    public final Instance instance;
    public final RouteEvaluator evaluator;
    public final UnassignedJobs unassigned;
    public final int[] vehicles;
    public final int[] jobs;

    private final WorkingRoute[] live;
    private final WorkingRoute[] spare;
    private final int[] vehicleOf;
    private final IntList edited = new IntList();
    private final StampedSet isEdited;

    /** Pairs of a job and the vehicle that it had. */
    private final IntList journal = new IntList();

    private final IdleVehicles idle;
    private final Node[][] saved;
    private final IntList unsaved = new IntList();
    private final StampedSet isUnsaved;
    /** Where a change is priced before it is made. */
    private WorkingRoute trial;

    private WorkingRoute bestTrial;

    /** Whether the edited routes are priced by estimates alone. */
    private boolean deferring;

    private double cost;
    private double clustering;
    private int used;
    private int violating;
    private int warped;

    public WorkingSolution(RouteEvaluator evaluator, Subproblem share, RouteSet routes) {
        this.evaluator = evaluator;
        instance = evaluator.rules.instance;
        unassigned = new UnassignedJobs(instance.jobs);
        vehicles = share.vehicles().stream().mapToInt(Integer::intValue).toArray();
        jobs = share.jobs().stream().mapToInt(Integer::intValue).toArray();
        int fleet = instance.vehicles.length;
        InsertionEvaluator estimator = new InsertionEvaluator(instance);
        IntFunction<WorkingRoute> idleRoute =
                vehicle -> new WorkingRoute(instance.vehicles[vehicle], evaluator, estimator);
        live = IntStream.range(0, fleet).mapToObj(idleRoute).toArray(WorkingRoute[]::new);
        spare = IntStream.range(0, fleet).mapToObj(idleRoute).toArray(WorkingRoute[]::new);
        trial = idleRoute.apply(0);
        bestTrial = idleRoute.apply(0);
        isEdited = new StampedSet(fleet);
        isUnsaved = new StampedSet(fleet);
        saved = IntStream.range(0, fleet).mapToObj(routes::of).toArray(Node[][]::new);
        vehicleOf = new int[instance.jobs.length];
        Arrays.fill(vehicleOf, ELSEWHERE);
        for (int job : jobs) {
            vehicleOf[job] = UNASSIGNED;
            unassigned.add(job);
        }
        for (int vehicle : vehicles) {
            live[vehicle].refresh();
        }
        idle = new IdleVehicles(instance, vehicles, live);
        restore(routes);
    }

    public WorkingRoute route(int vehicle) {
        return live[vehicle];
    }

    public int vehicleOf(int job) {
        return vehicleOf[job];
    }

    /** The vehicles changed since the last commit. Not to be changed. */
    public IntList edited() {
        return edited;
    }

    /** One idle vehicle of each type that has any. Not to be changed. */
    public IntList idle() {
        return idle.oneOfEachType();
    }

    /** The vehicle's sequence, to be changed. The caller {@linkplain #refresh refreshes} it when done. */
    public Sequence edit(int vehicle) {
        switchToSpare(vehicle);
        return live[vehicle].sequence;
    }

    private boolean switchToSpare(int vehicle) {
        boolean first = isEdited.add(vehicle);
        if (first) {
            edited.add(vehicle);
            spare[vehicle].sequence.copy(live[vehicle].sequence);
            swap(vehicle);
        }
        return first;
    }

    private void swap(int vehicle) {
        WorkingRoute route = live[vehicle];
        live[vehicle] = spare[vehicle];
        spare[vehicle] = route;
    }

    /** Until the changes are {@linkplain #settle settled}, prices them by estimates alone. */
    public void deferScheduling() {
        deferring = true;
    }

    public boolean isDeferring() {
        return deferring;
    }

    /** Has the scheduler price what it has not seen yet. */
    public void settle() {
        for (int at = 0; deferring && at < edited.size(); at++) {
            WorkingRoute route = live[edited.get(at)];
            if (!route.sequence.hasSameNodes(spare[edited.get(at)].sequence)) {
                route.refresh();
            }
        }
        deferring = false;
    }

    public void refresh(int vehicle) {
        if (deferring) {
            live[vehicle].refreshLike(spare[vehicle]);
        } else {
            live[vehicle].refresh();
        }
        idle.check(vehicle);
    }

    /** Makes an insertion whose estimate is trusted. */
    public void insert(Insertion insertion) {
        int vehicle = insertion.vehicle;
        boolean stale = switchToSpare(vehicle);
        WorkingRoute route = live[vehicle];
        insertion.applyTo(route.sequence);
        if (stale) {
            refresh(vehicle);
        } else if (route.sequence.hasSameNodes(spare[vehicle].sequence)) {
            // Most moves put most routes back as they were.
            swap(vehicle);
            isEdited.remove(vehicle);
            edited.removeValue(vehicle);
        } else {
            route.refreshInsertion(insertion);
        }
        assign(insertion.order().job, vehicle);
        idle.check(vehicle);
    }

    /** A copy of a vehicle's route, to be changed and {@linkplain WorkingRoute#price priced}. The next call overwrites it. */
    public WorkingRoute trial(int vehicle) {
        trial.sequence.copy(live[vehicle].sequence);
        return trial;
    }

    /** Puts the last trial aside, in place of any other. */
    public void keepTrial() {
        WorkingRoute beaten = bestTrial;
        bestTrial = trial;
        trial = beaten;
    }

    /** Gives its vehicle the trial that was put aside, which holds one more job. */
    public void adoptTrial(Job job) {
        WorkingRoute adopted = bestTrial;
        int vehicle = adopted.sequence.vehicle.index;
        if (isEdited.add(vehicle)) {
            edited.add(vehicle);
            swap(vehicle);
        }
        bestTrial = live[vehicle];
        live[vehicle] = adopted;
        adopted.prepareForInsertions();
        assign(job.index, vehicle);
        idle.check(vehicle);
    }

    /** Gives a vehicle a whole new sequence. Jobs that it loses are left out, unless another vehicle has taken them. */
    public void replace(int vehicle, Node[] nodes, int count) {
        Sequence sequence = edit(vehicle);
        for (int at = 1; at < sequence.size - 1; at++) {
            if (sequence.nodes[at].isOrder() && vehicleOf[sequence.nodes[at].job] == vehicle) {
                assign(sequence.nodes[at].job, UNASSIGNED);
            }
        }
        sequence.set(sequence.vehicle, nodes, count);
        for (int at = 1; at < count - 1; at++) {
            if (nodes[at].isOrder()) {
                assign(nodes[at].job, vehicle);
            }
        }
    }

    /** Records which vehicle has a job, or that none has. */
    public void assign(int job, int vehicle) {
        journal.add(job);
        journal.add(vehicleOf[job]);
        move(job, vehicle);
    }

    private void move(int job, int vehicle) {
        if (vehicleOf[job] == UNASSIGNED && vehicle != UNASSIGNED) {
            unassigned.remove(job);
        } else if (vehicleOf[job] != UNASSIGNED && vehicle == UNASSIGNED) {
            unassigned.add(job);
        }
        vehicleOf[job] = vehicle;
    }

    /** What the changes since the last commit add to the plan's value. */
    public double change(PenaltyWeights penalties) {
        double change = 0;
        for (int at = 0; at < edited.size(); at++) {
            change += live[edited.get(at)].value(penalties) - spare[edited.get(at)].value(penalties);
        }
        return change;
    }

    /** How many more routes are used than at the last commit. */
    public int routesOpened() {
        int opened = 0;
        for (int at = 0; at < edited.size(); at++) {
            opened += Boolean.compare(spare[edited.get(at)].isIdle(), live[edited.get(at)].isIdle());
        }
        return opened;
    }

    public boolean editsAreFeasible() {
        return infeasibleEdits(live) == 0;
    }

    /** How many more routes break a rule than at the last commit. */
    public int routesBroken() {
        return infeasibleEdits(live) - infeasibleEdits(spare);
    }

    private int infeasibleEdits(WorkingRoute[] routes) {
        int count = 0;
        for (int at = 0; at < edited.size(); at++) {
            count += routes[edited.get(at)].isFeasible() ? 0 : 1;
        }
        return count;
    }

    public void commit() {
        for (int at = 0; at < edited.size(); at++) {
            int vehicle = edited.get(at);
            count(spare[vehicle], -1);
            count(live[vehicle], 1);
            if (isUnsaved.add(vehicle)) {
                unsaved.add(vehicle);
            }
        }
        forget();
    }

    private void count(WorkingRoute route, int sign) {
        cost += sign * route.cost;
        clustering += sign * route.rules.clusteringPenalty();
        used += route.isIdle() ? 0 : sign;
        violating += route.violation > 0 ? sign : 0;
        warped += route.warp > 0 ? sign : 0;
    }

    public void rollback() {
        for (int at = 0; at < edited.size(); at++) {
            swap(edited.get(at));
            idle.check(edited.get(at));
        }
        while (!journal.isEmpty()) {
            int vehicle = journal.removeLast();
            move(journal.removeLast(), vehicle);
        }
        forget();
    }

    private void forget() {
        deferring = false;
        edited.clear();
        isEdited.clear();
        journal.clear();
    }

    /** Takes, and commits, a route set's sequences for this share's vehicles. */
    public void restore(RouteSet routes) {
        for (int vehicle : vehicles) {
            replace(vehicle, routes.of(vehicle), routes.of(vehicle).length);
            refresh(vehicle);
        }
        commit();
    }

    /** Brings the saved sequences up to the committed plan, copying only those that changed. */
    public void save() {
        while (!unsaved.isEmpty()) {
            int vehicle = unsaved.removeLast();
            saved[vehicle] = live[vehicle].sequence.toArray();
        }
        isUnsaved.clear();
    }

    /** The plan as it was last saved. Vehicles outside the share stay as they were given. */
    public RouteSet saved() {
        return new RouteSet(saved);
    }

    /** The plan as it stands. */
    public RouteSet snapshot() {
        Node[][] sequences = saved.clone();
        for (int vehicle : vehicles) {
            sequences[vehicle] = live[vehicle].sequence.toArray();
        }
        return new RouteSet(sequences);
    }

    public double cost() {
        return cost;
    }

    public int usedRoutes() {
        return used;
    }

    /** The mean clustering penalty of a route, which is about what one more route could take off that penalty. */
    public double clusteringPerRoute() {
        return used == 0 ? 0 : Math.max(0, clustering / used);
    }

    /** The prices of a move that may break no rule. One more route must not pay for itself by clustering. */
    public PenaltyWeights strictPenalties() {
        return new PenaltyWeights(PenaltyWeights.FORBIDDING, PenaltyWeights.FORBIDDING, 0, clusteringPerRoute());
    }

    public int violatingRoutes() {
        return violating;
    }

    public int warpedRoutes() {
        return warped;
    }

    public boolean isFeasible() {
        return violating == 0 && warped == 0;
    }

    public Score score() {
        return new Score(unassigned.pinned(), unassigned.revenue(), unassigned.orders(), cost, used, clustering);
    }
}
