package dev.milkrun.roads.locate;

import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.roads.cost.PlanHours;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.SubnetworkProbe;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.Streets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which orders are driven to on streets that close during a plan, such as a precinct with delivery hours. The
 * matrix knows no clock, so an order is admitted only if its street is open when the plan begins and its own windows see
 * the vehicle out again before the street closes. For others that could be, it proposes such windows.
 */
public final class Precincts {
    /** Allowed for driving out after the service. */
    private static final Duration LEAVING = Duration.ofMinutes(10);

    /** A window is not narrowed to less than this, and a street that closes sooner is not entered at all. */
    private static final Duration LEAST_TIME = Duration.ofMinutes(45);

    /** A walk this short is better than a narrower window. */
    private static final double SHORT_WALK_METERS = 50;

    /** As the crow flies, for judging whether a vehicle can get there in time: 20 km/h. */
    private static final double MILLIS_A_METER = 180;

    /** Counted for each call beside its service, in judging how many the vehicles can make before closing time. */
    private static final Duration BETWEEN_CALLS = Duration.ofMinutes(5);

    /**
     * An order whose own street has hours.
     *
     * @param savedMeters how much nearer that is than any street that stays open
     */
    record PrecinctOrder(int order, Snap inside, double savedMeters) {}

    /** Streets with hours that adjoin one another: their kinds, and when the first of them closes. */
    private record Precinct(BitSet kinds, LocalDateTime closes) {}

    private final Problem problem;
    private final Network network;
    private final Streets streets;
    private final Weighting weighting;
    private final PlanHours hours;
    private final Map<Integer, Precinct> precinctOfStreet = new HashMap<>();
    private final BitSet admittedKinds = new BitSet();
    private final Map<Integer, Instant> admitted = new HashMap<>();
    private final Map<Integer, List<TimeWindow>> proposals = new TreeMap<>();

    Precincts(Problem problem, RequestWeighting costs, List<PrecinctOrder> candidates) {
        this.problem = problem;
        network = costs.network();
        streets = network.streets();
        weighting = costs.weighting();
        hours = weighting.hours();
        List<PrecinctOrder> open = new ArrayList<>(candidates);
        open.removeIf(candidate -> precinctOf(candidate).kinds().isEmpty());
        if (!open.isEmpty()) {
            decide(reachable(open));
        }
    }

    /** The kinds of link that the admitted orders need. */
    public BitSet admittedKinds() {
        return admittedKinds;
    }

    /** By order, narrower windows under which it would be admitted. */
    public Map<Integer, List<TimeWindow>> proposals() {
        return proposals;
    }

    /** The latest start of an order's service, or null if it is not admitted. */
    @Nullable
    Instant deadline(int order) {
        return admitted.get(order);
    }

    private List<PrecinctOrder> reachable(List<PrecinctOrder> candidates) {
        BitSet kinds = new BitSet();
        candidates.forEach(candidate -> kinds.or(precinctOf(candidate).kinds()));
        IntPredicate connected = new SubnetworkProbe(
                network, weighting.admitting(kinds), network.turns().vertexCount());
        return candidates.stream()
                .filter(candidate -> connected.test(candidate.inside().link())
                        || connected.test(Streets.reverse(candidate.inside().link())))
                .sorted(Comparator.comparingDouble(PrecinctOrder::savedMeters).reversed())
                .toList();
    }

    /** The longest walks are saved first, until the calls would take half of the time that the vehicles have. */
    private void decide(List<PrecinctOrder> candidates) {
        Instant start = hours.instantOf(hours.from());
        long vehicles =
                problem.routes().stream().filter(route -> route.included()).count();
        Duration work = Duration.ZERO;
        for (PrecinctOrder candidate : candidates) {
            Order order = problem.orders().get(candidate.order());
            Precinct precinct = precinctOf(candidate);
            Instant deadline = hours.instantOf(precinct.closes())
                    .minus(order.serviceTime())
                    .minus(LEAVING);
            Duration more = work.plus(order.serviceTime()).plus(BETWEEN_CALLS);
            if (!order.windows().isEmpty() && order.windows().stream().allMatch(window -> endsBy(window, deadline))) {
                admitted.put(candidate.order(), deadline);
                admittedKinds.or(precinct.kinds());
                work = more;
            } else if (candidate.savedMeters() > SHORT_WALK_METERS
                    && more.multipliedBy(2)
                                    .compareTo(Duration.between(start, deadline).multipliedBy(vehicles))
                            <= 0
                    && isFree(candidate.order())
                    && hasTime(order, start, deadline)) {
                proposals.put(candidate.order(), narrowed(order.windows(), deadline));
                work = more;
            }
        }
    }

