package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.AddressIndex;
import dev.milkrun.addresses.index.Landmark;
import dev.milkrun.addresses.index.NameKind;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.NameAligner;
import dev.milkrun.addresses.text.NameAligner.Alignment;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the places that one address may mean. It looks in steps, each slower than the last, and stops when it has something
 * sure: streets whose distinctive words are all there, streets with words like them, landmarks, and streets that are
 * badly misspelt.
 */
final class CandidateSearch {
    /** No misspelt name can beat or tie with one that costs less. */
    private static final double NEARLY_EXACT = 0.2;

    /** A name that costs this much more than the best place so far is not even worth suggesting. */
    private static final double OUTCLASSED = 1.0;

    /** A landmark on the typed street beats the street. With no street typed, a street of its name beats it. */
    private static final double LANDMARK_MARGIN = CandidateChoice.DECISIVE;

    private static final double LANDMARK_FROM_STREET_METERS = 60;

    private record Named(String name, Parse parse) {}

    private final AddressIndex index;
    private final TypedAddress typed;
    private final Surroundings surroundings;
    private final Map<String, List<Word>> wordsOfNames;
    private final Set<String> tried = new HashSet<>();
    private final List<AddressCandidate> found = new ArrayList<>();

    CandidateSearch(
            AddressIndex index, TypedAddress typed, Surroundings surroundings, Map<String, List<Word>> wordsOfNames) {
        this.index = index;
        this.typed = typed;
        this.surroundings = surroundings;
        this.wordsOfNames = wordsOfNames;
    }

    /** The likeliest first. */
    List<AddressCandidate> run() throws IOException {
        tryStreets(namesByKey(NameKind.STREET));
        if (best().filter(CandidateSearch::isBeyondRespelling).isEmpty()) {
            tryStreets(index.namesLike(NameKind.STREET, typed.wordsOutsideAreas(), 1));
        }
        if (best().filter(CandidateSearch::isBeyondLandmarks).isEmpty()) {
            List<AddressCandidate> streets = List.copyOf(found);
            tryCorners(streets);
            Set<String> names = namesByKey(NameKind.LANDMARK);
            names.addAll(index.namesLike(NameKind.LANDMARK, typed.wordsOutsideAreas(), 1));
            for (String name : names) {
                tryLandmarks(name, streets);
            }
        }
        if (found.isEmpty()) {
            tryStreets(index.namesLike(NameKind.STREET, typed.wordsOutsideAreas(), 2));
        }
        found.sort(Comparator.comparingDouble(AddressCandidate::cost));
        return found;
    }

    private Optional<AddressCandidate> best() {
        return found.stream().min(Comparator.comparingDouble(AddressCandidate::cost));
    }

    private static boolean isBeyondRespelling(AddressCandidate best) {
        return best.nameCost() < NEARLY_EXACT
                && !best.parse().leavesAStreet()
                && best.areas().doubt().isEmpty();
    }

    private static boolean isBeyondLandmarks(AddressCandidate best) {
        boolean numbered = best.placement().level() != MatchLevel.STREET;
        boolean typedAsStreet =
                best.nameCost() < NEARLY_EXACT || best.parse().number().isPresent();
        return best.nameCost() <= NameAligner.SURE
                && (numbered
                        || (typedAsStreet && best.parse().leftovers().stream().noneMatch(word -> word.is(Role.NAME))));
    }

