package dev.milkrun.addresses.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The forms under which the index files things, so that most spellings of a thing give one term. */
public final class Keys {
    private static final int BRITISH_INWARD_LENGTH = 3;

    private static final Pattern UNSPACED_BRITISH = Pattern.compile("(?i)[a-z].{1,3}\\d[a-z].");
    private static final Pattern NOT_OF_KEY = Pattern.compile("^[0 ]+|[^a-z0-9]");

    private Keys() {}

    /** Its distinctive words: "23" for "W 23rd St" and for "East 23 Street". */
    public static String ofName(List<Word> words) {
        String distinctive = joined(words, Word::isDistinctive);
        return distinctive.isEmpty() ? ofWhole(words) : distinctive;
    }

    /** All its words but the links. "St" counts as "Saint" unless it comes last. */
    public static String ofWhole(List<Word> words) {
        StringBuilder key = new StringBuilder();
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            boolean last = at == words.size() - 1;
            if (!last && (word.meanings().contains("saint") || word.meanings().contains("sainte"))) {
                key.append("saint");
            } else if (last || !word.is(Role.LINK) || word.is(Role.DIRECTION)) {
                key.append(word.meaning());
            }
        }
        return key.toString();
    }

    /** Without spaces, and without the leading zeros that a spreadsheet drops. */
    public static String ofPostcode(String code) {
        return NOT_OF_KEY.matcher(Tokenizer.fold(code)).replaceAll("");
    }

    /** The first part of a postcode that has two: "SW4" of "SW4 7AA", "4000" of "4000-123". Otherwise all of it. */
    public static String districtOf(String code) {
        String first = code.strip().replace('-', ' ').split(" ", -1)[0];
        boolean unspaced = UNSPACED_BRITISH.matcher(first).matches();
        return unspaced ? first.substring(0, first.length() - BRITISH_INWARD_LENGTH) : first;
    }

    private static String joined(List<Word> words, Predicate<Word> wanted) {
        StringBuilder key = new StringBuilder();
        for (Word word : words) {
            if (wanted.test(word)) {
                key.append(word.meaning());
            }
        }
        return key.toString();
    }
}
