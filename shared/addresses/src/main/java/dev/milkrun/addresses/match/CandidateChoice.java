package dev.milkrun.addresses.match;

import dev.milkrun.addresses.text.NameAligner;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.AddressMatch.Suggestion;
import dev.milkrun.model.MatchLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses among the candidates for an address, or declines to, and says how sure the choice is. A wrong place that shows
 * no doubt is the worst outcome, so a doubt about the street or the town lowers the level to {@code Street}.
 */
final class CandidateChoice {
    /** Candidates whose costs differ by no more are equally likely. */
    private static final double TIE = 0.3;

    /** Just enough to break a tie. */
    static final double DECISIVE = TIE + 0.05;

    /** Pieces of one name are one street across such a gap. Where just one has the number, the gap may be wider. */
    private static final double GAP_METERS = 400;

    private static final double GAP_TO_NUMBERED_METERS = 1_500;

    /** Two doors of one large building. */
    private static final double SAME_HOUSE_METERS = 250;

    private static final double SAME_PLACE_METERS = 150;

    /** A namesake this far from the depots is not worth a warning. */
    private static final double OUT_OF_THE_QUESTION_METERS = 50_000;

    private static final int MOST_OFFERED = 12;
    private static final int MOST_NAMED = 5;

    /** Among streets with no house found, a place by a number comes before the middle of a street. */
    private static final Comparator<AddressCandidate> SUREST_FIRST = Comparator.<AddressCandidate, MatchLevel>comparing(
                    each -> each.placement().level())
            .thenComparing(each -> each.placement().number().isEmpty())
            .thenComparing(each -> each.placement().house() == null);

    private final List<AddressCandidate> all;
    private final Surroundings surroundings;

    /** There is at least one candidate, and the likeliest is first. */
    CandidateChoice(List<AddressCandidate> all, Surroundings surroundings) {
        this.all = all;
        this.surroundings = surroundings;
    }

    AddressOutcome choose() {
        AddressCandidate best = all.get(0);
        if (best.areas().rulesOut()) {
            return declined(
                    best.areas().doubt() + ". Did you mean " + named(offered(List.of()), " or ") + "?", List.of());
        }
        if (best.isFarFetched()) {
            return declined("was not found. Did you mean " + named(offered(List.of()), " or ") + "?", List.of());
        }
        List<AddressCandidate> tied = tied();
        if (tied.size() == 1) {
            return taken(tied.get(0), "", true);
        }
        List<AddressCandidate> near = tied.stream()
                .filter(each -> !surroundings.rulesOut(each.point(), tied.get(0).point()))
                .toList();
        // A depot says more than a number, which one village has on the map and the next has not. Other stops say less.
        List<AddressCandidate> numbered = withBestLevel(surroundings.hasDepots() ? near : tied);
        if (near.size() == 1 && numbered.contains(near.get(0))) {
            boolean remote = surroundings.metersTo(tied.get(1).point()) > OUT_OF_THE_QUESTION_METERS;
            String doubt = "is in %s places, and the one nearest to the %s was taken"
                    .formatted(count(tied), surroundings.hasDepots() ? "depot" : "other stops");
            return taken(near.get(0), remote ? "" : doubt, remote || surroundings.hasDepots())
                    .open();
        }
        if (numbered.size() == 1 && numbered.get(0).areas().doubt().isEmpty()) {
            String doubt =
                    "fits %s streets, and the one that has the number on the map was taken".formatted(count(tied));
            return taken(numbered.get(0), doubt, false).open();
        }
        List<Suggestion> places =
                tied.stream().map(AddressCandidate::suggestion).toList();
        return declined(
                "is in %s places: %s. Add its town or postcode.".formatted(count(tied), named(places, "; ")), tied);
    }