    private Set<String> namesByKey(NameKind kind) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (String key : typed.nameKeys()) {
            names.addAll(index.namesWithKey(kind, key));
        }
        return names;
    }

    private List<Alignment> alignments(String name) {
        return NameAligner.align(typed.words(), wordsOfNames.computeIfAbsent(name, Tokenizer::words));
    }

    private void tryStreets(Iterable<String> names) throws IOException {
        List<Named> parsed = new ArrayList<>();
        for (String name : names) {
            if (tried.add(name)) {
                alignments(name).stream()
                        .map(alignment -> new Parse(typed, alignment))
                        .filter(parse -> parse.nameCost() <= NameAligner.POSSIBLE)
                        .min(Comparator.comparingDouble(Parse::cost))
                        .ifPresent(parse -> parsed.add(new Named(name, parse)));
            }
        }
        parsed.sort(Comparator.comparingDouble(named -> named.parse().cost()));
        for (Named named : parsed) {
            Parse parse = named.parse();
            if (best().filter(best -> best.cost() + OUTCLASSED < parse.cost()).isPresent()) {
                break;
            }
            for (StreetEntry street : index.streets(named.name(), focus(parse))) {
                for (Placement placement : placements(parse, street)) {
                    found.add(AddressCandidate.onStreet(
                            parse, street, named.name(), placement, surroundings.acceptedTowns()));
                }
            }
        }
    }

    private static List<Placement> placements(Parse parse, StreetEntry street) {
        return parse.number()
                .map(number -> new NumberPlacer(street).place(number.readings()))
                .orElseGet(() -> List.of(Placement.onStreet(
                        street.middle(), "has no house number, so the stop is at the middle of the street")));
    }

    /** Where to look first, for a name that a great many places have: in the smallest area that was typed. */
    private @Nullable GeoPoint focus(Parse parse) {
        return parse.areas().stream()
                .map(mention -> mention.area().discs())
                .filter(discs -> !discs.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .map(discs -> discs.get(discs.size() / 2).centre())
                .or(() -> surroundings.centres().stream().findFirst())
                .orElse(null);
    }

    private void tryCorners(List<AddressCandidate> streets) {
        List<AddressCandidate> unnumbered = streets.stream()
                .filter(each ->
                        each.parse().number().isEmpty() && each.parse().name().cost() <= NameAligner.SURE)
                .toList();
        for (AddressCandidate first : unnumbered) {
            for (AddressCandidate second : unnumbered) {
                StreetEntry one = first.street();
                StreetEntry other = second.street();
                if (one != null
                        && other != null
                        && first.parse().name().to() <= second.parse().name().from()) {
                    one.roadway()
                            .junctionWith(other.roadway())
                            .ifPresent(corner -> found.add(second.atCorner(first, one.name(), corner)));
                }
            }
        }
    }

    private void tryLandmarks(String name, List<AddressCandidate> streets) throws IOException {
        for (Alignment alignment : alignments(name)) {
            Parse alone = new Parse(typed, alignment);
            if (alignment.cost() > NameAligner.SURE || alone.nameIsArea()) {
                continue;
            }
            List<AddressCandidate> typedBeside = streets.stream()
                    .filter(street -> street.parse().name().cost() <= NameAligner.SURE
                            && !street.parse().nameIsArea()
                            && !street.parse().name().overlaps(alignment.from(), alignment.to()))
                    .toList();
            // With a street or a number that the map lacks, this may be another branch of the shop.
            boolean byNameAlone = typedBeside.isEmpty() && alone.number().isEmpty() && !alone.leavesAStreet();
            for (Landmark landmark : index.landmarks(name, focus(alone))) {
                if (byNameAlone) {
                    add(alone, landmark, LANDMARK_MARGIN);
                }
                typedBeside.stream()
                        .filter(street -> isOn(street.street(), landmark)
                                && street.parse().number().stream()
                                        .noneMatch(number -> alignment.overlaps(number.from(), number.to())))
                        .findFirst()
                        .ifPresent(street -> add(
                                new Parse(alignment, street.parse()),
                                landmark.on(Objects.requireNonNull(street.street())),
                                -LANDMARK_MARGIN));
            }
        }
    }

    private void add(Parse parse, Landmark landmark, double surcharge) {
        if (parse.nameCost() + surcharge <= NameAligner.POSSIBLE) {
            found.add(AddressCandidate.atLandmark(parse, landmark, surcharge, surroundings.acceptedTowns()));
        }
    }

    private static boolean isOn(@Nullable StreetEntry street, Landmark landmark) {
        return street != null
                && (street.name().equals(landmark.street())
                        || street.roadway().metersTo(landmark.point()) <= LANDMARK_FROM_STREET_METERS);
    }
}
