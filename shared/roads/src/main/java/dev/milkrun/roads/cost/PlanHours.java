package dev.milkrun.roads.cost;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.TimedRule;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The local times between which a plan's vehicles may be driving. A street that is closed at any of them is avoided. */
public record PlanHours(LocalDateTime from, LocalDateTime to, ZoneId zone) {
    /** What a region's weights are stored for: a Tuesday, from the default start until a long shift has ended. */
    public static final PlanHours WORKING_DAY =
            new PlanHours(LocalDateTime.of(2030, 1, 15, 8, 0), LocalDateTime.of(2030, 1, 15, 22, 0), ZoneOffset.UTC);

    /** A route that nothing limits is taken to last at least this long. */
    private static final Duration LONG_SHIFT = Duration.ofHours(12);

    /** And to go on this long after the last order's window opens. */
    private static final Duration AFTER_LAST_WINDOW = Duration.ofHours(4);

    public static PlanHours of(Problem problem, TravelMode mode, ZoneId zone) {
        List<Route> routes = problem.routes().stream()
                .filter(route -> route.included() && route.travelMode().equals(mode))
                .toList();
        if (routes.isEmpty()) {
            return WORKING_DAY;
        }
        Instant first = Instant.MAX;
        Instant lastOpening = Instant.EPOCH;
        Duration service = Duration.ZERO;
        for (Route route : routes) {
            first = earlier(first, route.earliestStart());
        }
        for (Order order : problem.orders()) {
            if (order.rule() != AssignmentRule.EXCLUDE) {
                service = service.plus(order.serviceTime());
                for (TimeWindow window : order.windows()) {
                    lastOpening = window.opens() == null ? lastOpening : later(lastOpening, window.opens());
                }
            }
        }
        // Twice a route's share of the service leaves as long again for driving.
        Duration work = service.multipliedBy(2).dividedBy(routes.size());
        Duration shift = work.compareTo(LONG_SHIFT) > 0 ? work : LONG_SHIFT;
        Instant last = first;
        for (Route route : routes) {
            Instant unlimited = later(route.latestStart().plus(shift), lastOpening.plus(AFTER_LAST_WINDOW));
            last = later(last, latestEnd(route, problem, unlimited));
        }
        last = earlier(last, first.plus(Problem.HORIZON));
        return new PlanHours(LocalDateTime.ofInstant(first, zone), LocalDateTime.ofInstant(last, zone), zone);
    }

    private static Instant latestEnd(Route route, Problem problem, Instant unlimited) {
        Duration longest = route.limits().totalTime();
        Instant end = longest == null || longest.compareTo(Problem.HORIZON) > 0
                ? Instant.MAX
                : route.latestStart().plus(longest);
        Integer depot = route.end().depot();
        if (depot != null) {
            end = earlier(
                    end,
                    problem.depots().get(depot).windows().stream()
                            .map(window -> window.closes() == null ? Instant.MAX : window.closes())
                            .max(Comparator.naturalOrder())
                            .orElse(Instant.MAX));
        }
        return end.equals(Instant.MAX) ? unlimited : end;
    }

    private static Instant earlier(Instant a, Instant b) {
        return a.isBefore(b) ? a : b;
    }

    private static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }

    /** The first moment, and each later one at which a kind of link may change. */
    SortedSet<LocalDateTime> moments(LinkKind kind) {
        SortedSet<LocalDateTime> moments = new TreeSet<>(List.of(from));
        for (TimedRule rule : kind.timed()) {
            rule.hours().addChanges(from, to, moments);
        }
        return moments;
    }

    public Instant instantOf(LocalDateTime time) {
        return time.atZone(zone).toInstant();
    }
}
