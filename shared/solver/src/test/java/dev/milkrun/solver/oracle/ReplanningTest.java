package dev.milkrun.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.check.Fault;
import dev.milkrun.solver.Solver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random rich days, replanned at random times with orders that the morning's plan did not have. Some are only filled in, as by hand. */
class ReplanningTest {
    private static final long ITERATIONS = 150;

    private record Morning(Sample day, Plan plan, Instant now, SplittableRandom random) {
        static Stream<Morning> all(int count) {
            return Seeds.orByDefault(count).mapToObj(Morning::of).flatMap(Optional::stream);
        }

        static Optional<Morning> of(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample day = Generator.mixed(seed, 4 + random.nextInt(14), EnumSet.complementOf(EnumSet.of(Feature.PINS)));
            Plan plan = Trial.of(
                            day.withOrders(day.problem().orders().stream()
                                    .map(order -> random.nextInt(5) == 0
                                            ? order.toBuilder()
                                                    .rule(AssignmentRule.EXCLUDE)
                                                    .build()
                                            : order)
                                    .toList()),
                            ITERATIONS,
                            1)
                    .plan();
            return plan.itineraries().stream()
                    .max(Comparator.comparing(Itinerary::end))
                    .map(longest -> new Morning(
                            day,
                            plan,
                            day.problem()
                                    .firstStart()
                                    .plusMillis(random.nextLong(1
                                            + Duration.between(day.problem().firstStart(), longest.end())
                                                    .toMillis())),
                            random));
        }

        /** As the reader of a request does, it gives the orders and renewals their earlier places to start from. */
        Trial replan(Map<Integer, Instant> actual, Set<Integer> droppedOut) {
            return replan(actual, droppedOut, false);
        }

        Trial replan(Map<Integer, Instant> actual, Set<Integer> droppedOut, boolean byHand) {
            Problem start = new Resubmission(day, plan).asStart().problem();
            List<Route> routes = new ArrayList<>(start.routes());
            droppedOut.forEach(route -> routes.set(
                    route, routes.get(route).toBuilder().included(false).build()));
            Problem problem = start.with(start.orders(), routes, start.pairs())
                    .with(new Replanning(now, plan.itineraries(), actual, 10, List.of(), byHand));
            return Trial.of(day.with(problem), ITERATIONS, 2);
        }

        List<Stop> past(Itinerary earlier) {
            return earlier.stops().subList(0, Replanning.at(now).settledStops(earlier));
        }

        String describe(Trial later) {
            return "Seed %d, %s, at %d\n%s%s%s"
                    .formatted(
                            day.seed(),
                            later.sample().faultsOf(later.plan()),
                            Duration.between(day.problem().firstStart(), now).toMinutes(),
                            Dump.of("Earlier", day, plan),
                            later.describe("Later"),
                            Dump.of(day));
        }
    }

    @Test
    void thePastStandsGoodsStayAboardAndTheCheckerAccepts() {
        Morning.all(150).forEach(morning -> {
            Trial later = morning.replan(Map.of(), Set.of(), morning.day().seed() % 3 == 0);
            Supplier<String> story = () -> morning.describe(later);

            assertThat(later.plan().succeeded()).as(story).isTrue();
            assertThat(later.sample().faultsOf(later.plan())).as(story).isEmpty();
            assertThat(Score.of(morning.day(), morning.plan()).revenue())
                    .as(story)
                    .isLessThanOrEqualTo(later.score().revenue());
            for (Itinerary earlier : morning.plan().itineraries()) {
                List<Stop> past = morning.past(earlier);
                if (past.stream().anyMatch(stop -> stop.kind() == Stop.Kind.ORDER)) {
                    List<Stop> stops = dayOf(later, earlier.route());
                    assertThat(stops).as(story).startsWith(past.toArray(Stop[]::new));
                    Set<Integer> delivered = deliveriesOfTrip(morning.day(), stops, past.size());
                    if (past.get(past.size() - 1).kind() == Stop.Kind.ORDER) {
                        assertThat(delivered)
                                .as(story)
                                .isSubsetOf(deliveriesOfTrip(morning.day(), earlier.stops(), past.size()));
                    }
                }
            }
            assertThat(later.plan().itineraries())
                    .as(story)
                    .allMatch(itinerary -> !itinerary.start().isBefore(morning.now())
                            || morning.plan().itineraries().stream()
                                    .anyMatch(earlier -> earlier.route() == itinerary.route()
                                            && earlier.start().equals(itinerary.start())));
        });
    }

