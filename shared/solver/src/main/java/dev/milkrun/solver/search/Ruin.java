package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** The first half of a move: takes jobs out around a seed, sometimes after a change that reinsertion could never make. */
final class Ruin {
    private static final double TAIL_SWAP_RATE = 0.05;
    private static final double VEHICLE_SWAP_RATE = 0.03;
    private static final double CLOSING_RATE = 0.003;
    private static final int TAIL_NEIGHBOURS = 10;

    private static final int LONGEST_CLOSED = 40;
    private static final int CLOSING_DRAWS = 8;

    private final Tours tours;
    private final Removal removal;
    private final StringRemoval strings;
    private final Transplant transplant;
    private final TailChooser tails;
    private final SplittableRandom random;
    private final boolean mixedFleet;

    Ruin(Tours tours, Removal removal, SplittableRandom random) {
        this.tours = tours;
        this.removal = removal;
        this.random = random;
        strings = new StringRemoval(tours, removal, random);
        transplant = new Transplant(tours, removal);
        tails = new TailChooser(tours);
        mixedFleet = tours.instance.typeCount() > 1;
    }

    void adapt(double movesPerJob) {
        strings.adapt(movesPerJob);
    }

    void around(Job seed, Prices prices) {
        int vehicle = tours.vehicleOf(seed.index);
        double draw = random.nextDouble();
        if (vehicle == Tours.ABSENT) {
            makeRoomFor(seed);
        } else if (draw < TAIL_SWAP_RATE) {
            if (tails.choose(seed, TAIL_NEIGHBOURS, prices)) {
                transplant.swapTails(vehicle, tails.ownCut, tails.vehicle, tails.otherCut);
            }
        } else if (draw < TAIL_SWAP_RATE + VEHICLE_SWAP_RATE) {
            changeVehicle(vehicle, seed);
        } else if (draw < TAIL_SWAP_RATE + VEHICLE_SWAP_RATE + CLOSING_RATE) {
            close(smallestOfFew(vehicle));
            return;
        }
        strings.around(seed);
    }

    /** The vehicles that may take a job need not be those of its neighbours. */
    private void makeRoomFor(Job seed) {
        int vehicle = tours.vehicles[random.nextInt(tours.vehicles.length)];
        if (seed.isPinned()) {
            vehicle = tours.instance.vehicleOfRoute(seed.pinnedRoute).orElse(vehicle);
        }
        Sequence sequence = tours.tour(vehicle).sequence;
        if (sequence.orders > 0
                && sequence.vehicle.surcharge(seed) < Double.POSITIVE_INFINITY
                && random.nextBoolean()) {
            strings.remove(vehicle, 1 + random.nextInt(sequence.size - 2));
        }
    }

    private void changeVehicle(int vehicle, Job seed) {
        if (!mixedFleet) {
            return;
        }
        int[] neighbours = tours.instance.neighbours.of(seed);
        int other =
                switch (random.nextInt(3)) {
                    case 0 ->
                        tours.idle().isEmpty() ? Tours.ABSENT : tours.idle().any(random);
                    case 1 ->
                        neighbours.length == 0
                                ? Tours.ABSENT
                                : tours.vehicleOf(neighbours[random.nextInt(neighbours.length)]);
                    default -> tours.vehicles[random.nextInt(tours.vehicles.length)];
                };
        if (other >= 0 && tours.instance.vehicles[other].type != tours.instance.vehicles[vehicle].type) {
            transplant.swapTails(vehicle, 0, other, 0);
        }
    }

    private int smallestOfFew(int vehicle) {
        int smallest = vehicle;
        for (int draw = 0; draw < CLOSING_DRAWS; draw++) {
            int other = tours.vehicles[random.nextInt(tours.vehicles.length)];
            int orders = tours.tour(other).sequence.orders;
            smallest = orders > 0 && orders < tours.tour(smallest).sequence.orders ? other : smallest;
        }
        return smallest;
    }

    private void close(int vehicle) {
        Sequence sequence = tours.tour(vehicle).sequence;
        if (sequence.orders <= LONGEST_CLOSED) {
            removal.mark(sequence, 1, sequence.size - 1);
            removal.sweep(vehicle);
        }
    }
}
