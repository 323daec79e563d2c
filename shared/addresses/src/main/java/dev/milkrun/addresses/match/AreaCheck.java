package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.Area;
import dev.milkrun.addresses.text.Keys;
import dev.milkrun.model.GeoPoint;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds the town and the postcode that were typed against a place that was found. */
final class AreaCheck {
    /** A street in the town beats its namesake next to the town. */
    private static final double NEXT_TO = CandidateChoice.DECISIVE;

    private static final double SOME_WAY_OFF = 1.0;
    private static final double ELSEWHERE = 2.0;
    private static final double SOME_WAY_METERS = 500;
    private static final double FAR_METERS = 5_000;
    private static final double NEARNESS_SCALE_METERS = 3_000;

    /** Postcodes that begin alike for this long are of one town, or nearly. */
    private static final int SAME_DISTRICT_LENGTH = 3;

    /**
     * What the map says of a place.
     *
     * @param town its own, or empty
     * @param areas all that it or its street is in
     */
    record Situation(GeoPoint point, String town, List<String> areas, List<String> postcodes) {}

    private final Situation place;
    private final Set<String> acceptedTowns;
    private double cost;
    private boolean confirmed;
    private String contradiction = "";
    private String misgiving = "";
    private Optional<String> unknownTown = Optional.empty();

    /** Accepted towns are words that the map does not know, but that the rest of the sheet shows to be here. */
    AreaCheck(Parse parse, Situation place, Set<String> acceptedTowns) {
        this.place = place;
        this.acceptedTowns = acceptedTowns;
        for (AreaMention mention : parse.areas()) {
            if (mention.postcode()) {
                checkPostcode(mention.area());
            } else {
                checkTown(mention.area(), parse.firstWordOf(mention));
            }
        }
        // Where the map names no towns, an unknown one says nothing.
        if (parse.areas().isEmpty() && !place.areas().isEmpty()) {
            parse.unknownTown().ifPresent(word -> doubtTown(word, "names a town that the map does not have"));
        }
        if (parse.unknownPostcode().filter(this::isOfOtherDistrict).isPresent()) {
            boolean both = unknownTown.isPresent();
            contradiction = both ? "names a town and a postcode that the map does not have" : contradiction;
            misgiving = "has another postcode than the map gives";
        }
    }

    private void doubtTown(String word, String complaint) {
        if (!acceptedTowns.contains(word)) {
            unknownTown = Optional.of(word);
            misgiving = complaint;
        }
    }

    double cost() {
        return cost;
    }

    /** Whether the place is somewhere else than the address says, with nothing to speak for it. */
    boolean rulesOut() {
        return !contradiction.isEmpty() && !confirmed;
    }

    /** Worded to go on from the address; empty if there is none. */
    String doubt() {
        return !contradiction.isEmpty() ? contradiction : confirmed ? "" : misgiving;
    }

    Optional<String> unknownTown() {
        return unknownTown;
    }

    private void checkTown(Area town, String typed) {
        boolean otherTown = !place.town().isEmpty()
                && !town.names().contains(place.town())
                && !town.kin().contains(place.town());
        if (town.names().contains(place.town()) || !Collections.disjoint(town.names(), place.areas())) {
            cost += otherTown ? NEXT_TO : 0;
            confirmed = true;
            return;
        }
        double outside = town.metersOutside(place.point());
        String complaint = "is not in " + town.names().get(0) + " on the map";
        if (Double.isInfinite(outside)) {
            // The map only names it. It may be the county, or the next town.
            cost += NEXT_TO;
            if (otherTown) {
                doubtTown(typed, complaint);
            }
        } else if (outside > (otherTown ? SOME_WAY_METERS : FAR_METERS)) {
            cost += ELSEWHERE;
            contradiction = complaint;
        } else {
            cost += costOfLying(outside);
            confirmed |= outside <= 0 && !otherTown;
            misgiving = otherTown ? complaint : misgiving;
        }
    }

    private void checkPostcode(Area postcode) {
        if (!Collections.disjoint(postcode.names(), place.postcodes())) {
            confirmed = true;
            return;
        }
        double outside = postcode.metersOutside(place.point());
        String complaint =
                "is not in the postcode " + Keys.districtOf(postcode.names().get(0)) + " on the map";
        if (Double.isFinite(outside) && outside > FAR_METERS) {
            cost += ELSEWHERE;
            contradiction = complaint;
        } else {
            cost += costOfLying(Math.min(outside, FAR_METERS));
            misgiving = outside > 0 && !place.postcodes().isEmpty() ? complaint : misgiving;
        }
    }

    /** Of two streets that may both be in an area, the one nearer to what is known of it is the likelier. */
    private static double costOfLying(double metersOutside) {
        return metersOutside > 0
                ? SOME_WAY_OFF + metersOutside / FAR_METERS
                : Math.max(NEXT_TO, 2 * NEXT_TO + metersOutside / NEARNESS_SCALE_METERS);
    }

    private boolean isOfOtherDistrict(String code) {
        String key = Keys.ofPostcode(code);
        return !place.postcodes().isEmpty()
                && place.postcodes().stream()
                        .noneMatch(own -> key.regionMatches(0, Keys.ofPostcode(own), 0, SAME_DISTRICT_LENGTH));
    }
}
