package dev.milkrun.solver.oracle;

import dev.milkrun.model.Congestion;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TravelMatrix;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Extends one route's partial schedules by a stop, in every way there is: each start time, window, direction, place for
 * a break and wait before a capped ride. It is slow and plain, and knows nothing of the solver's scheduler.
 */
final class Timetabler {
    /** Longer than any cap that is generated. */
    private static final int LONGEST_UNCAPPED_RIDE = 15 * Grid.STEP_MILLIS;

    private final Sample sample;
    private final Route route;
    private final TravelMatrix matrix;
    private final Prices prices;
    private final Pins pins;
    private final Rests rests;
    private final int dimensions;
    private final long[] capacity;
    private final Map<Integer, Errand> errands = new TreeMap<>();
    private final List<List<Window>> depotHours;
    private final Front.Concerns concerns;
    private final NavigableSet<Integer> openings = new TreeSet<>();
    private final NavigableSet<Integer> releases = new TreeSet<>();
    private final int longestChainOfRides;
    private final int maxTime;
    private final int maxDriving;

    /** Only the candidates, which are indices of orders, can be called at. */
    Timetabler(Sample sample, Prices prices, int routeIndex, List<Integer> candidates) {
        Problem problem = sample.problem();
        if (problem.orders().size() >= Long.SIZE) {
            throw new IllegalArgumentException("A set of orders must fit a long");
        }
        this.sample = sample;
        this.route = problem.routes().get(routeIndex);
        this.prices = prices;
        matrix = sample.travel().of(route).matrix();
        pins = new Pins(problem, routeIndex);
        rests = new Rests(route, pins, prices);
        dimensions = problem.orders().stream()
                .mapToInt(order -> order.delivery().plus(order.pickup()).dimensions())
                .max()
                .orElse(0);
        capacity = Hold.thousandths(route.capacity(), dimensions);
        candidates.forEach(order -> errands.put(order, Errand.of(sample, prices, route, order, dimensions)));
        depotHours = problem.depots().stream()
                .map(depot -> Window.allOf(depot.windows()))
                .toList();
        maxTime = Grid.millis(route.limits().totalTime());
        maxDriving = Grid.millis(route.limits().travelTime());
        concerns = new Front.Concerns(
                maxDriving < Grid.NEVER,
                rests.countDriving(),
                rests.countWork(),
                route.limits().meters() != null,
                ridesThatCannotWait(),
                route.inTraffic()
                        && (maxDriving < Grid.NEVER
                                || rests.countDriving()
                                || rests.countWork()
                                || !problem.pairs().isEmpty()));
        errands.values().forEach(errand -> errand.windows().forEach(window -> openings.add(window.opens())));
        route.renewals()
                .forEach(renewal -> depotHours.get(renewal.depot()).forEach(window -> openings.add(window.opens())));
        route.breaks().forEach(rest -> openings.add(Window.of(rest.window()).opens()));
        if (prices.excessMinute() == 0) {
            // A pickup may wait for the roads to clear in order to keep its limit, but not to save on its price.
            problem.congestion().periods().forEach(period -> openings.add(Grid.time(period.until(), 0)));
        }
        errands.values().stream()
                .map(Errand::release)
                .filter(release -> release > 0)
                .forEach(releases::add);
        openings.addAll(releases);
        longestChainOfRides = errands.values().stream()
                .filter(Errand::mayLinger)
                .mapToInt(errand -> errand.service()
                        + Math.min(
                                LONGEST_UNCAPPED_RIDE, Grid.millis(errand.pair().maxTransitTime())))
                .sum();
    }

    private long ridesThatCannotWait() {
        return errands.values().stream()
                .filter(errand -> prices.excessMinute() > 0
                        && errand.boards()
                        && errand.pair().maxTransitTime() == null)
                .mapToLong(errand -> 1L << errand.index())
                .sum();
    }

    Front newFront() {
        return new Front(concerns);
    }

    Front starts() {
        Front front = newFront();
        int depot = Objects.requireNonNullElse(route.start().depot(), Stop.NONE);
        for (int start = Grid.time(route.earliestStart(), 0);
                start <= Grid.time(route.latestStart(), 0);
                start += Grid.STEP_MILLIS) {
            if (nextOpening(depot, start) == start) {
                Label nothing = new Label();
                nothing.start = start;
                nothing.costPerMeter = route.costs().perKilometer() / 1_000;
                nothing.hold = Hold.empty(dimensions);
                nothing.owed = pins.renewalsDue(0);
                int service = Grid.millis(route.start().serviceTime());
                load(
                        nothing,
                        new Label.Row(Stop.Kind.DEPOT, depot, depot, 0, 0, start, start, start + service, 0),
                        front::add);
            }
        }
        return front;
    }

