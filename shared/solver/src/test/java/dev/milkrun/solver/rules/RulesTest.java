package dev.milkrun.solver.rules;

import static dev.milkrun.solver.Line.at;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Site;
import dev.milkrun.solver.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Each rule kept and broken on one route, with no search. */
class RulesTest {
    private static final List<Renewal> RELOAD = List.of(new Renewal(0, minutes(5), List.of()));
    private static final Quantities ONE = Quantities.of(1);

    private static RouteRules watching(Line line, String stops) {
        Rules rules = line.rules();
        RouteRules watching = rules.watch(Line.sequence(rules.instance, 0, stops));
        watching.summarise();
        return watching;
    }

    private static void assertKept(Line line, String stops) {
        assertThat(watching(line, stops).violation()).isZero();
        assertThat(sentences(line, stops)).isEmpty();
    }

    private static void assertBroken(Line line, String stops, double violation, String... sentences) {
        assertThat(watching(line, stops).violation()).isEqualTo(violation);
        assertThat(sentences(line, stops)).containsExactly(sentences);
    }

    private static List<String> sentences(Line line, String stops) {
        List<Violation> found = new ArrayList<>();
        watching(line, stops).explain(found);
        return found.stream().map(Violation::predicate).toList();
    }

    @Test
    void deliveriesAloneAddUp() {
        Line line = new Line().parcels(1, 2, 3).route(van("Van").capacity(Quantities.of(2)));

        assertKept(line, "0 1");
        assertBroken(line, "0 1 2", 1, "would carry 3, which is 1 more than its capacity of 2");
    }

    @Test
    void aPickupNeedsTheRoomThatADeliveryOrARenewalMakes() {
        Line line = new Line()
                .parcels(1)
                .order(2, Order.named("Return").pickup(ONE))
                .route(van("Van").capacity(ONE).renewals(RELOAD));

        assertKept(line, "0 1");
        assertKept(line, "1 @ 0");
        assertBroken(line, "1 0", 1, "would carry 2, which is 1 more than its capacity of 1");
    }

    @Test
    void ordersAndDistanceAreLimited() {
        Line line = new Line()
                .parcels(1, 2, 3, 9)
                .route(van("Van").capacity(Quantities.of(9)).limits(new RouteLimits(2, null, null, 10_000.0)));

        assertKept(line, "0 2");
        assertBroken(line, "0 1 2", RouteRule.FORBIDDEN, "would have 3 orders, and its MaxOrderCount is 2");
        assertBroken(line, "3", RouteRule.FORBIDDEN, "would drive 8 km further than its MaxTotalDistance");
    }

    @Test
    void aVehicleTakesOnlyWhatItOffersAndWhatIsNotPinnedElsewhere() {
        Line line = new Line()
                .order(1, Order.named("Fish").specialties(Set.of("cold")))
                .order(2, Order.named("Piano").specialties(Set.of("cold", "crane")))
                .order(
                        3,
                        Order.named("Keys").rule(AssignmentRule.PRESERVE_ROUTE).preassignment(new Preassignment(1, 1)))
                .route(van("Van").specialties(Set.of("cold")))
                .route(van("Other"));

        assertKept(line, "0");
        assertBroken(line, "0 1", RouteRule.FORBIDDEN, "lacks the specialty crane");
        assertBroken(line, "2", RouteRule.FORBIDDEN, "may not take Keys, which is pinned to Other");
    }

    @Test
    void aHardZoneForbidsWhatASoftOneCharges() {
        Function<Boolean, Line> zoned = hard -> new Line()
                .order(1, Order.named("In").site(Site.at(new GeoPoint(0.5, 0.5))))
                .order(2, Order.named("Out").site(Site.at(new GeoPoint(0.5, 1 + 2_000 / GeoPoint.METERS_PER_DEGREE))))
                .route(van("Van")
                        .zone(new RouteZone(new GeometryFactory().toGeometry(new Envelope(0, 1, 0, 1)), hard)));

        assertKept(zoned.apply(true), "0");
        assertBroken(zoned.apply(true), "0 1", RouteRule.FORBIDDEN, "has a hard zone that ends 2 km short of Out");
        assertThat(watching(zoned.apply(false), "0 1").penalty()).isCloseTo(2 * 5, within(1e-3));
    }

