package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.House;
import dev.milkrun.addresses.index.Landmark;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.NameAligner;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place that an address may mean.
 *
 * @param nameCost how unlike its name is to what was typed
 * @param cost ranks it: the name's cost, and that of the words left over and of the town
 * @param street null for a landmark
 * @param label its address as the map has it
 * @param neighbour tells it from its namesakes where the map has no town; may be empty
 */
record AddressCandidate(
        Parse parse,
        double nameCost,
        double cost,
        Placement placement,
        AreaCheck areas,
        @Nullable StreetEntry street,
        String label,
        String neighbour,
        Supplier<@Nullable GeoPoint> accessPoint) {
    static AddressCandidate onStreet(
            Parse parse, StreetEntry street, String name, Placement placement, Set<String> acceptedTowns) {
        House house = placement.house();
        String town = house == null || house.town().isEmpty() ? street.town() : house.town();
        List<String> postcodes = house == null || house.postcode().isEmpty() || placement.level() != MatchLevel.HOUSE
                ? street.postcodes()
                : List.of(house.postcode());
        AreaCheck areas = new AreaCheck(
                parse, new AreaCheck.Situation(placement.point(), town, street.towns(), postcodes), acceptedTowns);
        // The number goes where the writer put it, which is where their country does.
        String line = parse.hasNumberFirst()
                ? joined(" ", placement.number(), street.name())
                : joined(" ", street.name(), placement.number());
        // A street gives way to one that has the name as its own, and a few stray houses to a street that is drawn.
        boolean secondary = !name.equals(street.name())
                || (street.roadway().lines().isEmpty()
                        && !street.houses().isEmpty()
                        && placement.level() == MatchLevel.STREET);
        return new AddressCandidate(
                parse,
                parse.nameCost(),
                parse.cost() + areas.cost() + (secondary ? CandidateChoice.DECISIVE : 0),
                placement,
                areas,
                street,
                joined(", ", line, joined(" ", postcodes.size() == 1 ? postcodes.get(0) : "", town)),
                town.isEmpty() ? street.neighbour() : "",
                () -> street.roadway().accessPoint(placement.point()));
    }

    /** The surcharge, which may be negative, counts for the name as for the rank. */
    static AddressCandidate atLandmark(Parse parse, Landmark landmark, double surcharge, Set<String> acceptedTowns) {
        String town = landmark.towns().isEmpty() ? "" : landmark.towns().get(0);
        List<String> postcodes = landmark.postcode().isEmpty() ? List.of() : List.of(landmark.postcode());
        AreaCheck areas = new AreaCheck(
                parse, new AreaCheck.Situation(landmark.point(), town, landmark.towns(), postcodes), acceptedTowns);
        return new AddressCandidate(
                parse,
                parse.nameCost() + surcharge,
                parse.cost() + surcharge + areas.cost(),
                new Placement(MatchLevel.HOUSE, landmark.point(), "", null, "", false),
                areas,
                null,
                joined(", ", landmark.names().get(0), landmark.street(), joined(" ", landmark.postcode(), town)),
                "",
                landmark::accessPoint);
    }

    /** The corner of this street and another, which the address names too. */
    AddressCandidate atCorner(AddressCandidate other, String otherName, GeoPoint corner) {
        double bothNames = Math.max(parse.name().cost(), other.parse.name().cost());
        return new AddressCandidate(
                parse,
                bothNames,
                bothNames + areas.cost(),
                Placement.onStreet(corner, "names a corner and no house, so the stop is at the corner"),
                areas,
                null,
                otherName + " / " + label,
                "",
                () -> null);
    }

    /**
     * Whether the other is on this street, or on a piece of it beyond a gap. A town gives a name only once, and a square
     * or a railway often cuts a street in two.
     */
    boolean continues(AddressCandidate other, double gapMeters) {
        if (street == null || other.street == null || !street.name().equals(other.street.name())) {
            return false;
        }
        double halves = (street.roadway().length() + other.street.roadway().length()) / 2;
        boolean townsDiffer = !street.town().isEmpty()
                && !other.street.town().isEmpty()
                && !street.towns().contains(other.street.town());
        return !townsDiffer && street.middle().metersTo(other.street.middle()) - halves <= gapMeters;
    }

    /**
     * Whether its name is too unlike to go by. A house number that fits speaks for it. So does a name that is only
     * shortened, since people drop a street's first names.
     */
    boolean isFarFetched() {
        boolean altered = parse.isExtended()
                || (parse.name().cost() > NameAligner.SURE && !parse.name().abridged());
        return nameCost > (altered && placement.level() == MatchLevel.STREET ? NameAligner.SURE : NameAligner.LIKELY);
    }

    GeoPoint point() {
        return placement.point();
    }

    AddressMatch.Suggestion suggestion() {
        return new AddressMatch.Suggestion(neighbour.isEmpty() ? label : label + ", near " + neighbour, point());
    }

    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