    /** Begins a trip at a depot: at once, and after waiting for each release that is still to come. */
    private void load(Label from, Label.Row call, Consumer<Label> onward) {
        Set<String> ofPairs = goodsOfPairs(from);
        Label atOnce = from.then(call);
        atOnce.trip = new Trip(ofPairs, Set.of(), Objects.requireNonNullElse(releases.floor(call.begins()), 0), false);
        onward.accept(atOnce);
        for (int release : releases.tailSet(call.begins(), false)) {
            int begins = nextOpening(call.index(), release);
            if (begins < Grid.NEVER) {
                Label later = from.then(new Label.Row(
                        Stop.Kind.DEPOT,
                        call.index(),
                        call.point(),
                        call.drive(),
                        call.meters(),
                        call.arrival(),
                        begins,
                        begins + call.departure() - call.begins(),
                        0));
                later.trip = new Trip(ofPairs, Set.of(), release, true);
                onward.accept(later);
            }
        }
    }

    private Set<String> goodsOfPairs(Label label) {
        return label.riding.keySet().stream()
                .map(pair -> Trip.goodsOf(errands.get(pair.first()), sample.problem()))
                .filter(goods -> !goods.isEmpty())
                .collect(Collectors.toSet());
    }

    void call(Label from, Call call, Consumer<Label> onward) {
        Consumer<Label> ifSound = label -> {
            if (isWithinLimits(label)) {
                onward.accept(label);
            }
        };
        if (call.kind() == Stop.Kind.ORDER) {
            serve(from, errands.get(call.index()), ifSound);
        } else {
            route.renewals().stream()
                    .filter(renewal -> renewal.depot() == call.index())
                    .forEach(renewal -> renew(from, renewal, ifSound));
        }
    }

    /** The cheapest way of ending any of these, which all serve the same orders. */
    Optional<Label> finish(List<Label> labels) {
        List<Label> ends = new ArrayList<>();
        int depot = Objects.requireNonNullElse(route.end().depot(), Stop.NONE);
        for (Label from : labels) {
            if (from.served != 0
                    && from.riding.isEmpty()
                    && from.owed.isEmpty()
                    && !from.trip.awaiting()
                    && (!route.endsEmpty() || from.trip.collected().isEmpty())
                    && (pins.pinned() & ~from.served) == 0) {
                reachDepot(from, depot, depot, route.end().serviceTime(), (label, row) -> ends.add(label.then(row)));
            }
        }
        ends.removeIf(end -> !isWithinLimits(end) || !rests.allowEnding(end));
        ends.forEach(end -> end.cost += route.costs().fixed() + wages(end));
        return ends.stream().min(Comparator.comparingDouble(end -> end.cost));
    }

    private double wages(Label end) {
        RouteCosts costs = route.costs();
        int paid = end.time - end.start - rests.unpaid(end);
        int regular = Math.min(paid, Grid.millis(costs.overtimeAfter()));
        return DurationUnit.HOURS.amountOf(Duration.ofMillis(1))
                * (regular * costs.perHour() + (paid - regular) * costs.perOvertimeHour());
    }

    private void serve(Label from, Errand errand, Consumer<Label> onward) {
        boolean allowed = errand.eligible()
                && !from.serves(errand.index())
                && from.start >= errand.inbound()
                && Long.bitCount(from.served) < route.limits().orderCount()
                && pins.allowsNext(from.served, errand.index())
                && (from.owed.isEmpty() || !pins.keepsSequence(errand.index()))
                && (!errand.alights() || from.riding.containsKey(errand.pair()));
        if (!allowed) {
            return;
        }
        Hold hold = from.hold.afterOrder(errand.delivery(), errand.pickup(), errand.pair() != null);
        Optional<Trip> trip = from.trip.serving(errand, goodsOfPairs(from), sample.problem());
        if (!hold.fitsIn(capacity) || trip.isEmpty()) {
            return;
        }
        for (int point : errand.points()) {
            drive(from, point, (label, millis, meters) -> {
                int arrival = label.time + millis;
                for (Window window : errand.windows()) {
                    for (int begins : beginnings(errand, window, arrival)) {
                        Label next = label.then(new Label.Row(
                                Stop.Kind.ORDER,
                                errand.index(),
                                point,
                                millis,
                                meters,
                                arrival,
                                begins,
                                begins + errand.service(),
                                window.lateness(begins)));
                        next.hold = hold;
                        next.trip = trip.get();
                        if (recordService(next, errand)) {
                            onward.accept(next);
                        }
                    }
                }
            });
        }
    }

