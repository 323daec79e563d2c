package dev.milkrun.cli.console;

import dev.milkrun.esri.result.RouteView;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Place;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Units;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a plan for a person at a terminal: each vehicle's day, what was left out, and the totals. */
public final class SchedulePrinter {
    /** Beyond this many orders, each route gets one line. */
    private static final int ORDERS_LISTED = 500;

    private static final int UNASSIGNED_LISTED = 30;
    private static final Duration WORTH_NOTING = Duration.ofSeconds(30);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    private final Problem problem;
    private final Plan plan;
    private final List<RouteView> routes;
    private final PrintWriter out;

    public SchedulePrinter(Solution solution, PrintWriter out) {
        this.problem = solution.problem();
        this.plan = solution.plan();
        this.routes = RouteView.of(solution);
        this.out = out;
    }

    public void print() {
        boolean inFull = served() <= ORDERS_LISTED;
        for (RouteView route : routes) {
            printRoute(route, inFull);
        }
        if (!inFull) {
            out.println("Each vehicle's stops are in stops.csv and in the report.");
            out.println();
        }
        printUnassigned();
        out.println(plan.succeeded() ? totals() : "No plan was found.");
    }

    private void printRoute(RouteView route, boolean inFull) {
        Itinerary itinerary = route.itinerary();
        RouteTotals totals = RouteTotals.of(problem, itinerary);
        LocalDate day = itinerary.start().atZone(route.zone(0)).toLocalDate();
        line(
                "%s, %s: %s, %s, %s, cost %,.2f",
                route.route().name(),
                DAY.format(day),
                Units.counted(totals.orderCount(), "order"),
                problem.units().describeMeters(totals.meters()),
                Units.describe(totals.totalTime()),
                totals.cost());
        if (!inFull) {
            return;
        }
        line("  %-8s %-8s %s", "Arrive", "Leave", "Stop");
        for (int row = 0; row < itinerary.stops().size(); row++) {
            Stop stop = itinerary.stops().get(row);
            ZoneId zone = route.zone(row);
            boolean renewal = stop.kind() == Stop.Kind.DEPOT
                    && row > 0
                    && row < itinerary.stops().size() - 1;
            line(
                    "  %-8s %-8s %s%s",
                    clock(stop.arrival(), zone, day),
                    clock(stop.departure(), zone, day),
                    route.place(row).map(Place::name).orElse(placeless(stop, row)),
                    notes(stop, renewal));
        }
        out.println();
    }

    private static String placeless(Stop stop, int row) {
        if (stop.kind() == Stop.Kind.BREAK) {
            return "(break)";
        }
        return row == 0 ? "(start)" : "(end)";
    }

    private static String notes(Stop stop, boolean renewal) {
        List<String> notes = new ArrayList<>();
        if (renewal) {
            notes.add("reload");
        }
        if (stop.waiting().compareTo(WORTH_NOTING) >= 0) {
            notes.add("waits " + Units.describe(stop.waiting()));
        }
        if (!stop.lateness().isZero()) {
            notes.add(Units.describe(stop.lateness()) + " late");
        }
        return notes.isEmpty() ? "" : "  (" + String.join(", ", notes) + ")";
    }

    /** The local clock, marked "+1" on the day after the route began. */
    private static String clock(Instant time, ZoneId zone, LocalDate firstDay) {
        ZonedDateTime local = time.atZone(zone);
        long days = ChronoUnit.DAYS.between(firstDay, local.toLocalDate());
        return CLOCK.format(local) + (days == 0 ? "" : String.format(Locale.ROOT, "%+d", days));
    }

    private void printUnassigned() {
        List<Plan.Unassigned> unassigned = plan.unassigned();
        if (unassigned.isEmpty()) {
            return;
        }
        out.println("Left out:");
        unassigned.stream()
                .limit(UNASSIGNED_LISTED)
                .forEach(left -> line("  %s: %s", problem.place(left.place()).name(), left.reason()));
        if (unassigned.size() > UNASSIGNED_LISTED) {
            line("  and %d more, in unassigned.csv", unassigned.size() - UNASSIGNED_LISTED);
        }
        out.println();
    }

    private String totals() {
        long leftOut = plan.unassigned().stream()
                .filter(left -> left.place() >= problem.depots().size())
                .count();
        double meters = plan.itineraries().stream()
                .mapToDouble(itinerary -> RouteTotals.of(problem, itinerary).meters())
                .sum();
        return String.format(
                Locale.ROOT,
                "%d of %s on %s, %s, cost %,.2f",
                served(),
                Units.counted(served() + leftOut, "order"),
                Units.counted(plan.itineraries().size(), "route"),
                problem.units().describeMeters(meters),
                plan.cost(problem));
    }

    private int served() {
        return plan.itineraries().stream()
                .mapToInt(itinerary -> itinerary.stopsOf(Stop.Kind.ORDER).size())
                .sum();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one private method.
    private void line(String format, Object... values) {
        out.println(Console.printable(String.format(Locale.ROOT, format, values)));
    }
}
