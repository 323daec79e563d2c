package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.House;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a house number on a street: the house itself, or a place between its neighbours. */
record NumberPlacer(StreetEntry street) {
    /** Between neighbours on its own side that are this close, a house cannot be far from where it is put. */
    private static final double WIDEST_GAP_METERS = 450;

    /** The two sides of a street drift apart in number, so neighbours from the other side must be closer. */
    private static final double WIDEST_GAP_ACROSS_METERS = 120;

    /** Houses this close in number are expected within {@link #NEIGHBOURLY_METERS} of each other. */
    private static final int NEIGHBOURLY_NUMBERS = 20;

    private static final double NEIGHBOURLY_METERS = 250;
    private static final double NEXT_DOOR_METERS = 80;
    private static final int WITNESSES = 4;

    /** A street with a known house for each stretch this long is taken to be fully numbered. */
    private static final double WELL_NUMBERED_METERS = 150;

    private record Neighbours(House lower, House higher) {
        double meters() {
            return lower.point().metersTo(higher.point());
        }
    }

    /** Several if the street has the number more than once, as one that runs through two villages may. */
    List<Placement> place(List<HouseNumber> readings) {
        for (HouseNumber reading : readings) {
            List<House> houses = houses(house -> house.number().equals(reading));
            if (!houses.isEmpty()) {
                return at(houses);
            }
        }
        // The last resort of a range or a "3/12" is its second reading, the plain number.
        HouseNumber number = readings.get(Math.min(1, readings.size() - 1));
        List<House> sameNumber = houses(house -> house.number().value() == number.value());
        if (sameNumber.isEmpty()) {
            return List.of(estimate(number));
        }
        // 12b is by 12a or 12, whichever comes first.
        HouseNumber first = sameNumber.get(0).number();
        return at(houses(house -> house.number().equals(first)));
    }

    private List<Placement> at(List<House> houses) {
        List<House> credible = houses.stream().filter(house -> !isStray(house)).toList();
        if (credible.isEmpty()) {
            House stray = houses.get(0);
            String doubt = "stands far from its neighbours in number on the map";
            return List.of(new Placement(
                    MatchLevel.STREET, stray.point(), stray.number().toString(), stray, doubt, false));
        }
        return bestAttested(credible).stream()
                .map(house -> new Placement(
                        house.interpolated() ? MatchLevel.INTERPOLATED : MatchLevel.HOUSE,
                        house.point(),
                        house.number().toString(),
                        house,
                        "",
                        false))
                .toList();
    }

    /** A shop is sometimes mapped a block from its building. Of those with one number, keeps those among their neighbours. */
    private List<House> bestAttested(List<House> houses) {
        if (houses.size() == 1) {
            return houses;
        }
        double least =
                houses.stream().mapToDouble(this::metersToNeighbours).min().orElseThrow();
        return houses.stream()
                .filter(house -> metersToNeighbours(house) <= Math.max(NEXT_DOOR_METERS, 2 * least))
                .sorted(Comparator.comparingDouble(this::metersToNeighbours))
                .toList();
    }

    /** To the second nearest of the houses close to it in number, since the nearest may be misplaced too. */
    private double metersToNeighbours(House house) {
        return neighboursInNumber(house).stream()
                .mapToDouble(other -> other.point().metersTo(house.point()))
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(0);
    }

    private List<House> neighboursInNumber(House house) {
        int value = house.number().value();
        return houses(other ->
                other.number().value() != value && Math.abs(other.number().value() - value) <= NEIGHBOURLY_NUMBERS);
    }

