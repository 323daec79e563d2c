package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.AddressIndex;
import dev.milkrun.addresses.index.Area;
import dev.milkrun.addresses.text.Keys;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.AddressMatch.Suggestion;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Looks up addresses one at a time. Not thread-safe. */
public final class AddressMatcher {
    private final AddressIndex index;
    private final Map<String, List<Word>> wordsOfNames = new HashMap<>();

    public AddressMatcher(AddressIndex index) {
        this.index = index;
    }

    public AddressOutcome match(String address, Surroundings surroundings) throws IOException {
        TypedAddress typed = new TypedAddress(address, index);
        AddressMatch area = asArea(typed);
        if (area.point() != null) {
            return new AddressOutcome(area, false, "");
        }
        List<AddressCandidate> candidates = new CandidateSearch(index, typed, surroundings, wordsOfNames).run();
        return candidates.isEmpty()
                ? new AddressOutcome(area, false, "")
                : new CandidateChoice(candidates, surroundings).choose();
    }

    /**
     * For an address with no street. A British or Portuguese postcode is as good as one. Any other area only shows a
     * person where to put the pin.
     */
    private static AddressMatch asArea(TypedAddress typed) {
        AreaMention smallest = typed.mentions().stream()
                .filter(mention -> !mention.area().discs().isEmpty()
                        && (mention.postcode() || typed.standsAlone(mention.from(), mention.to())))
                .min(Comparator.comparingInt(mention -> mention.area().discs().size()))
                .orElse(null);
        if (smallest == null) {
            return AddressMatch.notFound("was not found.", List.of());
        }
        Area area = smallest.area();
        String name = area.names().get(0);
        GeoPoint point = area.discs().get(area.discs().size() / 2).centre();
        List<Suggestion> there = List.of(new Suggestion(name, point));
        Word code = typed.word(smallest.from());
        boolean precise = code.is(Role.POSTCODE)
                && Keys.ofPostcode(code.text()).equals(Keys.ofPostcode(name))
                && area.discs().size() <= 2;
        if (precise && typed.isOnlyAreasAndNumbers()) {
            String doubt = "names no street, so the stop is at a house with its postcode.";
            return new AddressMatch(MatchLevel.STREET, name, point, null, doubt, there);
        }
        return AddressMatch.notFound("was not found: the map has " + name + ", but no such street.", there);
    }
}
