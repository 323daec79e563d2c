package dev.milkrun.solver.schedule;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Stop;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.TimeBase;
import dev.milkrun.solver.instance.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Writes a scheduler's solved timetable as the model's stops, putting each break at a definite spot on its leg. */
final class ItineraryWriter {
    /** When the vehicle left the last stop written. */
    long clock;
    /** The fixed driving up to the last stop written, and up to the last break. */
    long driven;

    long drivenAtBreak;

    private final Scheduler scheduler;
    private final Sequence sequence;
    private final ScheduleChoices choices;
    private final Timetable timetable;
    private final List<Stop> stops = new ArrayList<>();

    ItineraryWriter(Scheduler scheduler) {
        this.scheduler = scheduler;
        sequence = scheduler.sequence;
        choices = scheduler.choices;
        timetable = scheduler.timetable();
    }

    Itinerary write() {
        clock = timetable.begins(0);
        writeNode(0, 0, 0);
        for (int at = 1; at < sequence.size; at++) {
            writeLegTo(at);
        }
        return new Itinerary(sequence.vehicle.routeIndex, stops);
    }

    /** Breaks share out the leg's distance by its fixed time. */
    private void writeLegTo(int at) {
        long length = sequence.drive(at - 1);
        long begins = driven;
        double meters = (double) LegMatrix.ticks(sequence.legs[at - 1]) * sequence.vehicle.legs.metersPerTick();
        double metersLeft = meters;
        for (int pause = choices.breaksBefore[at - 1]; pause < choices.breaksBefore[at]; pause++) {
            long part = scheduler.spotOf(pause, at, this) - driven;
            double share = length == 0 ? 0 : Math.min(metersLeft, meters * (double) part / (double) length);
            writeBreak(scheduler.breaks[pause], drive(at, driven - begins, part), share);
            metersLeft -= share;
        }
        writeNode(at, drive(at, driven - begins, begins + length - driven), metersLeft);
    }

    /** Drives part of the leg to a position, from so far along it, and returns how long that takes at this hour. */
    private long drive(int to, long progress, long part) {
        long scaled = Math.min(part, DurationSegment.positive(LegMatrix.millis(sequence.legs[to - 1]) - progress));
        driven += part;
        return sequence.vehicle
                        .paces
                        .of(sequence.nodes[to - 1], sequence.nodes[to])
                        .arrival(clock, scaled)
                - clock
                + part
                - scaled;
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
        Instance instance = scheduler.instance;
        Node node = sequence.nodes[at];
        write(
                node.isOrder() ? Stop.Kind.ORDER : Stop.Kind.DEPOT,
                node.isOrder() ? node.place - instance.problem.depots().size() : node.place,
                instance.pointOrder.modelPoint(node.point),
                drive,
                meters,
                timetable.begins(scheduler.eventOf(at)),
                node.isOrder() ? choices.windowAt(at, node) : Window.ALWAYS,
                node.service);
    }

    private void write(
            Stop.Kind kind, int index, int point, long drive, double meters, long begins, Window window, long service) {
        TimeBase time = scheduler.instance.clock;
        long arrival = clock + drive;
        clock = begins + service;
        stops.add(new Stop(
                kind,
                index,
                point,
                Duration.ofMillis(drive),
                meters,
                time.instant(arrival),
                Duration.ofMillis(begins - arrival),
                time.instant(clock),
                Duration.ofMillis(DurationSegment.positive(begins - window.closes()))));
    }
}
