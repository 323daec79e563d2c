package dev.milkrun.graphbuild.times;

import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.network.RegionHours;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits drive times to trips whose paths are known. Each trip's time is modelled as its stock time, cause by cause, times
 * factors for the hour and for the areas that it passes through. The coarse factors come first, and take what the trips
 * have in common; the fine ones move only where there are trips enough to move them.
 */
final class TripFit {
    private static final double DISTRICT_METERS = 2_000;
    private static final double NEIGHBOURHOOD_METERS = 500;

    /** The fixed time is the mean of a weekday's hours from the first of these up to the second. */
    private static final int WORK_BEGINS = 8;

    private static final int WORK_ENDS = 18;

    /** Expressways and the streets beside them jam apart, so each has areas of its own. */
    private record AreaKey(long cell, boolean expressway) {}

    private final MapCauses causes;
    private final CellGrid districtGrid;
    private final CellGrid neighbourhoodGrid;
    private final Regression.FactorSum<Cause.Family> families;
    private final Regression.FactorSum<Cause> byCause;
    private final Regression.FactorSum<Integer> partsOfDay;
    private final Regression.FactorSum<Integer> hours;
    private final Regression.FactorSum<AreaKey> districts;
    private final Regression.FactorSum<AreaKey> neighbourhoods;
    private double townShare;

    private TripFit(MapCauses causes, List<RoutedTrip> trips) {
        this.causes = causes;
        districtGrid = new CellGrid(DISTRICT_METERS, causes.latitude);
        neighbourhoodGrid = new CellGrid(NEIGHBOURHOOD_METERS, causes.latitude);
        Regression regression =
                new Regression(trips.stream().mapToDouble(RoutedTrip::seconds).toArray());
        families = regression.block(0.3);
        byCause = regression.block(0.25);
        partsOfDay = regression.block(0.12);
        hours = regression.block(0.05);
        districts = regression.block(0.12);
        neighbourhoods = regression.block(0.22);
        for (int number = 0; number < trips.size(); number++) {
            townShare += add(number, trips.get(number)) / trips.size();
        }
        regression.fit();
    }

    static RoadTimes fit(MapCauses causes, List<RoutedTrip> trips) {
        return new TripFit(causes, trips).times();
    }

    /** The sum of the block of causes is the trip's time. Those of the others are shares. Returns its share in town. */
    private double add(int number, RoutedTrip trip) {
        List<LinkSegment> path = trip.path();
        double[] bySegment = new double[path.size()];
        double[] ofCause = new double[Cause.COUNT];
        for (int i = 0; i < path.size(); i++) {
            int segment = i;
            int link = path.get(i).link();
            double kilometres = path.get(i).ticks() * Streets.METERS_PER_TICK / 1_000;
            MapCauses.Tally tally = (cause, amount) -> {
                bySegment[segment] += amount * cause.stock;
                ofCause[cause.index()] += amount * cause.stock;
            };
            causes.ofKilometre(
                    link, causes.map.kind(link).carKmh(), (cause, amount) -> tally.add(cause, amount * kilometres));
            if (i + 1 < path.size()) {
                causes.ofTurn(link, path.get(i + 1).link(), tally);
            }
        }
        double total = Arrays.stream(ofCause).sum();
        for (Cause cause : Cause.values()) {
            byCause.add(number, cause, ofCause[cause.index()]);
            families.add(number, cause.family(), ofCause[cause.index()] / total);
        }
        double town = 0;
        for (int i = 0; i < path.size(); i++) {
            int street = Streets.streetOf(path.get(i).link());
            districts.add(number, areaOf(street, districtGrid), bySegment[i] / total);
            neighbourhoods.add(number, areaOf(street, neighbourhoodGrid), bySegment[i] / total);
            town += causes.isTown(path.get(i).link()) ? bySegment[i] / total : 0;
        }
        int hour = trip.hourOfWeek();
        hours.add(number, hour, RoutedTrip.factorAt(RoadTimes.STOCK_HOURS.pace(), hour));
        for (int step = -1; step <= 1; step++) {
            partsOfDay.add(number, neighbour(hour, step), 1.0 / 3);
        }
        return town;
    }

    /** Within the weekday's hours, 0 to 23, or within the weekend's, 24 to 47. */
    private static int neighbour(int hour, int step) {
        return hour - hour % WeeklyPace.HOURS + Math.floorMod(hour + step, WeeklyPace.HOURS);
    }

    private AreaKey areaOf(int street, CellGrid grid) {
        return new AreaKey(grid.cellOf(causes.middleOf(street)), causes.isExpressway(Streets.forward(street)));
    }

    private double factorAt(int hour) {
        double part = IntStream.rangeClosed(-1, 1)
                .mapToDouble(step -> partsOfDay.factor(neighbour(hour, step)) / 3)
                .sum();
        return RoutedTrip.factorAt(RoadTimes.STOCK_HOURS.pace(), hour) * hours.factor(hour) * part;
    }

    private RoadTimes times() {
        double workingDay = IntStream.range(WORK_BEGINS, WORK_ENDS)
                .mapToDouble(this::factorAt)
                .average()
                .orElseThrow();
        List<Double> factors = new ArrayList<>();
        for (int hour = 0; hour < 2 * WeeklyPace.HOURS; hour++) {
            factors.add(factorAt(hour) / workingDay);
        }
        WeeklyPace pace =
                new WeeklyPace(factors.subList(0, WeeklyPace.HOURS), factors.subList(WeeklyPace.HOURS, factors.size()));
        double[] figures = new double[Cause.COUNT];
        for (Cause cause : Cause.values()) {
            figures[cause.index()] = cause.stock * byCause.factor(cause) * families.factor(cause.family()) * workingDay;
        }
        float[] areas = new float[causes.map.roads().size()];
        for (int street = 0; street < areas.length; street++) {
            areas[street] = (float) (districts.factor(areaOf(street, districtGrid))
                    * neighbourhoods.factor(areaOf(street, neighbourhoodGrid)));
        }
        // A job like the fleet's own must get the hours in full, though its share in town is only estimated.
        double share = Math.min(townShare, RoadTimes.STOCK_HOURS.townShare());
        return new RoadTimes(causes, figures, street -> areas[street], new RegionHours(pace, share));
    }
}