    /** A narrower window could make a pinned plan fail, or a pair's ride impossible. */
    private boolean isFree(int order) {
        return !problem.orders().get(order).rule().pins()
                && problem.pairs().stream().noneMatch(pair -> pair.first() == order || pair.second() == order);
    }

    private boolean hasTime(Order order, Instant start, Instant deadline) {
        GeoPoint point = order.site().point();
        double meters = 0;
        for (Depot depot : problem.depots()) {
            GeoPoint from = depot.site().point();
            meters = from == null || point == null ? meters : Math.max(meters, from.metersTo(point));
        }
        Instant cutOff = deadline.minus(LEAST_TIME);
        return start.plusMillis((long) (meters * MILLIS_A_METER)).isBefore(cutOff)
                && (order.inbound() == null || order.inbound().isBefore(start))
                && (order.windows().isEmpty()
                        || order.windows().stream().anyMatch(window -> opensBefore(window, cutOff)));
    }

    private static boolean opensBefore(TimeWindow window, Instant time) {
        return window.opens() == null || window.opens().isBefore(time);
    }

    private static boolean endsBy(TimeWindow window, Instant deadline) {
        return window.closes() != null
                && window.maxLateness() != null
                && Duration.between(window.closes(), deadline).compareTo(window.maxLateness()) >= 0;
    }

    /** Lateness is still measured from the order's own closing time, where that comes first. */
    private static List<TimeWindow> narrowed(List<TimeWindow> windows, Instant deadline) {
        List<TimeWindow> narrowed = new ArrayList<>();
        for (TimeWindow window : windows.isEmpty() ? List.of(TimeWindow.ALWAYS) : windows) {
            Instant closes = window.closes() != null && window.closes().isBefore(deadline) ? window.closes() : deadline;
            if (opensBefore(window, deadline)) {
                narrowed.add(
                        endsBy(window, deadline)
                                ? window
                                : new TimeWindow(window.opens(), closes, Duration.between(closes, deadline)));
            }
        }
        return narrowed;
    }

    /** It has no kinds if the order's street is closed when the plan begins, or soon after. */
    private Precinct precinctOf(PrecinctOrder candidate) {
        int first = Streets.streetOf(candidate.inside().link());
        Precinct known = precinctOfStreet.get(first);
        if (known != null) {
            return known;
        }
        BitSet kinds = new BitSet();
        LocalDateTime closes = hours.to();
        BitSet members = new BitSet();
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(Streets.forward(first), Streets.forward(first) + 1));
                !queue.isEmpty(); ) {
            int link = queue.remove();
            if (!members.get(link) && isOpenAtFirst(link)) {
                members.set(link);
                kinds.set(streets.kindNumber(link));
                LocalDateTime own = weighting.closingTime(link);
                closes = own.isBefore(closes) ? own : closes;
                for (int junction : new int[] {streets.start(link), streets.end(link)}) {
                    for (int exit : streets.exits(junction)) {
                        queue.addAll(List.of(exit, Streets.reverse(exit)));
                    }
                }
            }
        }
        Precinct precinct = new Precinct(kinds, closes);
        members.stream().forEach(link -> precinctOfStreet.put(Streets.streetOf(link), precinct));
        return precinct;
    }

    private boolean isOpenAtFirst(int link) {
        return weighting.isClosedByHours(link)
                && !weighting.closingTime(link).isBefore(hours.from().plus(LEAST_TIME));
    }
}
