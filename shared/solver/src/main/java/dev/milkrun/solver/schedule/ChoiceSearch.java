package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Window;

/**
 * The label search for fixed drives. A label stands for every start at once, and is optimistic about where on its leg a
 * break falls; {@link BreakSpots} settles that.
 */
final class ChoiceSearch extends LabelSearch {
    private final Label onRoad = new Label();

    ChoiceSearch(Scheduler route) {
        super(route);
    }

    ParetoFront run() {
        begin();
        Node start = route.sequence.nodes[0];
        for (int window = 0; window < start.windows.length; window++) {
            long opens = Math.max(route.inbound, start.windows[window].opens());
            if (opens <= start.windows[window].deadline()) {
                Label label = spare();
                label.start(start, window, Math.max(opens, route.notBefore.applyAsLong(0)));
                offer(label);
            }
        }
        return finish();
    }

    /** With no break, then with the next one, then with the next two and so on. */
    @Override
    void extend(Label from, int to) {
        long drive = route.sequence.drive(to - 1);
        Label road = onRoad;
        road.follow(from);
        road.driven += limitsDriving ? drive : 0;
        long arrival = from.clock + drive;
        while (true) {
            arrive(road, arrival, drive, to);
            if (!mayBreak(road, to)) {
                return;
            }
            RouteBreak pause = route.breaks[road.breaks];
            long begins = Math.max(road.clock, pause.window().opens());
            // How far along the leg the break's own limit lets it be put off.
            long along =
                    Math.min(drive, Math.min(pause.maxDriving() - road.driven + drive, pause.maxWork() - road.busy));
            if (along < 0 || begins > pause.window().deadline()) {
                return;
            }
            road.meet(pause.window(), begins, road.busy);
            road.breaks++;
            road.busy += pause.length();
            road.clock = begins + pause.length();
            // What is left of the leg after the break, when that is put off as far as its limit and its window allow.
            road.driven = limitsDriving
                    ? Math.max(drive - along, arrival - pause.window().deadline())
                    : 0;
            road.delayedRides |= aboard;
            arrival = Math.max(arrival + pause.length(), road.clock);
        }
    }

    private void arrive(Label road, long arrival, long drive, int to) {
        Node node = route.sequence.nodes[to];
        long elapsed = road.busy + drive;
        long ready = node.isOrder() ? arrival : Math.max(arrival, route.notBefore.applyAsLong(to));
        for (int index = 0; index < node.windows.length; index++) {
            Window window = node.windows[index];
            long begins = Math.max(ready, window.opens());
            if (begins <= window.deadline()) {
                Label label = spare();
                label.follow(road);
                label.parent = road.parent;
                label.meet(window, begins, elapsed);
                label.window = index;
                label.busy = elapsed + node.service;
                label.clock = begins + node.service;
                if (label.clock - label.latestStart <= route.maxDuration) {
                    offer(label);
                }
            }
        }
    }
}
