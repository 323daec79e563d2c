package dev.milkrun.solver;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Site;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Seeded days of realistic size in a square town, each of which leans on one kind of rule. */
enum Day {
    LOADS(300) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.delivery(Quantities.of(random.nextInt(1, 10), random.nextInt(1, 10)));
        }
    },
    PICKUPS_AND_DELIVERIES(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.pickup(Quantities.of(random.nextInt(1, 10)));
        }
    },
    HARD_WINDOWS(200) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.windows(List.of(window(random.nextInt(30, 300), 60, Duration.ZERO)));
        }
    },
    SOFT_WINDOWS(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.windows(List.of(window(random.nextInt(30, 240), 30, null)));
        }
    },
    SEVERAL_WINDOWS(100) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            int opens = random.nextInt(30, 150);
            order.windows(List.of(window(opens, 30, Duration.ZERO), window(opens + 120, 30, Duration.ZERO)));
        }
    },
    BREAKS(120) {
        @Override
        void route(int index, Route.Builder route) {
            route.breaks(List.of(
                    new Break(minutes(10), TimeWindow.ALWAYS, minutes(45), null, true, null),
                    new Break(minutes(30), window(120, 45, Duration.ZERO), null, null, false, null)));
        }
    },
    RENEWALS(150) {
        @Override
        void route(int index, Route.Builder route) {
            route.capacity(Quantities.of(50))
                    .costs(new RouteCosts(60, 60, 0, null, 60))
                    .renewals(List.of(new Renewal(0, minutes(10), List.of()), new Renewal(1, minutes(10), List.of())));
        }
    },
    PAIRS(160) {
        @Override
        List<OrderPair> pairs() {
            return inPairs(null);
        }
    },
    RIDE_LIMITS(120) {
        @Override
        List<OrderPair> pairs() {
            return inPairs(minutes(50));
        }
    },
    SPECIALTIES(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.specialties(index % 3 == 0 ? Set.of() : Set.of("skill " + index % 3));
        }

        @Override
        void route(int index, Route.Builder route) {
            route.specialties(index % 3 == 0 ? Set.of("skill 1", "skill 2") : Set.of("skill " + index % 3));
        }
    },
    ZONES(150) {
        @Override
        void route(int index, Route.Builder route) {
            double west = index % 2 * SIDE_METERS * 0.4;
            Envelope strip = new Envelope(degrees(west), degrees(west + SIDE_METERS * 0.6), 0, degrees(SIDE_METERS));
            route.zone(new RouteZone(new GeometryFactory().toGeometry(strip), index % 4 < 2));
        }
    },
    PINS(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            if (index < 16) {
                order.rule(index < 10 ? AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE : AssignmentRule.PRESERVE_ROUTE)
                        .preassignment(new Preassignment(index % 5, index + 1));
            } else if (index < 22) {
                order.rule(index % 2 == 0 ? AssignmentRule.ANCHOR_FIRST : AssignmentRule.ANCHOR_LAST);
            }
        }
    },
    LIMITS(150) {
        @Override
        void route(int index, Route.Builder route) {
            route.limits(new RouteLimits(16, minutes(170), minutes(95), 45_000.0));
        }
    },
    MIXED_FLEET(200) {
        @Override
        void route(int index, Route.Builder route) {
            int size = 1 + index % 3;
            route.start(Terminal.at(index % 2))
                    .end(Terminal.at(index % 2))
                    .capacity(Quantities.of(50 * size))
                    .costs(new RouteCosts(40 * size, 30, 0.5 * size, minutes(150), 60));
        }
    },
    TOO_FEW_VANS(200) {
        @Override
        void route(int index, Route.Builder route) {
            route.included(index < 4).limits(new RouteLimits(99, minutes(180), null, null));
        }
    },
    GOODS_APART(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.goods(List.of("food", "waste", "paper").get(index % 3));
        }
    },
    END_EMPTY(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.delivery(Quantities.NONE).pickup(Quantities.of(random.nextInt(1, 10)));
        }

        @Override
        void route(int index, Route.Builder route) {
            route.endsEmpty(true).renewals(List.of(new Renewal(1, minutes(10), List.of())));
        }
    },
    RELEASE_TIMES(120) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.release(index % 2 == 0 ? Line.at("11:00") : null);
        }

        @Override
        void route(int index, Route.Builder route) {
            route.renewals(List.of(new Renewal(0, minutes(10), List.of())));
        }
    },
    RUSH_HOURS(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.windows(index % 2 == 0 ? List.of(window(random.nextInt(60, 300), 90, Duration.ZERO)) : List.of());
        }
    },
    DEAR_VANS(150) {
        @Override
        void order(int index, Order.Builder order, SplittableRandom random) {
            order.windows(List.of(window(random.nextInt(30, 300), 45, Duration.ZERO)));
        }

        @Override
        void route(int index, Route.Builder route) {
            route.capacity(Quantities.of(200)).costs(new RouteCosts(2_000, 0, 1, null, 0));
        }
    };

    private static final double SIDE_METERS = 20_000;
    /** 30 km/h. */
    private static final int MILLIS_PER_METER = 120;

    private static final Congestion RUSH = new Congestion(
            List.of(
                    new Congestion.Period(0, Line.at("08:00"), Line.at("09:30"), 1.7),
                    new Congestion.Period(0, Line.at("12:00"), Line.at("13:00"), 1.3)),
            null);

    final int orderCount;

    Day(int orderCount) {
        this.orderCount = orderCount;
    }

    /** Changes an order that delivers up to 9 in 5 minutes, at any time. */
    void order(int index, Order.Builder order, SplittableRandom random) {}

    /** Changes a van that carries 100 from the middle of town, for up to 8 hours from between 08:00 and 09:00. */
    void route(int index, Route.Builder route) {}

    List<OrderPair> pairs() {
        return List.of();
    }

    Problem problem() {
        SplittableRandom random = new SplittableRandom(orderCount);
        List<OrderPair> pairs = pairs();
        List<Order> orders = new ArrayList<>();
        for (int index = 0; index < orderCount; index++) {
            Order.Builder order = Order.named("Order " + index)
                    .site(site(random.nextDouble(), random.nextDouble()))
                    .serviceTime(minutes(5))
                    .delivery(Quantities.of(random.nextInt(1, 10)));
            if (!pairs.isEmpty()) {
                order.pickup(Quantities.of(index % 2 == 0 ? 25 : 0)).delivery(Quantities.of(index % 2 == 0 ? 0 : 25));
            }
            order(index, order, random);
            orders.add(order.build());
        }
        return new Problem(
                List.of(
                        new Depot("Middle", "", site(0.5, 0.5), List.of()),
                        new Depot("Edge", "", site(0.1, 0.8), List.of())),
                orders,
                IntStream.range(0, orderCount / 10).mapToObj(this::van).toList(),
                pairs,
                List.of(),
                new Penalties(2, 0.5, 5, 0, 0),
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS),
                this == GOODS_APART ? List.of(new GoodsConflict("food", "waste")) : List.of(),
                this == RUSH_HOURS ? RUSH : Congestion.NONE,
                Map.of(),
                Replanning.NONE);
    }

    /** As the crow flies. */
    static Travel travel(Problem problem) {
        int[][] rows = new int[problem.placeCount()][2 * problem.placeCount()];
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                GeoPoint goal = problem.place(to).site().point();
                int meters = (int) Math.ceil(problem.place(from).site().point().metersTo(goal));
                rows[from][2 * to] = meters * MILLIS_PER_METER;
                rows[from][2 * to + 1] = meters;
            }
        }
        return Travel.given(problem, new TravelMatrix(rows, 1));
    }

    private Route van(int index) {
        Route.Builder van = Line.van("Van " + index)
                .latestStart(Line.at("09:00"))
                .capacity(Quantities.of(100, 100))
                .limits(new RouteLimits(99, minutes(480), null, null));
        route(index, van);
        return van.build();
    }

    List<OrderPair> inPairs(Duration maxTransit) {
        return IntStream.range(0, orderCount / 2)
                .mapToObj(pair -> new OrderPair(2 * pair, 2 * pair + 1, maxTransit))
                .toList();
    }

    static Site site(double east, double north) {
        return Site.at(new GeoPoint(degrees(east * SIDE_METERS), degrees(north * SIDE_METERS)));
    }

    private static double degrees(double meters) {
        return meters / GeoPoint.METERS_PER_DEGREE;
    }

    private static TimeWindow window(int minutesAfterEight, int length, Duration maxLateness) {
        Instant opens = Line.at("08:00").plus(minutes(minutesAfterEight));
        return new TimeWindow(opens, opens.plus(minutes(length)), maxLateness);
    }

    private static Duration minutes(int minutes) {
        return Duration.ofMinutes(minutes);
    }
}
