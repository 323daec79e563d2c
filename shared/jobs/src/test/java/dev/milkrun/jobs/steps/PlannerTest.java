package dev.milkrun.jobs.steps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.jsprit.core.problem.AbstractJob;
import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import dev.milkrun.esri.Request;
import dev.milkrun.jobs.Requests;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Order;
import dev.milkrun.model.Route;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import org.junit.jupiter.api.Test;

/** The first test is the example in docs/java.md. */
class PlannerTest {
    @Test
    void aRequestGoesInAndAPlanThatKeepsTheCallersRuleComesOut() {
        Request request = request(Requests.day(20, "iterations", 2_000));
        HardRouteConstraint sevensOnVanTwo = insertion -> {
            Order order = (Order) ((AbstractJob) insertion.getJob()).getUserData();
            Route route = (Route) insertion.getNewVehicle().getUserData();
            return order.name().endsWith("7") == route.name().equals("Van 2");
        };

        Planner.Answer answer = Planner.on().withThreads(1).with(sevensOnVanTwo).plan(request);

        Solution solution = answer.solution().orElseThrow();
        assertThat(answer.files()).containsKeys("result.json", "report.html");
        assertThat(solution.plan().unassigned()).isEmpty();
        assertThat(solution.plan().itineraries())
                .filteredOn(itinerary -> itinerary.route() == 2)
                .flatMap(itinerary -> itinerary.stopsOf(Stop.Kind.ORDER))
                .map(stop ->
                        solution.problem().orders().get(((Stop) stop).index()).name())
                .containsExactlyInAnyOrder("Order 7", "Order 17");
    }

    @Test
    void invalidFieldsAreListedInPlaceOfAPlan() {
        ObjectNode day = Requests.day(3);
        ((ObjectNode) day.at("/orders/features/1/attributes")).put("ServiceTime", -1);

        Planner.Answer answer = Planner.on().plan(request(day));

        assertThat(answer.solution()).isEmpty();
        assertThat(answer.messages()).anyMatch(message -> message.description().contains("ServiceTime"));
    }

    @Test
    void anUnusableRequestIsRefused() {
        ObjectNode day = Requests.day(3);
        day.remove("routes");

        assertThatThrownBy(() -> Planner.on().plan(request(day))).isInstanceOf(InputException.class);
    }

    private static Request request(ObjectNode day) {
        return Request.read("day.json", day.toString().getBytes(UTF_8));
    }
}
