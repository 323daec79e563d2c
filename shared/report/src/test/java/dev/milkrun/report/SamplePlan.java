package dev.milkrun.report;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Direction;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Location;
import dev.milkrun.model.Maneuver;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Site;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** In Greenwich, one van leaves the yard at 08:00, serves one order and comes back. A piano is left out. */
final class SamplePlan {
    static final GeoPoint YARD = new GeoPoint(-0.0004, 51.48);
    static final GeoPoint SHOP = new GeoPoint(0.01, 51.49);
    static final GeoPoint PIANO = new GeoPoint(0.02, 51.47);
    static final ZoneId LONDON = ZoneId.of("Europe/London");

    private static final Instant START = Instant.parse("2027-07-15T07:00:00Z");
    private static final Solution.Statistics NO_TIME = new Solution.Statistics(Duration.ZERO, Duration.ZERO, 0);

    private SamplePlan() {}

    /** @param name of both the van and its order */
    static Solution named(String name) {
        List<RouteDrawing.StopPosition> positions = List.of(at(YARD), at(SHOP), at(YARD));
        List<GeoPoint> line = List.of(YARD, SHOP, YARD);
        var step = new Direction(1, Maneuver.STRAIGHT, "Go on to " + name, START, Duration.ZERO, 1_300, line);
        return solved(problem(name, true), List.of(new RouteDrawing(0, line, positions, List.of(step))));
    }

    /** As from a request with its own travel matrix. */
    static Solution withoutGeometry() {
        return solved(problem("Shop", false), List.of());
    }

    /** The piano lies off the map. */
    static Solution failed() {
        var lost = new Plan.Unassigned(2, StopStatus.NOT_LOCATED, Set.of(), "No street is near.");
        return new Solution(
                problem("Shop", true),
                new Plan(false, List.of(), List.of(lost), List.of()),
                List.of(Location.GIVEN, Location.GIVEN, new Location(StopStatus.NOT_LOCATED, null, 0)),
                List.of(),
                List.of(Message.warning("The piano cannot be located.")),
                NO_TIME);
    }

    static byte[] file(Solution solution, String namePrefix) {
        return PlanFiles.of(solution, List.of()).stream()
                .filter(file -> file.name().startsWith(namePrefix))
                .findFirst()
                .orElseThrow()
                .content()
                .get();
    }

    private static Problem problem(String name, boolean located) {
        Route van = Route.named(name)
                .start(Terminal.at(0))
                .end(Terminal.at(0))
                .earliestStart(START)
                .capacity(Quantities.of(10))
                .build();
        return new Problem(
                List.of(new Depot("Yard", "", site(YARD, located), List.of())),
                List.of(
                        Order.named(name)
                                .site(site(SHOP, located))
                                .delivery(Quantities.of(4))
                                .build(),
                        Order.named("Piano").site(site(PIANO, located)).build()),
                List.of(van),
                List.of(),
                List.of(),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS));
    }

    private static Solution solved(Problem problem, List<RouteDrawing> drawings) {
        List<Stop> stops = List.of(
                stop(Stop.Kind.DEPOT, 0, 0, 0), stop(Stop.Kind.ORDER, 10, 10, 15), stop(Stop.Kind.DEPOT, 10, 25, 25));
        var piano = new Plan.Unassigned(2, StopStatus.NOT_REACHED, Set.of(Constraint.CAPACITY), "It is too big.");
        Plan plan = new Plan(true, List.of(new Itinerary(0, stops)), List.of(piano), List.of());
        return new Solution(problem, plan, Collections.nCopies(3, Location.GIVEN), drawings, List.of(), NO_TIME);
    }

    private static Stop stop(Stop.Kind kind, int driving, int arrives, int leaves) {
        return new Stop(
                kind,
                0,
                kind == Stop.Kind.DEPOT ? 0 : 1,
                Duration.ofMinutes(driving),
                driving * 130.0,
                START.plus(Duration.ofMinutes(arrives)),
                Duration.ZERO,
                START.plus(Duration.ofMinutes(leaves)),
                Duration.ZERO);
    }

    private static Site site(GeoPoint point, boolean located) {
        return located ? new Site(point, LONDON, CurbApproach.EITHER, null) : Site.UNKNOWN;
    }

    private static RouteDrawing.StopPosition at(GeoPoint point) {
        return new RouteDrawing.StopPosition(point, 0, CurbApproach.LEFT, CurbApproach.LEFT);
    }
}