    private Placement estimate(HouseNumber number) {
        int value = number.value();
        if (street.houses().isEmpty()) {
            return Placement.onStreet(
                    street.middle(), "is on a street whose numbers the map lacks, so the stop is at its middle");
        }
        Optional<Neighbours> sameSide =
                neighbours(value, house -> (house.number().value() - value) % 2 == 0);
        Optional<Neighbours> anySide = neighbours(value, house -> true);
        // Numbers round a square or on an estate follow no line.
        double widest = street.roadway().lines().isEmpty() ? WIDEST_GAP_ACROSS_METERS : WIDEST_GAP_METERS;
        Optional<Neighbours> close = sameSide.filter(pair -> pair.meters() <= widest && isInOrder(pair))
                .or(() -> anySide.filter(pair -> pair.meters() <= WIDEST_GAP_ACROSS_METERS));
        if (close.isPresent()) {
            return between(close.get(), number, MatchLevel.INTERPOLATED, "");
        }
        if (anySide.isPresent()) {
            String doubt = "has a number that the map lacks, so the stop is a guess between numbers %s and %s"
                    .formatted(
                            anySide.get().lower().number(),
                            anySide.get().higher().number());
            return between(anySide.get(), number, MatchLevel.STREET, doubt);
        }
        House nearest = street.houses().stream()
                .min(Comparator.comparingInt(house -> Math.abs(house.number().value() - value)))
                .orElseThrow();
        boolean wellNumbered = street.houses().size() > 1
                && street.houses().size() * WELL_NUMBERED_METERS
                        >= street.roadway().length();
        String doubt = "has a number that the map lacks, so the stop is at number %s, the nearest that it has"
                .formatted(nearest.number());
        return new Placement(MatchLevel.STREET, nearest.point(), "", nearest, doubt, wellNumbered);
    }

    private Placement between(Neighbours pair, HouseNumber number, MatchLevel level, String doubt) {
        int low = pair.lower().number().value();
        double share = (double) (number.value() - low) / (pair.higher().number().value() - low);
        GeoPoint point =
                street.roadway().between(pair.lower().point(), pair.higher().point(), share);
        return new Placement(level, point, number.toString(), share < 0.5 ? pair.lower() : pair.higher(), doubt, false);
    }

    /** The next lower and the next higher number. Where one of them stands twice, the pair that is closest together. */
    private Optional<Neighbours> neighbours(int value, Predicate<House> eligible) {
        List<House> lower =
                nearestInNumber(value, eligible.and(house -> house.number().value() < value));
        List<House> higher =
                nearestInNumber(value, eligible.and(house -> house.number().value() > value));
        return lower.stream()
                .flatMap(low -> higher.stream().map(high -> new Neighbours(low, high)))
                .min(Comparator.comparingDouble(Neighbours::meters));
    }

    private List<House> nearestInNumber(int value, Predicate<House> eligible) {
        return street.houses().stream()
                .filter(eligible)
                .sorted(Comparator.comparingInt(house -> Math.abs(house.number().value() - value)))
                .filter(house -> !isStray(house))
                .findFirst()
                .map(first -> bestAttested(
                        houses(house -> house.number().value() == first.number().value())))
                .orElse(List.of());
    }

    /**
     * Whether the numbers around a pair run along the street. On a campus they are scattered, and then a number between
     * two others may be anywhere.
     */
    private boolean isInOrder(Neighbours pair) {
        int low = pair.lower().number().value();
        int high = pair.higher().number().value();
        GeoPoint middle =
                street.roadway().between(pair.lower().point(), pair.higher().point(), 0.5);
        return houses(house -> low < house.number().value() && house.number().value() < high).stream()
                .allMatch(across -> across.point().metersTo(middle) <= pair.meters() / 2 + NEIGHBOURLY_METERS);
    }

    /** Whether a house is far from all its neighbours in number while they are together. Then the map is likely wrong. */
    private boolean isStray(House house) {
        List<House> neighbours = neighboursInNumber(house);
        return neighbours.size() >= WITNESSES
                && neighbours.stream().noneMatch(other -> areNeighbourly(house, other))
                && neighbours.stream()
                                .filter(other -> areNeighbourly(neighbours.get(neighbours.size() / 2), other))
                                .count()
                        >= WITNESSES;
    }

    private static boolean areNeighbourly(House one, House other) {
        return one.point().metersTo(other.point()) <= NEIGHBOURLY_METERS;
    }

    private List<House> houses(Predicate<House> wanted) {
        return street.houses().stream().filter(wanted).toList();
    }
}
