package dev.milkrun.model.check;

import static dev.milkrun.model.check.Street.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Depot;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Site;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LegCheckTest {
    private final Street street = new Street();

    @Test
    void aVirtualDepotTakesNoDriving() {
        assertThat(street.van(van -> van.start(Terminal.VIRTUAL)).faults("08:00 C A"))
                .isEmpty();
    }

    @Test
    void theDelayIsAddedToEachLegThatMoves() {
        street.van(van -> van.arriveDepartDelay(minutes(2))
                .end(Terminal.VIRTUAL)
                .renewals(List.of(new Renewal(Street.YARD, Duration.ZERO, List.of()))));

        assertThat(street.faults("08:00 Yard A"))
                .containsExactly(
                        "Route \"Van\" drives from depot \"Yard\" to order \"A\" in 10 minutes and 10 km, but that leg is 12 minutes and 10 km.");
    }

    @Test
    void legsAreTakenOnTrustWithoutAMatrix() {
        street.van(van -> van.arriveDepartDelay(minutes(2)));

        assertThat(PlanChecker.of(street.problem()).check(street.plan("08:00 A")))
                .isEmpty();
    }

    @Test
    void anUnreachableLegCannotBeDriven() {
        TravelMatrix matrix = street.matrix();
        Arrays.fill(matrix.row(street.problem().placeOfOrder(0)), TravelMatrix.UNREACHABLE);
        PlanChecker checker = PlanChecker.of(street.problem()).withTravel(Travel.given(street.problem(), matrix));

        assertThat(checker.check(street.plan("08:00 A B")))
                .containsExactly(new Fault(
                        Constraint.UNREACHABLE,
                        "Route \"Van\" drives from order \"A\" to order \"B\", but there is no way."));
    }

    @Test
    void aDepotThatForbidsTurningIsPassedOnOneSideButLeftFromEither() {
        Problem plain = street.van(van -> van.renewals(List.of(new Renewal(Street.YARD, Duration.ZERO, List.of()))))
                .problem();
        Depot yard = new Depot("Yard", "", new Site(null, ZoneOffset.UTC, CurbApproach.NO_UTURN, null), List.of());
        Problem problem = new Problem(
                List.of(yard, plain.depots().get(1)),
                plain.orders(),
                plain.routes(),
                List.of(),
                List.of(),
                plain.penalties(),
                plain.locating(),
                plain.units());
        PlanChecker checker = PlanChecker.of(problem)
                .withTravel(new Travel(
                        MatrixPoints.directed(problem),
                        Travel.given(problem, street.matrix()).layers()));

        assertThat(checker.check(street.plan("08:00 A B"))).isEmpty();
        assertThat(Street.texts(checker.check(street.plan("08:00 A Yard B"))))
                .containsExactly(
                        "Route \"Van\" pulls up at depot \"Yard\" in a way that its CurbApproach does not allow.");
    }
}
