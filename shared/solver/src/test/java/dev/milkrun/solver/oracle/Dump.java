package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.TravelMatrix;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sample and its plans as text for a failing test. Times are minutes after 08:00 on the first day. */
public final class Dump {
    private static final int LARGEST_MATRIX_SHOWN = 16;

    private Dump() {}

    public static String of(Sample sample) {
        Problem problem = sample.problem();
        List<String> lines = new ArrayList<>();
        lines.add("Seed %d, %d orders, %s"
                .formatted(sample.seed(), problem.orders().size(), sample.features()));
        lines.add(problem.penalties() + ", in money " + Prices.of(sample));
        problem.depots()
                .forEach(depot -> lines.add(depot.name() + " " + depot.site().curb() + windows(depot.windows())));
        problem.congestion()
                .periods()
                .forEach(period -> lines.add("Profile %d takes %s times as long from %s to %s"
                        .formatted(period.profile(), period.factor(), text(period.from()), text(period.until()))));
        problem.orders().forEach(order -> lines.add(order(order)));
        problem.pairs()
                .forEach(pair -> lines.add("Pair O%d O%d".formatted(pair.first(), pair.second())
                        + field("transit", pair.maxTransitTime())));
        problem.routes().forEach(route -> lines.add(route(problem, route)));
        if (sample.travel().points().size() <= LARGEST_MATRIX_SHOWN) {
            sample.travel()
                    .layers()
                    .forEach((mode, layer) ->
                            lines.add(mode.pace() + ", minutes/km\n" + matrix(sample, layer.matrix())));
        }
        return String.join("\n", lines) + "\n";
    }

    public static String of(String title, Sample sample, Plan plan) {
        List<String> lines = new ArrayList<>();
        lines.add(title + ": " + (plan.succeeded() ? Score.of(sample, plan) : "failed"));
        plan.itineraries().forEach(itinerary -> lines.add(of(itinerary)));
        plan.unassigned()
                .forEach(left -> lines.add("  Left out %s %s %s: %s"
                        .formatted(
                                sample.problem().place(left.place()).name(),
                                left.status(),
                                left.violated(),
                                left.reason())));
        plan.unusableRoutes().forEach(route -> lines.add("  " + route));
        return String.join("\n", lines) + "\n";
    }

    public static String of(Itinerary itinerary) {
        return "  R" + itinerary.route()
                + itinerary.stops().stream().map(Dump::stop).collect(Collectors.joining());
    }

    private static String stop(Stop stop) {
        return "\n    %s%d".formatted(stop.kind().name().charAt(0), stop.index())
                + field("point", stop.point() == Stop.NONE ? null : stop.point())
                + field("drive", stop.travelTime())
                + field("arrive", stop.arrival())
                + field("wait", stop.waiting().isZero() ? null : stop.waiting())
                + field("leave", stop.departure())
                + field("late", stop.lateness().isZero() ? null : stop.lateness());
    }

    private static String order(Order order) {
        return order.name()
                + field("service", order.serviceTime())
                + windows(order.windows())
                + field("delivery", order.delivery())
                + field("pickup", order.pickup())
                + field("revenue", order.revenue() == 0 ? null : order.revenue())
                + field("needs", String.join(" ", order.specialties()))
                + field("rule", order.rule() == AssignmentRule.OVERRIDE ? null : order.rule())
                + field("on", order.preassignment())
                + field("goods", order.goods())
                + field("release", order.release())
                + field("inbound", order.inbound())
                + field("outbound", order.outbound());
    }

    private static String route(Problem problem, Route route) {
        RouteZone zone = route.zone();
        return route.name()
                + (route.included() ? " " + route.travelMode().pace() : " excluded")
                + " from D%s+%s to D%s+%s"
                        .formatted(
                                route.start().depot(),
                                text(route.start().serviceTime()),
                                route.end().depot(),
                                text(route.end().serviceTime()))
                + " starts %s..%s".formatted(text(route.earliestStart()), text(route.latestStart()))
                + field("endsEmpty", route.endsEmpty() ? "yes" : null)
                + field("inTraffic", route.inTraffic() ? "yes" : null) + field("delay", route.arriveDepartDelay())
                + field("capacity", route.capacity())
                + field("offers", String.join(" ", route.specialties()))
                + "\n    " + route.costs() + "\n    " + route.limits()
                + route.breaks().stream().map(Dump::rest).collect(Collectors.joining())
                + route.renewals().stream().map(renewal -> "\n    " + renewal).collect(Collectors.joining())
                + (zone == null
                        ? ""
                        : "\n    %s zone, metres outside %s"
                                .formatted(
                                        zone.hard() ? "Hard" : "Soft",
                                        problem.orders().stream()
                                                .map(order -> Math.round(zone.metersFrom(
                                                        order.site().point())))
                                                .toList()));
    }

    private static String rest(Break rest) {
        return "\n    Break " + text(rest.length()) + (rest.paid() ? "" : " unpaid")
                + (rest.window().equals(TimeWindow.ALWAYS) ? "" : windows(List.of(rest.window())))
                + field("driving", rest.maxTravelTime())
                + field("work", rest.maxWorkTime())
                + field("sequence", rest.sequence());
    }

    private static String windows(List<TimeWindow> windows) {
        return windows.stream()
                .map(window -> " [%s..%s late %s]"
                        .formatted(
                                text(window.opens()),
                                text(window.closes()),
                                window.maxLateness() == null ? "any" : text(window.maxLateness())))
                .collect(Collectors.joining());
    }

    private static String matrix(Sample sample, TravelMatrix matrix) {
        StringBuilder text = new StringBuilder();
        for (int from = 0; from < matrix.size(); from++) {
            MatrixPoints.Point point = sample.travel().points().get(from);
            text.append("  %2d %s %-6s"
                    .formatted(from, sample.problem().place(point.place()).name(), point.side()));
            for (int to = 0; to < matrix.size(); to++) {
                text.append(
                        matrix.reaches(from, to)
                                ? String.format(
                                        Locale.ROOT,
                                        " %3d/%-5.2f",
                                        matrix.millis(from, to) / 60_000,
                                        matrix.meters(from, to) / 1_000)
                                : "    -     ");
            }
            text.append('\n');
        }
        return text.toString().stripTrailing();
    }

    private static String field(String name, @Nullable Object value) {
        return text(value).isEmpty() ? "" : " " + name + "=" + text(value);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Instant moment) {
            return text(Duration.between(Grid.MORNING, moment));
        }
        if (value instanceof Duration span) {
            return BigDecimal.valueOf(DurationUnit.MINUTES.amountOf(span))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value == null ? "" : value.toString();
    }
}
