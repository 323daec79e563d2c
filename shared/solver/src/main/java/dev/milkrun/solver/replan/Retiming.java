package dev.milkrun.solver.replan;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.solver.instance.Paces;
import dev.milkrun.solver.instance.TimeBase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Brings an earlier itinerary up to date. Its times stand until something makes them untrue: an order that was left at
 * another time, or a stop ahead that is gone. From there on, the same stops follow one another as soon as they can.
 */
final class Retiming {
    private final Problem problem;
    private final Travel travel;
    private final Route route;
    private final Instant now;
    private final TimeBase clock;
    private final Paces paces;
    private final List<Stop> stops = new ArrayList<>();

    private Retiming(Problem problem, Travel travel, Route route, Instant now) {
        this.problem = problem;
        this.travel = travel;
        this.route = route;
        this.now = now;
        clock = new TimeBase(route.earliestStart());
        paces = new Paces(problem.congestion(), clock);
    }

    static Itinerary of(Problem problem, Travel travel, Itinerary earlier, Instant now) {
        Retiming retiming = new Retiming(problem, travel, problem.routes().get(earlier.route()), now);
        retiming.follow(earlier.stops());
        return new Itinerary(earlier.route(), retiming.stops);
    }

    private void follow(List<Stop> earlier) {
        int lastActual = -1;
        for (int row = 0; row < earlier.size(); row++) {
            lastActual = actualDeparture(earlier.get(row)) == null ? lastActual : row;
        }
        boolean late = false;
        boolean diverted = false;
        Duration skippedTime = Duration.ZERO;
        double skippedMeters = 0;
        for (int row = 0; row < earlier.size(); row++) {
            Stop stop = earlier.get(row);
            if (row > 0 && row < earlier.size() - 1 && Replanning.isGone(stop)) {
                diverted |= !late && row > lastActual && stop.arrival().isAfter(now);
                skippedTime = skippedTime.plus(stop.travelTime());
                skippedMeters += stop.meters();
                continue;
            }
            if (late || diverted) {
                // The driver hears of a cancellation only now, so the next stop cannot have been reached yet.
                stops.add(retimed(stop, row == earlier.size() - 1, late ? Instant.MIN : now));
            } else {
                stops.add(timed(
                        stop,
                        stop.travelTime().plus(skippedTime),
                        stop.meters() + skippedMeters,
                        stop.arrival(),
                        stop.serviceStart(),
                        stop.departure()));
            }
            skippedTime = Duration.ZERO;
            skippedMeters = 0;
            Instant left = actualDeparture(stop);
            if (left != null) {
                leaveAt(left);
                late = row == lastActual;
            }
        }
    }

    private @Nullable Instant actualDeparture(Stop stop) {
        return stop.kind() == Stop.Kind.ORDER
                ? problem.replanning().actualDepartures().get(stop.index())
                : null;
    }

    /** A vehicle that is ahead of its plan cannot have been anywhere before at a later time. */
    private void leaveAt(Instant left) {
        UnaryOperator<Instant> cut = time -> time.isAfter(left) ? left : time;
        for (int row = 0; row < stops.size(); row++) {
            Stop stop = stops.get(row);
            Instant departure = row == stops.size() - 1 ? left : cut.apply(stop.departure());
            stops.set(
                    row,
                    timed(
                            stop,
                            stop.travelTime(),
                            stop.meters(),
                            cut.apply(stop.arrival()),
                            cut.apply(stop.serviceStart()),
                            departure));
        }
    }

    private Stop retimed(Stop stop, boolean last, Instant notBefore) {
        int from = stops.size() - 1;
        Duration driven = Duration.ZERO;
        double covered = 0;
        for (; stops.get(from).kind() == Stop.Kind.BREAK; from--) {
            driven = driven.plus(stops.get(from).travelTime());
            covered += stops.get(from).meters();
        }
        Duration drive = stop.travelTime();
        double meters = stop.meters();
        Stop origin = stops.get(from);
        if (route.included() && origin.point() != Stop.NONE && stop.point() != Stop.NONE) {
            TravelMatrix matrix = travel.of(route).matrix();
            if (matrix.reaches(origin.point(), stop.point())) {
                drive = Collections.max(
                        List.of(Duration.ZERO, drive(origin, stop, matrix).minus(driven)));
                meters = Math.max(0, matrix.meters(origin.point(), stop.point()) - covered);
            }
        }
        Instant arrival = Collections.max(
                List.of(notBefore, stops.get(stops.size() - 1).departure().plus(drive)));
        TimeWindow window = windowAt(stop, arrival);
        Instant begins = window.opens() != null && window.opens().isAfter(arrival) ? window.opens() : arrival;
        Instant closes = window.closes();
        Duration service = stop.kind() == Stop.Kind.ORDER
                ? problem.orders().get(stop.index()).serviceTime()
                : last ? route.end().serviceTime() : stop.serviceTime();
        return new Stop(
                stop.kind(),
                stop.index(),
                stop.point(),
                drive,
                meters,
                arrival,
                Duration.between(arrival, begins),
                begins.plus(service),
                closes != null && begins.isAfter(closes) ? Duration.between(closes, begins) : Duration.ZERO);
    }

    private Duration drive(Stop from, Stop to, TravelMatrix matrix) {
        long millis = matrix.millis(from.point(), to.point());
        if (millis == 0 && matrix.ticks(from.point(), to.point()) == 0) {
            return Duration.ZERO;
        }
        if (route.inTraffic()) {
            long leaves = clock.at(from.departure(), 0);
            millis = paces.between(placeOf(from), placeOf(to)).arrival(leaves, millis) - leaves;
        }
        return route.arriveDepartDelay().plusMillis(millis);
    }

    /** The first that has not closed, or else the last. */
    private TimeWindow windowAt(Stop stop, Instant arrival) {
        List<TimeWindow> windows = stop.kind() == Stop.Kind.BREAK
                ? List.of(route.breaks().get(stop.index()).window())
                : stop.index() == Stop.NONE
                        ? List.of()
                        : problem.place(placeOf(stop)).windows();
        return windows.stream()
                .filter(window -> window.closes() == null || !arrival.isAfter(window.closes()))
                .findFirst()
                .orElse(windows.isEmpty() ? TimeWindow.ALWAYS : windows.get(windows.size() - 1));
    }

    private int placeOf(Stop stop) {
        return stop.kind() == Stop.Kind.ORDER ? problem.placeOfOrder(stop.index()) : stop.index();
    }

    private static Stop timed(
            Stop stop, Duration drive, double meters, Instant arrival, Instant begins, Instant departure) {
        return new Stop(
                stop.kind(),
                stop.index(),
                stop.point(),
                drive,
                meters,
                arrival,
                Duration.between(arrival, begins),
                departure,
                stop.lateness());
    }
}
