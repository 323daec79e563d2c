package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Pace;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;

/** The label search for drives that depend on the hour. It follows one start, and gives each break a definite spot. */
final class TrafficChoiceSearch extends LabelSearch {
    /** Only so many breaks on one leg are each tried at several spots. */
    private static final int MOST_BRANCHING = 2;

    private long[] holds = new long[0];
    /** Whether the work done can decide anything. */
    private boolean countsWork;

    /** The leg in hand: its pace, the fixed time that the pace scales, and that with the delay. */
    private Pace pace = Pace.FIXED;

    private long scaled;
    private long length;

    TrafficChoiceSearch(Scheduler route) {
        super(route);
    }

    /**
     * Starts at the seed, or as soon after as the depot is open.
     *
     * @param pickupHolds for each position, until when its service is held back
     */
    ParetoFront run(long seed, long[] pickupHolds) {
        holds = pickupHolds;
        countsWork = route.maxDriving < Window.NEVER;
        for (RouteBreak pause : route.breaks) {
            countsWork |= pause.maxWork() < Window.NEVER;
        }
        begin();
        Node start = route.sequence.nodes[0];
        for (int window = 0; window < start.windows.length; window++) {
            if (seed <= start.windows[window].deadline()) {
                Label label = spare();
                long starts = Math.max(seed, start.windows[window].opens());
                label.start(start, window, Math.max(starts, route.notBefore.applyAsLong(0)));
                offer(label);
            }
        }
        return finish();
    }

    @Override
    void extend(Label from, int to) {
        Sequence sequence = route.sequence;
        pace = sequence.vehicle.paces.of(sequence.nodes[to - 1], sequence.nodes[to]);
        scaled = LegMatrix.millis(sequence.legs[to - 1]);
        length = sequence.drive(to - 1);
        driveOn(from, 0, to, 0);
    }

    /** Drives what is left of the leg, straight through and with the next break. Progress is in fixed time. */
    private void driveOn(Label from, long progress, int to, int breaksOnLeg) {
        long arrival = reaches(length, from.clock, progress);
        arrive(from, arrival, length - progress, to);
        if (!mayBreak(from, to)) {
            return;
        }
        RouteBreak pause = route.breaks[from.breaks];
        long limit = from.clock + Math.min(pause.maxDriving() - from.driven, pause.maxWork() - from.busy);
        long last = Math.min(arrival, Math.min(pause.window().deadline(), limit));
        if (last < from.clock) {
            return;
        }
        long soonest = Math.min(last, Math.max(from.clock, pause.window().opens()));
        long quickest = quickestStop(pause, from.clock, progress, soonest, last);
        // Where driving is limited, the further on a break is, the further the vehicle gets before the next.
        long usual = limitsDriving && !pause.byWindow() ? last : quickest;
        takeBreak(from, progress, usual, to, breaksOnLeg);
        if (breaksOnLeg < MOST_BRANCHING) {
            long other = usual == quickest && limitsDriving ? last : quickest;
            if (other != usual) {
                takeBreak(from, progress, other, to, breaksOnLeg);
            }
            // The later breaks may need the room, to sit out a rush with this one.
            long change = pace.nextChange(soonest);
            if (from.breaks + 1 < route.breaks.length && change < arrival + lengthFrom(from.breaks)) {
                if (soonest != usual && soonest != other) {
                    takeBreak(from, progress, soonest, to, breaksOnLeg);
                }
                if (change < last && change != usual && change != other) {
                    takeBreak(from, progress, change, to, breaksOnLeg);
                }
            }
        }
    }

    private long lengthFrom(int first) {
        long total = 0;
        for (int pause = first; pause < route.breaks.length; pause++) {
            total += route.breaks[pause].length();
        }
        return total;
    }

    /** When to stop so as to end the leg soonest, with no more lateness: at either end of the range, or by a change of pace. */
    private long quickestStop(RouteBreak pause, long clock, long progress, long from, long last) {
        long until = Math.min(last, Math.max(from, pause.window().closes()));
        long best = pause.byWindow() ? from : until;
        long change = pace.nextChange(from);
        if (until > from && change < Window.NEVER && change <= reaches(length, until + pause.length(), progress)) {
            best = sooner(best, pause.byWindow() ? until : from, pause, clock, progress);
            for (; change <= until + pause.length(); change = pace.nextChange(change)) {
                best = sooner(best, Math.max(from, change - pause.length()), pause, clock, progress);
                best = sooner(best, Math.min(until, change), pause, clock, progress);
            }
        }
        return best;
    }

    /** The other stop wins only by more than rounding. */
    private long sooner(long one, long other, RouteBreak pause, long clock, long progress) {
        long byOne = reaches(length, one + pause.length(), progressAt(one, clock, progress));
        long byOther = reaches(length, other + pause.length(), progressAt(other, clock, progress));
        return byOther + 1_000 < byOne ? other : one;
    }

    private void takeBreak(Label from, long progress, long stops, int to, int breaksOnLeg) {
        RouteBreak pause = route.breaks[from.breaks];
        long spot = progressAt(stops, from.clock, progress);
        long reached = reaches(spot, from.clock, progress);
        long begins = Math.max(reached, pause.window().opens());
        if (begins <= pause.window().deadline()) {
            Label rested = advance(from, reached, spot - progress, begins, pause.window(), pause.length());
            keepSpare();
            rested.window = Label.BREAK;
            rested.breaks++;
            rested.driven = 0;
            rested.delayedRides |= aboard;
            driveOn(rested, spot, to, breaksOnLeg + 1);
        }
    }

    private void arrive(Label from, long arrival, long fixed, int to) {
        Node node = route.sequence.nodes[to];
        long notBefore = node.kind == Node.Kind.PAIR_FIRST
                ? holds[to]
                : node.isOrder() ? arrival : route.notBefore.applyAsLong(to);
        for (int index = 0; index < node.windows.length; index++) {
            Window window = node.windows[index];
            long begins = Math.max(Math.max(arrival, notBefore), window.opens());
            if (begins <= window.deadline()) {
                Label label = advance(from, arrival, fixed, begins, window, node.service);
                label.window = index;
                offer(label);
            }
        }
    }

    /** The spare label, as it leaves a stop or a break that follows another label. */
    private Label advance(Label from, long arrival, long fixed, long begins, Window window, long service) {
        Label label = spare();
        label.follow(from);
        label.spot += fixed;
        label.driven += limitsDriving ? arrival - from.clock : 0;
        label.busy += countsWork ? arrival - from.clock + service : 0;
        label.lateness += DurationSegment.positive(begins - window.closes());
        label.clock = begins + service;
        return label;
    }

    /** When a spot on the leg is reached from another, which is left at a given time. The delay is spent last. */
    private long reaches(long spot, long leaves, long progress) {
        long paced = Math.min(spot, scaled) - Math.min(progress, scaled);
        return pace.arrival(leaves, paced) + spot - progress - paced;
    }

    /** The inverse: how far along the leg the vehicle is at a given time. */
    private long progressAt(long time, long leaves, long progress) {
        long beforeDelay = Math.max(progress, scaled);
        long parks = reaches(beforeDelay, leaves, progress);
        return time < parks ? progress + pace.covered(leaves, time) : Math.min(length, beforeDelay + time - parks);
    }
}
