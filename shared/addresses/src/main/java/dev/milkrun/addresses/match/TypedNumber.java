package dev.milkrun.addresses.match;

import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.addresses.text.NameAligner.Alignment;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The typed words that make a house number: "12", "12 bis", "12-14", "40 1/2".
 *
 * @param to the index after its last word
 * @param readings what the map may call it, the most literal first
 */
record TypedNumber(int from, int to, List<HouseNumber> readings) {
    private static final Set<String> SUFFIX_WORDS = Set.of("bis", "ter", "quater", "rear");
    private static final int LONG_POSTCODE = 5;
    private static final int LONGEST = 6;

    /** A number beyond a comma counts as if it were this many words further off. */
    private static final double COMMA_WORDS = 1.5;

    /** The number that goes with a street: the nearest that is not a flat's or a postcode. Of two, the one before it. */
    static Optional<TypedNumber> beside(TypedAddress typed, Alignment street) {
        List<TypedNumber> numbers = new ArrayList<>();
        collect(typed, 0, street.from(), numbers);
        collect(typed, street.to(), typed.size(), numbers);
        return numbers.stream()
                .filter(number -> !number.isOfUnit(typed) && !number.isPostcode(typed, street, numbers.size() > 1))
                .filter(number -> Double.isFinite(number.wordsFrom(street, typed)))
                .min(Comparator.comparingDouble(number -> number.wordsFrom(street, typed)));
    }

    private static void collect(TypedAddress typed, int from, int limit, List<TypedNumber> numbers) {
        for (int at = from; at < limit; ) {
            if (isPlain(typed.word(at)) && !(at > from && isCode(typed, at - 1))) {
                numbers.add(read(typed, at, limit));
                at = numbers.get(numbers.size() - 1).to();
            } else {
                at++;
            }
        }
    }

    private static boolean isCode(TypedAddress typed, int at) {
        return typed.isDistrictCode(at) && !typed.word(at).is(Role.NUMBER_SIGN);
    }

    private static boolean isPlain(Word word) {
        return word.isDigits()
                && word.ending() != Word.Ending.ORDINAL
                && word.text().length() <= LONGEST;
    }

    private static TypedNumber read(TypedAddress typed, int from, int limit) {
        HouseNumber first = new HouseNumber(Integer.parseInt(typed.word(from).text()), "");
        int at = from + 1;
        if (at + 1 < limit && isHalf(typed.word(at), typed.word(at + 1))) {
            return new TypedNumber(from, at + 2, List.of(new HouseNumber(first.value(), "½")));
        }
        if (at < limit && isSuffix(typed, at, limit < typed.size())) {
            first = new HouseNumber(first.value(), typed.word(at++).text());
        }
        Word.Gap gap = at < limit && isPlain(typed.word(at)) ? typed.word(at).gap() : Word.Gap.SPACE;
        if (gap != Word.Gap.HYPHEN && gap != Word.Gap.SLASH) {
            return new TypedNumber(from, at, List.of(first));
        }
        HouseNumber second = new HouseNumber(Integer.parseInt(typed.word(at).text()), "");
        String joint = gap == Word.Gap.HYPHEN ? "-" : "/";
        HouseNumber whole = new HouseNumber(
                first.value(), first.suffix() + joint + typed.word(at).text());
        List<HouseNumber> readings = new ArrayList<>(List.of(whole));
        // Before the street, "3/12" is flat 3 at number 12. After it, "12/3" is the same.
        boolean flatFirst = gap == Word.Gap.SLASH && limit < typed.size() && second.value() != first.value() + 2;
        readings.add(flatFirst ? second : first);
        readings.addAll(whole.range());
        return new TypedNumber(from, at + 1, readings);
    }

    private static boolean isHalf(Word one, Word two) {
        return one.text().equals("1") && two.text().equals("2") && two.gap() == Word.Gap.SLASH;
    }

    /** In "12 E Main Street" the letter belongs to the street, and in "12E Main Street" to the number. */
    private static boolean isSuffix(TypedAddress typed, int at, boolean beforeStreet) {
        Word word = typed.word(at);
        if (typed.breaksAt(at) || word.isDigits()) {
            return false;
        }
        boolean ofStreet = beforeStreet
                && (word.is(Role.DIRECTION) || word.is(Role.TYPE))
                && word.gap() == Word.Gap.SPACE
                && !typed.breaksAt(at + 1)
                && !typed.word(at + 1).is(Role.TYPE);
        return SUFFIX_WORDS.contains(word.text()) || (word.isShort(1) && !ofStreet);
    }

    private boolean isOfUnit(TypedAddress typed) {
        int before = from > 0 && typed.word(from - 1).is(Role.NUMBER_SIGN) ? from - 2 : from - 1;
        return before >= 0 && !typed.breaksAt(from) && typed.word(before).is(Role.UNIT);
    }

    /** American houses have five digits too, but there they stand just before the street. */
    private boolean isPostcode(TypedAddress typed, Alignment street, boolean amongOthers) {
        if (to == street.from() && !(amongOthers && typed.breaksAt(to))) {
            return false;
        }
        boolean known = typed.mentions().stream().anyMatch(mention -> mention.postcode() && mention.from() == from);
        return typed.word(from).text().length() >= LONG_POSTCODE || (known && (amongOthers || !typed.breaksAt(to)));
    }

    /** Infinite if it belongs to another part of the address, as the 5 of "Studio 5, High Street" does. */
    private double wordsFrom(Alignment street, TypedAddress typed) {
        boolean before = to <= street.from();
        int start = before ? to : street.to();
        int end = before ? street.from() : from;
        int commas = 0;
        int names = 0;
        for (int at = start; at <= end; at++) {
            commas += typed.breaksAt(at) ? 1 : 0;
            names += at < end && !typed.word(at).is(Role.NUMBER_SIGN) ? 1 : 0;
        }
        boolean claimed = before && typed.partAround(from).stream().anyMatch(TypedNumber::isName);
        if (commas > 1 || names > 2 || (commas == 1 && (names > 0 || claimed || beginsStreet(typed)))) {
            return Double.POSITIVE_INFINITY;
        }
        // After the street, "#5" is a flat if the house has a number of its own.
        boolean hashed = !before && typed.word(from - 1).text().equals("#");
        return names + (commas + (hashed ? 2 : 0)) * COMMA_WORDS;
    }

    /** As in "Rose Court, 12 High Street". */
    private boolean beginsStreet(TypedAddress typed) {
        return typed.partAround(from).stream()
                .anyMatch(word -> word.is(Role.TYPE) && word.text().length() > 1 && !word.is(Role.REMARK));
    }

    private static boolean isName(Word word) {
        return word.is(Role.NAME) && word.text().length() > 1;
    }
}