    /** Lingering can help only if something opens during the ride, or during a ride that overlaps it. */
    private int[] beginnings(Errand errand, Window window, int arrival) {
        int soonest = Math.max(arrival, window.opens());
        if (!errand.mayLinger()) {
            return soonest <= window.last() ? new int[] {soonest} : new int[0];
        }
        int last = Math.min(window.last(), Math.max(soonest, openings.last()));
        return IntStream.iterate(
                        soonest, begins -> begins <= last, begins -> (begins / Grid.STEP_MILLIS + 1) * Grid.STEP_MILLIS)
                .filter(begins -> begins == soonest
                        || openings.ceiling(begins) <= begins + longestChainOfRides + Grid.STEP_MILLIS)
                .toArray();
    }

    /** Returns whether the order's ride, if it ends one, was short enough. */
    private boolean recordService(Label label, Errand errand) {
        Label.Row row = label.row;
        label.served |= 1L << errand.index();
        label.cost += errand.zonePenalty() + (row.late() == 0 ? 0 : prices.ofLateness(Duration.ofMillis(row.late())));
        if (pins.keepsSequence(errand.index())) {
            label.owed = pins.renewalsDue(label.served);
        }
        if (errand.pair() == null) {
            return true;
        }
        label.riding = new HashMap<>(label.riding);
        if (errand.boards()) {
            label.riding.put(errand.pair(), row);
            return true;
        }
        Label.Row pickup = label.riding.remove(errand.pair());
        int ride = row.arrival() - pickup.departure();
        label.cost += prices.ofRide(
                Duration.ofMillis(row.begins() - pickup.departure()),
                Sample.drive(route, matrix, pickup.point(), row.point()));
        return ride <= Grid.millis(errand.pair().maxTransitTime());
    }

    private void renew(Label from, Renewal renewal, Consumer<Label> onward) {
        if (from.trip.awaiting()) {
            return;
        }
        List<Integer> owed = new ArrayList<>(from.owed);
        owed.remove(Integer.valueOf(renewal.depot()));
        for (int point : sample.travel().points().passing(renewal.depot())) {
            reachDepot(
                    from,
                    renewal.depot(),
                    point,
                    renewal.serviceTime(),
                    (arriving, row) -> load(arriving, row, label -> {
                        label.hold = from.hold.afterRenewal();
                        label.owed = owed;
                        label.justRenewed = true;
                        onward.accept(label);
                    }));
        }
    }

    private void reachDepot(Label from, int depot, int point, Duration service, BiConsumer<Label, Label.Row> onward) {
        int stay = Grid.millis(service);
        drive(from, point, (label, millis, meters) -> {
            int arrival = label.time + millis;
            int begins = nextOpening(depot, arrival);
            if (begins < Grid.NEVER) {
                onward.accept(
                        label,
                        new Label.Row(
                                Stop.Kind.DEPOT, depot, point, millis, meters, arrival, begins, begins + stay, 0));
            }
        });
    }

    private int nextOpening(int depot, int arrival) {
        if (depot == Stop.NONE) {
            return arrival;
        }
        for (Window hours : depotHours.get(depot)) {
            if (arrival <= hours.closes()) {
                return Math.max(arrival, hours.opens());
            }
        }
        return Grid.NEVER;
    }

    private void drive(Label from, int point, Rests.Onward onward) {
        if (from.point == Stop.NONE || point == Stop.NONE) {
            rests.drive(from, Leg.NONE, 0, onward);
        } else {
            Sample.drive(route, matrix, from.point, point)
                    .ifPresent(time -> rests.drive(from, leg(from.point, point, Grid.millis(time)), 0, onward));
        }
    }

    private Leg leg(int from, int to, int length) {
        Congestion congestion = sample.problem().congestion();
        MatrixPoints points = sample.travel().points();
        int profile =
                congestion.profileOf(points.get(from).place(), points.get(to).place());
        return new Leg(
                length,
                length - matrix.millis(from, to),
                matrix.meters(from, to),
                congestion.periods().stream()
                        .filter(period -> route.inTraffic() && period.profile() == profile)
                        .toList());
    }

    private boolean isWithinLimits(Label label) {
        for (long left = label.served; left != 0; left &= left - 1) {
            if (label.time > errands.get(Long.numberOfTrailingZeros(left)).outbound()) {
                return false;
            }
        }
        for (Map.Entry<OrderPair, Label.Row> ride : label.riding.entrySet()) {
            if (label.time - ride.getValue().departure()
                    > Grid.millis(ride.getKey().maxTransitTime())) {
                return false;
            }
        }
        Double maxMeters = route.limits().meters();
        return label.time - label.start <= maxTime
                && label.driving <= maxDriving
                && (maxMeters == null || label.meters <= maxMeters + 1e-6)
                && rests.canGoOn(label);
    }
}
