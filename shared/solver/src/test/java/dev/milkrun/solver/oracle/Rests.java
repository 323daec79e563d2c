package dev.milkrun.solver.oracle;

import dev.milkrun.model.Break;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * One route's breaks, and every way of taking them on a leg. A route takes its first few breaks, of which the last
 * must be needed, and none of the others may be.
 */
final class Rests {
    private record Rest(int index, int length, Window window, int maxDriving, int maxWork, Break source) {
        /** The last moment at which a route may end without it. */
        int due() {
            if (window.opens() > -Grid.NEVER) {
                return window.opens();
            }
            boolean unconditional = window.closes() == Grid.NEVER && maxDriving == Grid.NEVER && maxWork == Grid.NEVER;
            return unconditional ? -Grid.NEVER : window.closes();
        }

        boolean isNeededBy(int end, int driving, int work) {
            return end > due() || driving > maxDriving || work > maxWork;
        }
    }

    /** Receives a label and what is left of its leg. */
    interface Onward {
        void drive(Label label, int millis, double meters);
    }

    private final List<Rest> rests = new ArrayList<>();
    private final Pins pins;
    private final Prices prices;

    Rests(Route route, Pins pins, Prices prices) {
        this.pins = pins;
        this.prices = prices;
        for (int index = 0; index < route.breaks().size(); index++) {
            Break rest = route.breaks().get(index);
            Window window = Window.of(rest.window());
            if (window.closes() > Grid.time(route.earliestStart(), 0)) {
                rests.add(new Rest(
                        index,
                        Grid.millis(rest.length()),
                        window,
                        Grid.millis(rest.maxTravelTime()),
                        Grid.millis(rest.maxWorkTime()),
                        rest));
            }
        }
    }

    /** Drives a leg straight through, and with the next breaks at every step of the way. */
    void drive(Label from, Leg leg, int progress, Onward onward) {
        onward.drive(from, leg.drive(from.time, progress, leg.length()), leg.meters() - metersTo(leg, progress));
        if (from.breaks == rests.size()
                || !pins.isTurnOf(from.served, rests.get(from.breaks).source().sequence())) {
            return;
        }
        Rest rest = rests.get(from.breaks);
        for (int spot = progress; spot <= leg.length(); spot += Grid.STEP_MILLIS) {
            int driven = leg.drive(from.time, progress, spot);
            if (!isInTime(rest, from, driven)) {
                return;
            }
            int arrival = from.time + driven;
            int begins = Math.max(arrival, rest.window().opens());
            int late = rest.window().lateness(begins);
            double part = metersTo(leg, spot) - metersTo(leg, progress);
            Label rested = from.then(new Label.Row(
                    Stop.Kind.BREAK,
                    rest.index(),
                    Stop.NONE,
                    driven,
                    part,
                    arrival,
                    begins,
                    begins + rest.length(),
                    late));
            rested.breaks++;
            rested.cost += late == 0 ? 0 : prices.ofLateness(Duration.ofMillis(late));
            drive(rested, leg, spot, onward);
        }
    }

    private static double metersTo(Leg leg, int spot) {
        return spot == 0 ? 0 : leg.meters() * spot / leg.length();
    }

    /** Whether it is not yet too late for the next break, or after the last one for the way home. */
    boolean canGoOn(Label label) {
        if (label.breaks < rests.size()) {
            return isInTime(rests.get(label.breaks), label, 0);
        }
        return rests.isEmpty()
                || label.drivingSinceBreak <= rests.get(rests.size() - 1).maxDriving();
    }

    boolean allowEnding(Label end) {
        if (rests.stream()
                .skip(end.breaks)
                .anyMatch(rest -> rest.isNeededBy(end.time, end.drivingSinceBreak, end.work))) {
            return false;
        }
        if (end.breaks == 0) {
            return true;
        }
        Label lastBreak = end;
        while (lastBreak.row.kind() != Stop.Kind.BREAK) {
            lastBreak = lastBreak.parent;
        }
        Rest rest = rests.get(end.breaks - 1);
        int driving = lastBreak.parent.drivingSinceBreak + lastBreak.row.drive() + end.drivingSinceBreak;
        return rest.isNeededBy(end.time, driving, end.work - rest.length());
    }

    int unpaid(Label label) {
        return rests.stream()
                .limit(label.breaks)
                .filter(rest -> !rest.source().paid())
                .mapToInt(Rest::length)
                .sum();
    }

    boolean countDriving() {
        return rests.stream().anyMatch(rest -> rest.maxDriving() < Grid.NEVER);
    }

    boolean countWork() {
        return rests.stream().anyMatch(rest -> rest.maxWork() < Grid.NEVER);
    }

    private static boolean isInTime(Rest rest, Label label, int driven) {
        return label.time + driven <= rest.window().last()
                && label.drivingSinceBreak + driven <= rest.maxDriving()
                && label.work + driven <= rest.maxWork();
    }
}
