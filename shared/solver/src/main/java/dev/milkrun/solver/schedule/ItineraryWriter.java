package dev.milkrun.solver.schedule;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Stop;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a solved timetable as the model's stops, putting each break at a definite spot on its leg. */
final class ItineraryWriter {
    private final Instance instance;
    private final Sequence sequence;
    private final ScheduleChoices choices;
    private final BreakSpots spots;
    private final Timetable timetable;
    private final List<Stop> stops = new ArrayList<>();

    /** When the vehicle left the last stop written. */
    private long clock;

    /** The driving up to the last stop written, and up to the last break. */
    private long driven;

    private long drivenAtBreak;

    ItineraryWriter(
            Instance instance, Sequence sequence, ScheduleChoices choices, BreakSpots spots, Timetable timetable) {
        this.instance = instance;
        this.sequence = sequence;
        this.choices = choices;
        this.spots = spots;
        this.timetable = timetable;
    }

    Itinerary write() {
        clock = timetable.begins(0);
        writeNode(0, 0, 0);
        for (int at = 1; at < sequence.size; at++) {
            long drive = sequence.drive(at - 1);
            long arrives = driven + drive;
            double meters = (double) LegMatrix.ticks(sequence.legs[at - 1]) * sequence.vehicle.legs.metersPerTick();
            double metersLeft = meters;
            for (int pause = choices.breaksBefore[at - 1]; pause < choices.breaksBefore[at]; pause++) {
                long part = spot(pause, choices.breaksBefore[at]) - driven;
                double share = drive == 0 ? 0 : Math.min(metersLeft, meters * (double) part / (double) drive);
                writeBreak(sequence.vehicle.breaks[pause], part, share);
                metersLeft -= share;
            }
            writeNode(at, arrives - driven, metersLeft);
        }
        return new Itinerary(sequence.vehicle.routeIndex, stops);
    }

    /** A window break is taken as its window opens. Another is put off, unless that would delay a window break. */
    private long spot(int index, int breaksByEndOfLeg) {
        RouteBreak[] breaks = sequence.vehicle.breaks;
        long first = Math.max(driven, spots.first[index]);
        if (breaks[index].byWindow()) {
            return Math.max(
                    first,
                    Math.min(spots.last[index], driven + breaks[index].window().opens() - clock));
        }
        boolean windowFollows = Arrays.stream(breaks, index, breaksByEndOfLeg).anyMatch(RouteBreak::byWindow);
        return windowFollows ? first : Math.min(spots.last[index], drivenAtBreak + breaks[index].maxDriving());
    }

    private void writeBreak(RouteBreak pause, long drive, double meters) {
        Window window = pause.window();
        write(
                Stop.Kind.BREAK,
                pause.index(),
                Stop.NONE,
                drive,
                meters,
                Math.max(clock + drive, window.opens()),
                window,
                pause.length());
        drivenAtBreak = driven;
    }

    private void writeNode(int at, long drive, double meters) {
        Node node = sequence.nodes[at];
        int index = node.isOrder() ? node.place - instance.problem.depots().size() : node.place;
        write(
                node.isOrder() ? Stop.Kind.ORDER : Stop.Kind.DEPOT,
                index,
                instance.pointOrder.modelPoint(node.point),
                drive,
                meters,
                timetable.begins(at + choices.breaksBefore[at]),
                node.windows[choices.windows[at]],
                node.service);
    }

    private void write(
            Stop.Kind kind, int index, int point, long drive, double meters, long begins, Window window, long service) {
        long arrival = clock + drive;
        driven += drive;
        clock = begins + service;
        stops.add(new Stop(
                kind,
                index,
                point,
                Duration.ofMillis(drive),
                meters,
                instance.clock.instant(arrival),
                Duration.ofMillis(begins - arrival),
                instance.clock.instant(clock),
                Duration.ofMillis(DurationSegment.positive(begins - window.closes()))));
    }
}
