package dev.milkrun.solver.oracle;

import dev.milkrun.model.Congestion;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Importance;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Makes valid problems that mix the rules at random. The same seed and size always give the same problem. A route
 * holds about five orders over three hours, and the figures are drawn so that a rule which is present often binds.
 */
public final class Generator {
    private static final List<GoodsConflict> CONFLICTS =
            List.of(new GoodsConflict("food", "waste"), new GoodsConflict("waste", "linen"));

    private final Dice dice;
    private final int orderCount;
    private final int depotCount;
    private final Town town;

    private Generator(Dice dice, int orderCount) {
        this.dice = dice;
        this.orderCount = orderCount;
        this.depotCount = dice.has(Feature.SEVERAL_DEPOTS) ? dice.between(2, 3) : 1;
        this.town = new Town(dice, depotCount + orderCount);
    }

    /** A problem with a random few, or many, of the {@linkplain Feature#scored() scored} features. */
    public static Sample mixed(long seed, int orders) {
        return mixed(seed, orders, Feature.scored());
    }

    public static Sample mixed(long seed, int orders, Set<Feature> allowed) {
        Dice dice = new Dice(new SplittableRandom(~seed), allowed);
        int density = dice.oneOf(List.of(12, 25, 25, 45));
        Set<Feature> chosen = EnumSet.noneOf(Feature.class);
        for (Feature feature : Feature.values()) {
            if (dice.percent(density) && dice.has(feature)) {
                chosen.add(feature);
            }
        }
        return with(seed, orders, chosen);
    }

    /** A problem with just these features. */
    public static Sample with(long seed, int orders, Set<Feature> features) {
        Generator generator = new Generator(new Dice(new SplittableRandom(seed), features), orders);
        Problem problem = generator.problem();
        return new Sample(seed, features, problem, generator.town.travel(problem));
    }

    private Problem problem() {
        List<Depot> depots =
                IntStream.range(0, depotCount).mapToObj(this::depot).toList();
        int routeCount = orderCount <= 6 ? dice.between(1, 3) : orderCount / 6 + dice.between(1, 2);
        FleetMaker fleet = new FleetMaker(dice, town, depotCount, orderCount);
        List<Route> routes =
                IntStream.range(0, routeCount).mapToObj(fleet::route).toList();
        OrderMaker book = new OrderMaker(dice, town, depotCount, routes, orderCount);
        return new Problem(
                depots,
                book.orders(),
                routes,
                book.pairs(),
                List.of(),
                penalties(),
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS),
                dice.has(Feature.GOODS) ? CONFLICTS : List.of(),
                congestion(),
                Map.of(),
                Replanning.NONE);
    }

    /** A few rushes and lulls, some of which meet. */
    private Congestion congestion() {
        if (!dice.has(Feature.TRAFFIC)) {
            return Congestion.NONE;
        }
        int profiles = dice.percent(30) ? 2 : 1;
        List<Congestion.Period> periods = new ArrayList<>();
        for (int profile = 0; profile < profiles; profile++) {
            for (int from = dice.between(-4, 8), count = dice.between(1, 3); count > 0; count--) {
                int until = from + dice.between(2, 12);
                periods.add(new Congestion.Period(
                        profile, Grid.moment(from), Grid.moment(until), dice.oneOf(List.of(0.5, 1.5, 2.0, 2.0, 3.0))));
                from = until + (dice.percent(50) ? 0 : dice.between(1, 8));
            }
        }
        byte[][] legs = new byte[depotCount + orderCount][depotCount + orderCount];
        for (byte[] row : legs) {
            for (int to = 0; to < row.length; to++) {
                row[to] = (byte) dice.between(0, profiles - 1);
            }
        }
        return new Congestion(periods, profiles == 1 ? null : new Congestion.LegProfiles(legs));
    }

    private Depot depot(int index) {
        List<TimeWindow> hours = new ArrayList<>();
        if (dice.uses(Feature.DEPOT_HOURS, 70)) {
            int opens = dice.percent(85) ? -12 : dice.between(1, 4);
            int closes = dice.between(14, 44);
            hours.add(TimeWindow.hard(Grid.moment(opens), Grid.moment(closes)));
            if (dice.has(Feature.SEVERAL_DAYS)) {
                hours.add(TimeWindow.hard(Grid.moment(Grid.DAY + opens), Grid.moment(Grid.DAY + closes)));
            } else if (dice.percent(50)) {
                hours.add(TimeWindow.hard(Grid.moment(closes + dice.between(2, 10)), Grid.moment(closes + 40)));
            }
        }
        return new Depot("D" + index, "", town.site(index), hours);
    }

    private Penalties penalties() {
        List<Importance> levels = List.of(Importance.values());
        return new Penalties(
                dice.oneOf(levels).lateness(),
                dice.oneOf(levels).excessTransit(),
                Penalties.DEFAULT.softZone(),
                dice.has(Feature.COMPACTNESS) ? Penalties.DEFAULT.compactness() : 0,
                dice.has(Feature.BALANCE) ? dice.oneOf(levels).balance() : 0);
    }
}