    /** The distinct places that are as likely as the best, the nearest to the depots first. */
    private List<AddressCandidate> tied() {
        List<AddressCandidate> tied = all.stream()
                .filter(each -> each.cost() <= all.get(0).cost() + TIE
                        && !each.isFarFetched()
                        && !each.areas().rulesOut())
                .sorted(SUREST_FIRST)
                .toList();
        boolean anyNumbered = tied.get(0).placement().level() != MatchLevel.STREET;
        List<AddressCandidate> kept = new ArrayList<>();
        for (AddressCandidate each : tied) {
            if (!(anyNumbered && each.placement().numberMissing())
                    && kept.stream().noneMatch(surer -> covers(surer, each))) {
                kept.add(each);
            }
        }
        kept.sort(Comparator.comparingDouble(each -> surroundings.metersTo(each.point())));
        return kept;
    }

    /** Whether a candidate makes a less sure one needless. */
    private static boolean covers(AddressCandidate surer, AddressCandidate other) {
        double meters = surer.point().metersTo(other.point());
        if (other.placement().level() != MatchLevel.STREET) {
            return meters <= (surer.continues(other, 0) ? SAME_HOUSE_METERS : SAME_PLACE_METERS);
        }
        boolean numbered = surer.placement().level() != MatchLevel.STREET;
        return meters <= SAME_PLACE_METERS || surer.continues(other, numbered ? GAP_TO_NUMBERED_METERS : GAP_METERS);
    }

    private static List<AddressCandidate> withBestLevel(List<AddressCandidate> candidates) {
        MatchLevel best = candidates.stream()
                .map(each -> each.placement().level())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return candidates.stream()
                .filter(each -> each.placement().level() == best)
                .toList();
    }

    private static List<AddressCandidate> distinct(Stream<AddressCandidate> candidates) {
        List<AddressCandidate> kept = new ArrayList<>();
        candidates.forEachOrdered(each -> {
            if (kept.stream().noneMatch(other -> other.point().metersTo(each.point()) <= SAME_PLACE_METERS)) {
                kept.add(each);
            }
        });
        return kept;
    }

    /** The doubt is about the choice. If that is not {@code trusted}, the level shows it. */
    private AddressOutcome taken(AddressCandidate chosen, String doubt, boolean trusted) {
        boolean unlike = chosen.nameCost() > NameAligner.SURE;
        String doubts = Stream.of(
                        unlike ? "is not on the map under that name" : "",
                        chosen.areas().doubt(),
                        doubt,
                        chosen.placement().doubt())
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining("; it "));
        boolean sure = trusted && !unlike && chosen.areas().doubt().isEmpty();
        AddressMatch match = new AddressMatch(
                sure ? chosen.placement().level() : MatchLevel.STREET,
                chosen.label(),
                chosen.point(),
                chosen.accessPoint().get(),
                doubts.isEmpty() ? "" : "%s. It was taken as %s.".formatted(doubts, chosen.label()),
                doubts.isEmpty() ? List.of() : offered(List.of(chosen)));
        boolean numbered = chosen.placement().level() != MatchLevel.STREET && !unlike;
        return new AddressOutcome(
                match, false, numbered ? chosen.areas().unknownTown().orElse("") : "");
    }

    private AddressOutcome declined(String doubt, List<AddressCandidate> first) {
        return new AddressOutcome(AddressMatch.notFound(doubt, offered(first)), !first.isEmpty(), "");
    }

    private List<Suggestion> offered(List<AddressCandidate> first) {
        Stream<AddressCandidate> others = all.stream()
                .filter(each -> each.cost() <= all.get(0).cost() + 2 * TIE)
                .limit(2 * MOST_OFFERED);
        return distinct(Stream.concat(first.stream(), others)).stream()
                .limit(MOST_OFFERED)
                .map(AddressCandidate::suggestion)
                .toList();
    }

    /** With coordinates, which can be pasted into a map or into the sheet. */
    private static String named(List<Suggestion> places, String separator) {
        String named = places.stream()
                .limit(MOST_NAMED)
                .map(place -> String.format(
                        Locale.ROOT,
                        "%s (%.5f, %.5f)",
                        place.address(),
                        place.point().latitude(),
                        place.point().longitude()))
                .collect(Collectors.joining(separator));
        return places.size() > MOST_NAMED ? named + separator + "others" : named;
    }

    private static String count(List<AddressCandidate> places) {
        return places.size() > MOST_OFFERED ? "many" : Integer.toString(places.size());
    }
}