    @Test
    void aVehicleThatRunsLateOrEarlyStillGetsHome() {
        Morning.all(100).forEach(morning -> {
            Itinerary earlier = morning.plan().itineraries().get(0);
            List<Stop> orders = earlier.stopsOf(Stop.Kind.ORDER);
            Stop left = orders.get(morning.random().nextInt(orders.size()));
            if (earlier.start().isBefore(morning.now())) {
                Trial later = morning.replan(Map.of(left.index(), morning.now()), Set.of());
                Supplier<String> story = () -> morning.describe(later);

                assertThat(later.plan().succeeded()).as(story).isTrue();
                assertThat(later.sample().faultsOf(later.plan()))
                        .as(story)
                        .isSubsetOf(unavoidable(later, later.plan()));
                List<Stop> stops = dayOf(later, earlier.route());
                assertThat(stops.get(earlier.stops().indexOf(left)).departure())
                        .as(story)
                        .isEqualTo(morning.now());
                assertThat(stops).as(story).isSortedAccordingTo(Comparator.comparing(Stop::arrival));
                assertThat(stops.get(stops.size() - 1).index())
                        .as(story)
                        .isEqualTo(
                                earlier.stops().get(earlier.stops().size() - 1).index());
            }
        });
    }

    @Test
    void aVehicleThatDropsOutKeepsOnlyTheOrdersThatItReached() {
        Morning.all(60).forEach(morning -> {
            Itinerary earlier = morning.plan().itineraries().get(0);
            Trial later = morning.replan(Map.of(), Set.of(earlier.route()));
            Supplier<String> story = () -> morning.describe(later);

            assertThat(later.sample().faultsOf(later.plan()))
                    .as(story)
                    .allMatch(fault -> fault.constraint() == Constraint.OTHER_OF_PAIR)
                    .isSubsetOf(unavoidable(later, later.plan()));
            assertThat(dayOf(later, earlier.route()).stream().filter(stop -> stop.kind() == Stop.Kind.ORDER))
                    .as(story)
                    .isEqualTo(morning.past(earlier).stream()
                            .filter(stop -> stop.kind() == Stop.Kind.ORDER
                                    && !stop.arrival().isAfter(morning.now()))
                            .toList());
        });
    }

    /** Each plan is spoilt by having its vehicles come home a month late. */
    @Test
    void aLimitThatIsBrokenAfterNowIsNotExcusedOnAVehicleThatIsOnTime() {
        assertThat(Morning.all(20)).isNotEmpty().allSatisfy(morning -> {
            Trial later = morning.replan(Map.of(), Set.of());
            List<Itinerary> days = later.plan().itineraries().stream()
                    .map(day -> morning.past(day).size() < day.stops().size() ? endingLate(day) : day)
                    .toList();
            Plan spoilt = new Plan(true, days, later.plan().unassigned(), List.of());

            assertThat(later.sample().faultsOf(spoilt).stream().anyMatch(fault -> fault.constraint() != null))
                    .isEqualTo(!days.equals(later.plan().itineraries()));
            assertThat(later.sample().faultsOf(spoilt)).noneMatch(unavoidable(later, spoilt)::contains);
        });
    }

    private static Itinerary endingLate(Itinerary day) {
        List<Stop> stops = new ArrayList<>(day.stops());
        Stop end = stops.remove(stops.size() - 1);
        Duration month = Duration.ofDays(30);
        stops.add(new Stop(
                end.kind(),
                end.index(),
                end.point(),
                end.travelTime(),
                end.meters(),
                end.arrival(),
                end.waiting().plus(month),
                end.departure().plus(month),
                end.lateness()));
        return new Itinerary(day.route(), stops);
    }

    private static List<Fault> unavoidable(Trial trial, Plan plan) {
        return Solver.of(trial.sample().problem(), trial.sample().travel()).unavoidableFaults(plan);
    }

    private static List<Stop> dayOf(Trial trial, int route) {
        return trial.plan().itineraries().stream()
                .filter(itinerary -> itinerary.route() == route)
                .flatMap(itinerary -> itinerary.stops().stream())
                .toList();
    }

    private static Set<Integer> deliveriesOfTrip(Sample day, List<Stop> stops, int fromRow) {
        return stops.stream()
                .skip(fromRow)
                .takeWhile(stop -> stop.kind() != Stop.Kind.DEPOT)
                .filter(stop -> stop.kind() == Stop.Kind.ORDER
                        && day.shipmentOf(stop.index()).size() == 1)
                .map(Stop::index)
                .filter(order -> !day.problem().orders().get(order).delivery().allZero())
                .collect(Collectors.toSet());
    }
}
