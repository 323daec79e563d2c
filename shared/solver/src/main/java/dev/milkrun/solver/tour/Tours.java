package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The working plan of one restart. Changes are tentative until committed: each vehicle has two tours, and the first
 * edit switches to the spare one, so a rollback only switches back.
 */
public final class Tours {
    /** The vehicle of a job that is left out. */
    public static final int ABSENT = -1;

    /** The vehicle of a job that belongs to another restart's share. */
    public static final int ELSEWHERE = -2;

    public final Instance instance;
    public final Appraiser appraiser;
    public final Absentees absent;
    public final int[] vehicles;
    public final int[] jobs;

    private final Tour[] live;
    private final Tour[] spare;
    private final int[] vehicleOf;
    private final IntList edited = new IntList();
    private final Marks isEdited;

    /** Pairs of a job and the vehicle that it had. */
    private final IntList journal = new IntList();

    private final IdleVehicles idle;
    private final Node[][] saved;
    private final IntList unsaved = new IntList();
    private final Marks isUnsaved;
    private double cost;
    private int overloaded;
    private int warped;

    public Tours(Instance instance, Share share, Layout layout) {
        this.instance = instance;
        appraiser = new Appraiser(instance);
        absent = new Absentees(instance.jobs);
        vehicles = share.vehicles().stream().mapToInt(Integer::intValue).toArray();
        jobs = share.jobs().stream().mapToInt(Integer::intValue).toArray();
        int fleet = instance.vehicles.length;
        Quote quote = new Quote(instance);
        IntFunction<Tour> idleTour = vehicle -> new Tour(instance, instance.vehicles[vehicle], appraiser, quote);
        live = IntStream.range(0, fleet).mapToObj(idleTour).toArray(Tour[]::new);
        spare = IntStream.range(0, fleet).mapToObj(idleTour).toArray(Tour[]::new);
        isEdited = new Marks(fleet);
        isUnsaved = new Marks(fleet);
        saved = IntStream.range(0, fleet).mapToObj(layout::of).toArray(Node[][]::new);
        vehicleOf = new int[instance.jobs.length];
        Arrays.fill(vehicleOf, ELSEWHERE);
        for (int job : jobs) {
            vehicleOf[job] = ABSENT;
            absent.add(job);
        }
        for (int vehicle : vehicles) {
            live[vehicle].refresh();
        }
        idle = new IdleVehicles(instance, vehicles, live);
        restore(layout);
    }

    public Tour tour(int vehicle) {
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
        Tour tour = live[vehicle];
        live[vehicle] = spare[vehicle];
        spare[vehicle] = tour;
    }

    public void refresh(int vehicle) {
        live[vehicle].refresh();
        idle.check(vehicle);
    }

    /** Inserts one order into a tour of a problem whose spans are exact. */
    public void insert(int vehicle, Node order, int after) {
        boolean stale = switchToSpare(vehicle);
        Tour tour = live[vehicle];
        tour.sequence.insert(order, after);
        if (stale) {
            tour.summarise();
        } else {
            tour.summariseInsertion(after + 1);
        }
        tour.schedule();
        assign(order.job, vehicle);
        idle.check(vehicle);
    }

    /** Takes a sequence that holds one more job, and that the appraiser has just priced. */
    public void adopt(Sequence sequence, Job job, double exactCost, int restsTaken) {
        int vehicle = sequence.vehicle.index;
        edit(vehicle).copy(sequence);
        live[vehicle].summarise();
        live[vehicle].scheduled(exactCost, restsTaken);
        assign(job.index, vehicle);
        idle.check(vehicle);
    }

    /** Gives a vehicle a whole new sequence. Jobs that it loses are left out, unless another vehicle has taken them. */
    public void replace(int vehicle, Node[] nodes, int count) {
        Sequence sequence = edit(vehicle);
        for (int at = 1; at < sequence.size - 1; at++) {
            if (sequence.nodes[at].isOrder() && vehicleOf[sequence.nodes[at].job] == vehicle) {
                assign(sequence.nodes[at].job, ABSENT);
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
        if (vehicleOf[job] == ABSENT && vehicle != ABSENT) {
            absent.remove(job);
        } else if (vehicleOf[job] != ABSENT && vehicle == ABSENT) {
            absent.add(job);
        }
        vehicleOf[job] = vehicle;
    }

    /** What the changes since the last commit add to the plan's value. */
    public double change(Prices prices) {
        double change = 0;
        for (int at = 0; at < edited.size(); at++) {
            change += live[edited.get(at)].value(prices) - spare[edited.get(at)].value(prices);
        }
        return change;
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

    private void count(Tour tour, int sign) {
        cost += sign * tour.cost;
        overloaded += tour.cargo.overload() > 0 ? sign : 0;
        warped += tour.warp > 0 ? sign : 0;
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
        edited.clear();
        isEdited.clear();
        journal.clear();
    }

    /** Takes, and commits, a layout's sequences for this share's vehicles. */
    public void restore(Layout layout) {
        for (int vehicle : vehicles) {
            replace(vehicle, layout.of(vehicle), layout.of(vehicle).length);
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
    public Layout saved() {
        return new Layout(saved);
    }

    public double cost() {
        return cost;
    }

    public int overloadedTours() {
        return overloaded;
    }

    public int warpedTours() {
        return warped;
    }

    public boolean isSound() {
        return overloaded == 0 && warped == 0;
    }

    public Score score() {
        return new Score(absent.pinned(), absent.revenue(), absent.orders(), cost);
    }
}
