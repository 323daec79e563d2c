package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.AddressIndex;
import dev.milkrun.addresses.index.Area;
import dev.milkrun.addresses.text.Keys;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An address's words, and the areas that they may name. Which words are the street is left open: that is decided by
 * trying each name of the map on them. So no country's order of parts is built in.
 */
final class TypedAddress {
    private static final int LONGEST_NAME = 7;
    private static final int SHORTEST_MISSPELT_TOWN = 5;
    private static final int SHORTEST_POSTCODE = 4;

    private final List<Word> words;
    private final List<AreaMention> mentions = new ArrayList<>();

    TypedAddress(String text, AddressIndex index) throws IOException {
        words = Tokenizer.words(text);
        for (int from = 0; from < words.size(); from++) {
            findPostcode(from, index);
            findTowns(from, index);
        }
        mentions.sort(Comparator.comparingInt(mention -> mention.from() - mention.to()));
    }

    List<Word> words() {
        return words;
    }

    Word word(int at) {
        return words.get(at);
    }

    int size() {
        return words.size();
    }

    /** The longest first. They may overlap. */
    List<AreaMention> mentions() {
        return mentions;
    }

    /** Whether a comma, or an end of the address, comes just before this index. */
    boolean breaksAt(int at) {
        return at == words.size() || words.get(at).gap() == Word.Gap.COMMA;
    }

    /** The words between the commas either side of one. */
    List<Word> partAround(int at) {
        int from = at;
        int to = at + 1;
        while (!breaksAt(from) && from > 0) {
            from--;
        }
        while (!breaksAt(to)) {
            to++;
        }
        return words.subList(from, to);
    }

    /** Whether some words have a comma, a number or an end of the address on both sides. */
    boolean standsAlone(int from, int to) {
        return (from == 0 || breaksAt(from) || isFigure(from - 1)) && (breaksAt(to) || isFigure(to));
    }

    /** Whether the word and the next are like the "SW4" of "Clapham Road SW4". */
    boolean isDistrictCode(int at) {
        return at + 1 < words.size()
                && word(at).isShort(2)
                && word(at + 1).isDigits()
                && word(at + 1).gap() == Word.Gap.NONE;
    }

    private boolean isFigure(int at) {
        return word(at).isDigits() || word(at).is(Role.POSTCODE);
    }

    boolean isOnlyAreasAndNumbers() {
        return IntStream.range(0, words.size())
                .allMatch(at ->
                        isFigure(at) || mentions.stream().anyMatch(area -> area.from() <= at && at < area.to()));
    }

    /** The key that each stretch of words would have as a name. */
    Set<String> nameKeys() {
        Set<String> keys = new LinkedHashSet<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_NAME); to++) {
                keys.add(Keys.ofName(words.subList(from, to)));
                if (breaksAt(to)) {
                    break;
                }
            }
        }
        return keys;
    }

    /** The words to search names with. A town would draw in all the streets that are named after it. */
    List<Word> wordsOutsideAreas() {
        List<Word> kept = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            int index = at;
            boolean area = mentions.stream()
                    .anyMatch(mention -> mention.from() <= index
                            && index < mention.to()
                            && mention.from() > 1
                            && standsAlone(mention.from(), mention.to()));
            if (!area && !word(at).is(Role.POSTCODE)) {
                kept.add(word(at));
            }
        }
        return kept;
    }

    private void findPostcode(int at, AddressIndex index) throws IOException {
        String code = word(at).text();
        if (isDistrictCode(at)) {
            index.postcode(code + word(at + 1).text())
                    .ifPresent(area -> mentions.add(new AreaMention(at, at + 2, area, true)));
        } else if (isFigure(at) && code.length() >= SHORTEST_POSTCODE) {
            Optional<Area> whole = index.postcode(Keys.ofPostcode(code));
            (whole.isPresent() ? whole : index.postcode(Keys.ofPostcode(Keys.districtOf(code))))
                    .ifPresent(area -> mentions.add(new AreaMention(at, at + 1, area, true)));
        }
    }

    private void findTowns(int from, AddressIndex index) throws IOException {
        for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_NAME) && !isFigure(to - 1); to++) {
            List<Word> name = words.subList(from, to);
            String key = Keys.ofWhole(name);
            Optional<Area> town = index.town(key);
            if (town.isEmpty() && key.length() >= SHORTEST_MISSPELT_TOWN && mayBeMisspeltTown(from, to)) {
                town = index.townLike(key);
            }
            if (town.isPresent()) {
                mentions.add(new AreaMention(from, to, town.get(), false));
            }
            if (breaksAt(to)) {
                break;
            }
        }
    }

    /** Searching for slips is slow, so it is kept to where a town stands: apart from the street, or last. */
    private boolean mayBeMisspeltTown(int from, int to) {
        boolean last = from > 1 && to == words.size() && to == from + 1;
        return (last || (from > 0 && standsAlone(from, to) && (from > 1 || breaksAt(from))))
                && words.subList(from, to).stream().noneMatch(word -> word.is(Role.TYPE));
    }
}