    @Test
    void preservedSequencesAndAnchorsHold() {
        Line line = new Line()
                .order(1, Order.named("First").rule(AssignmentRule.ANCHOR_FIRST))
                .order(
                        2,
                        Order.named("Second")
                                .rule(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE)
                                .preassignment(new Preassignment(0, 5)))
                .order(
                        3,
                        Order.named("Third")
                                .rule(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE)
                                .preassignment(new Preassignment(0, 9)))
                .order(4, Order.named("Last").rule(AssignmentRule.ANCHOR_LAST))
                .route(van("Van"));

        assertKept(line, "0 1 2 3");
        for (String stops : List.of("1 0", "2 1", "3 2")) {
            assertBroken(line, stops, RouteRule.FORBIDDEN, "cannot put it where its anchor or sequence asks");
        }
    }

    @Test
    void aDetourCountsTowardsARide() {
        Line line = new Line()
                .order(1, Order.named("Home"))
                .order(5, Order.named("Clinic"))
                .order(9, Order.named("Shop"))
                .pair(0, 1, minutes(11))
                .route(van("Bus"));

        assertKept(line, "0 1 2");
        assertThat(watching(line, "0 2 1").violation()).isEqualTo(RouteRule.FORBIDDEN);
    }

    @Test
    void clusteringChargesTheScatterAboutTheMiddle() {
        Line line = new Line().penalties(new Penalties(0, 0, 0, 0.5, 0)).route(van("Van"));
        IntStream.of(1, 3, 7)
                .forEach(spot -> line.order(
                        spot,
                        Order.named("At " + spot)
                                .site(Site.at(new GeoPoint(spot * 1_000 / GeoPoint.METERS_PER_DEGREE, 0)))));

        assertThat(watching(line, "0 1").penalty()).isCloseTo(0.5 * 2 * 1, within(1e-6));
        assertThat(watching(line, "0 2").penalty()).isCloseTo(0.5 * 2 * 3, within(1e-6));
    }

    @Test
    void goodsThatConflictMayFollowEachOtherButNotMeet() {
        Line line = new Line()
                .order(1, Order.named("Bread").delivery(ONE).goods("food"))
                .order(2, Order.named("Bins").pickup(ONE).goods("waste"))
                .apart("food", "waste")
                .route(van("Van").capacity(Quantities.of(9)).renewals(RELOAD));

        assertKept(line, "0 1");
        assertKept(line, "1 @ 0");
        assertBroken(line, "1 0", 1, "would carry food and waste together, which goods_conflicts forbids");
    }

    @Test
    void aRouteThatEndsEmptyRenewsAfterItsLastPickup() {
        Line line = new Line()
                .parcels(1)
                .order(2, Order.named("Bins").pickup(ONE))
                .route(van("Van").capacity(Quantities.of(9)).renewals(RELOAD).endsEmpty(true));

        assertKept(line, "1 @ 0");
        assertBroken(line, "0 @ 1", 1, "must end empty, and could not fit in a renewal before Depot");
    }

    @Test
    void aReleaseHoldsBackOnlyTheTripThatCarriesIt() {
        Line line = new Line()
                .parcels(1)
                .order(2, Order.named("Late").delivery(ONE).release(at("09:00")))
                .route(van("Van").capacity(Quantities.of(9)).renewals(RELOAD));
        long nine = minutes(60).toMillis();

        assertThat(watching(line, "0 1").notBefore(0)).isEqualTo(nine);
        assertThat(watching(line, "0 @ 1").notBefore(0)).isNegative();
        assertThat(watching(line, "0 @ 1").notBefore(2)).isEqualTo(nine);
    }
}
