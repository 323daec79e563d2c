package dev.milkrun.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Stop;
import dev.milkrun.solver.Solver;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random rich days, whose plans are changed by hand. */
class ManualPlanTest {
    private static final long ITERATIONS = 100;

    private static Stream<Trial> plans(int count) {
        return Seeds.orByDefault(count)
                .mapToObj(seed ->
                        Generator.mixed(seed, 5 + (int) (seed % 12), EnumSet.complementOf(EnumSet.of(Feature.PINS))))
                .map(day -> Trial.of(day, ITERATIONS, 1))
                .filter(trial -> !trial.plan().itineraries().isEmpty());
    }

    private static Sample byHand(Sample day) {
        return day.with(day.problem().with(new Replanning(null, List.of(), Map.of(), 0, List.of(), true)));
    }

    private static List<Integer> ordersOn(Plan plan, int route) {
        return plan.itineraries().stream()
                .filter(itinerary -> itinerary.route() == route)
                .flatMap(itinerary -> itinerary.stopsOf(Stop.Kind.ORDER).stream())
                .map(Stop::index)
                .toList();
    }

    @Test
    void aPlanThatIsLeftAloneComesBackTheSame() {
        plans(60).forEach(first -> {
            Trial again = Trial.of(byHand(new Resubmission(first.sample(), first.plan()).asStart()), ITERATIONS, 2);
            Supplier<String> story = () -> first.describe("First") + again.describe("Again") + Dump.of(first.sample());

            assertThat(again.sample().faultsOf(again.plan())).as(story).isEmpty();
            for (Itinerary itinerary : first.plan().itineraries()) {
                assertThat(ordersOn(again.plan(), itinerary.route()))
                        .as(story)
                        .isEqualTo(ordersOn(first.plan(), itinerary.route()));
            }
        });
    }

    @Test
    void aMovedOrderMovesNoOtherAndIsEitherSoundOrRefusedWithWhatItBreaks() {
        Map<Boolean, Long> bySoundness =
                plans(150).collect(Collectors.partitioningBy(ManualPlanTest::moveAnOrder, Collectors.counting()));

        assertThat(bySoundness.values()).allMatch(count -> count > 20);
    }

    /** Says whether the plan stayed sound. */
    private static boolean moveAnOrder(Trial first) {
        SplittableRandom random = new SplittableRandom(first.sample().seed());
        List<Itinerary> used = first.plan().itineraries();
        List<Integer> from = ordersOn(first.plan(), used.get(0).route());
        List<Integer> moved = first.sample().shipmentOf(from.get(random.nextInt(from.size())));
        int route = used.get(random.nextInt(used.size())).route();
        Preassignment place = new Preassignment(route, random.nextBoolean() ? null : 1 + random.nextInt(6));
        Sample start = new Resubmission(first.sample(), first.plan()).asStart();
        List<Order> orders = new ArrayList<>(start.problem().orders());
        moved.forEach(order -> orders.set(
                order, orders.get(order).toBuilder().preassignment(place).build()));
        Sample day = byHand(start.withOrders(orders));

        Solver solver = Solver.of(day.problem(), day.travel());
        Trial shown = new Trial(day, solver.preview());
        Plan saved = solver.finish(List.of()).plan();
        Supplier<String> story = () -> first.describe("First") + shown.describe("Moved " + moved) + Dump.of(day);

        if (saved.succeeded()) {
            assertThat(shown.plan()).as(story).isEqualTo(saved);
            assertThat(day.faultsOf(saved)).as(story).isEmpty();
        } else {
            assertThat(shown.outcome().messages())
                    .as(story)
                    .isNotEmpty()
                    .noneMatch(message -> message.text().endsWith(" ."));
            if (!shown.plan().succeeded()) {
                assertThat(shown.plan().unusableRoutes())
                        .as(story)
                        .anyMatch(broken -> broken.violated().contains(Constraint.UNREACHABLE));
                return false;
            }
            Plan claimed = new Plan(true, shown.plan().itineraries(), List.of(), List.of());
            assertThat(day.faultsOf(claimed)).as(story).anyMatch(fault -> fault.constraint() != null);
        }
        assertThat(ordersOn(shown.plan(), route)).as(story).containsAll(moved);
        for (Itinerary itinerary : used) {
            List<Integer> others = new ArrayList<>(ordersOn(first.plan(), itinerary.route()));
            others.removeAll(moved);
            assertThat(ordersOn(shown.plan(), itinerary.route()).stream()
                            .filter(others::contains)
                            .toList())
                    .as(story)
                    .isEqualTo(others);
        }
        return saved.succeeded();
    }
}
