package dev.milkrun.report;

import dev.milkrun.esri.table.CarriedColumns;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Route;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that one driver's page is told, as {@code DriverDay} in {@code driver.d.ts}. It has no cost, and no other route. */
public record DriverDay(String route, String day, String note, List<Visit> stops) {
    /**
     * One stop. A text that it lacks is empty.
     *
     * @param kind "order", "depot" or "break"
     * @param details the request's other columns
     * @param load on leaving
     * @param passed whether the plan was made after the vehicle should have left it
     */
    public record Visit(
            String kind,
            String name,
            String address,
            String note,
            List<Detail> details,
            @Nullable GeoPoint point,
            String windows,
            String arrive,
            String depart,
            String delivery,
            String pickup,
            String load,
            boolean passed) {}

    /** A cell under one of the user's own headers. */
    public record Detail(String header, String text) {}

    /** One for each used route. */
    public static List<DriverDay> allOf(Solution solution, CarriedColumns carried) {
        List<DriverRoute> tours = DriverRoute.allOf(solution);
        Writer writer = new Writer(
                new Details(solution.problem(), carried),
                PlanCalendar.of(solution.problem(), tours),
                solution.problem().replanning().now());
        return tours.stream().map(writer::day).toList();
    }

    private record Writer(
            Details details,
            PlanCalendar calendar,
            @Nullable Instant now) {
        DriverDay day(DriverRoute tour) {
            DriverRoute.Call start = tour.calls().get(0);
            return new DriverDay(
                    tour.route().name(),
                    calendar.day(start.stop().arrival(), start.zone()),
                    tour.route().description(),
                    tour.calls().stream().map(call -> visit(tour.route(), call)).toList());
        }

        private Visit visit(Route route, DriverRoute.Call call) {
            Stop stop = call.stop();
            Optional<Integer> place = details.placeOf(call).stream().boxed().findFirst();
            return new Visit(
                    stop.kind().name().toLowerCase(Locale.ROOT),
                    call.name(),
                    place.map(details::address).orElse(""),
                    place.map(details::note).orElse(""),
                    place.map(details::items).orElse(List.of()).stream()
                            .map(item -> new Detail(item.header(), item.text()))
                            .toList(),
                    call.point(),
                    calendar.windows(call.windows(route), call.zone()),
                    calendar.clock(stop.arrival(), call.zone()),
                    calendar.clock(stop.departure(), call.zone()),
                    NumberText.ifAny(call.handling().unloaded()),
                    NumberText.ifAny(call.handling().loaded()),
                    NumberText.ifAny(call.handling().aboard()),
                    now != null && !stop.departure().isAfter(now));
        }
    }
}
