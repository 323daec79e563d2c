package dev.milkrun.addresses.text;

import dev.milkrun.addresses.text.Word.Ending;
import dev.milkrun.addresses.text.Word.Gap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into words. Typed addresses and the map's names go through the same steps, and so meet halfway. */
public final class Tokenizer {
    /** No address is longer. It bounds the work on a cell that holds something else. */
    private static final int MAX_WORDS = 40;

    private static final int MAX_WORD_LENGTH = 60;
    private static final int MAX_NAME_LENGTH = 255;

    /** British, Canadian, and Portuguese, Brazilian or American with their second part. "W42nd" is not British. */
    private static final String POSTCODE = "(?![nsew]\\d+(?:st|nd|rd|th))[a-z]{1,2}\\d[a-z\\d]? ?\\d[abd-hjlnp-uw-z]{2}"
            + "|[a-z]\\d[a-z] ?\\d[a-z]\\d|\\d{4,5} ?- ?\\d{3}|\\d{5}-\\d{4}";

    /** "49st" is not among them: it is 49th Street. */
    private static final String ORDINAL = "(?:(?<=1)st|nd|rd|th|(?<=1)(?:er|ere|re)|eme|\\.?°)(?!\\p{L})";

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])(?<postcode>" + POSTCODE + ")(?![\\p{L}\\d])"
            + "|(?<digits>\\d{1,9})(?<ordinal>" + ORDINAL + ")?|(?<letters>[\\p{L}\\p{M}]+)(?<dot>\\.)?|#");

    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f\\u00ad\\u200b]");
    private static final Pattern POSSESSIVE = Pattern.compile("['’`´]s\\b");

    /** German and Dutch join the kind of street to its name. */
    private static final Pattern COMPOUND =
            Pattern.compile("(.{3,}?)(str|strae|straat|weg|gasse|platz|pl|allee|pfad|damm)");

    private static final String STRASSE = "strasse";
    private static final int SHORTEST_STEM = 3;

    private static final Set<Role> NUMBER = EnumSet.of(Role.NUMBER);

    private final List<Word> words = new ArrayList<>();

    private Tokenizer() {}

    public static List<Word> words(String text) {
        Tokenizer tokenizer = new Tokenizer();
        String folded = fold(text);
        Matcher found = WORD.matcher(folded);
        for (int end = 0; tokenizer.words.size() < MAX_WORDS && found.find(); end = found.end()) {
            tokenizer.add(found, end == 0 ? Gap.COMMA : gap(folded, end, found.start()));
        }
        return tokenizer.words;
    }

    /** Whether a map's text can be a name: it has a word, and is no longer than OpenStreetMap allows. */
    public static boolean isName(String text) {
        return text.length() <= MAX_NAME_LENGTH && text.chars().anyMatch(Character::isLetterOrDigit);
    }

    /** Drops case and accents. */
    static String fold(String text) {
        if (text.chars().allMatch(letter -> letter < 0x80 && letter != '\'' && letter != '`')) {
            return text.toLowerCase(Locale.ROOT);
        }
        // Decomposing would turn the ordinal signs into letters, and the acute accent into a space.
        String marked =
                text.replace('º', '°').replace('ª', '°').replace('´', '\'').replace("½", " 1/2");
        String lower = Normalizer.normalize(marked, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String plain = ACCENT.matcher(lower)
                .replaceAll("")
                .replace("ß", "ss")
                .replace("œ", "oe")
                .replace("æ", "ae")
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ı', 'i');
        return POSSESSIVE.matcher(plain).replaceAll("s");
    }

    private static Gap gap(String text, int from, int to) {
        String between = text.substring(from, to);
        boolean range = Character.isDigit(text.charAt(from - 1)) && Character.isDigit(text.charAt(to));
        if (!range && (between.contains(" - ") || between.contains(" – "))) {
            return Gap.COMMA;
        }
        Gap gap = between.isEmpty() ? Gap.NONE : Gap.SPACE;
        for (int at = 0; at < between.length(); at++) {
            switch (between.charAt(at)) {
                case ',', ';', '(', ')', '\n', '\r', '|', ':' -> {
                    return Gap.COMMA;
                }
                case '-', '–', '—' -> gap = Gap.HYPHEN;
                case '/', '⁄' -> gap = Gap.SLASH;
                default -> {}
            }
        }
        return gap;
    }

    private void add(Matcher found, Gap gap) {
        if (found.group("postcode") != null) {
            String code = found.group().replaceAll("[ -]+", " ");
            words.add(new Word(code, List.of(code), EnumSet.of(Role.POSTCODE), gap, Ending.PLAIN));
        } else if (found.group("digits") != null) {
            Ending ending = found.group("ordinal") == null ? Ending.PLAIN : Ending.ORDINAL;
            words.add(number(found.group("digits"), Integer.parseInt(found.group("digits")), gap, ending));
        } else if (found.group("letters") == null) {
            words.add(Lexicon.word("#", gap, Ending.PLAIN));
        } else if (found.group("letters").length() <= MAX_WORD_LENGTH) {
            addLetters(found.group("letters"), gap, found.group("dot") == null ? Ending.PLAIN : Ending.DOT);
        }
    }

    private static Word number(String text, int value, Gap gap, Ending ending) {
        return new Word(text, List.of(Integer.toString(value)), NUMBER, gap, ending);
    }

    private void addLetters(String letters, Gap gap, Ending ending) {
        Matcher compound = COMPOUND.matcher(letters);
        boolean joined = compound.matches();
        int strasse = joined ? -1 : startOfStrasse(letters);
        if (strasse == 0) {
            words.add(Lexicon.word(STRASSE, gap, ending));
        } else if (strasse > 0 || joined) {
            words.add(Lexicon.word(strasse > 0 ? letters.substring(0, strasse) : compound.group(1), gap, Ending.PLAIN));
            words.add(Lexicon.word(strasse > 0 ? STRASSE : compound.group(2), Gap.NONE, ending));
        } else {
            Word word = Lexicon.word(letters, gap, ending);
            if (!joinsTens(word)) {
                words.add(word);
            }
        }
    }

    /**
     * Where a word's ending "Straße" begins, however it is misspelt, or -1. A slip on the ß counts as two. "Strauss" is
     * as close, but lacks the final e.
     */
    private static int startOfStrasse(String letters) {
        int best = -1;
        int fewest = letters.endsWith("e") ? 2 : 1;
        for (int at = Math.max(0, letters.length() - STRASSE.length() - 2); at <= letters.length() - 5; at++) {
            int slips = letters.charAt(at) == 's' ? WordDistance.slips(letters.substring(at), STRASSE, fewest) : -1;
            if (slips >= 0
                    && (at == 0 || at >= SHORTEST_STEM)
                    && (slips < 2 || (letters.startsWith("str", at) && letters.length() - at > 5))) {
                best = at;
                fewest = slips;
            }
        }
        return best;
    }

    /** Makes one word of "twenty-third", and of "vinte e cinco". */
    private boolean joinsTens(Word units) {
        if (!units.is(Role.NUMBER)) {
            return false;
        }
        int last = words.size() - 1;
        int at = last > 0 && words.get(last).meanings().contains("and") ? last - 1 : last;
        if (at < 0 || !units.meaning().matches("[1-9]")) {
            return false;
        }
        Word tens = words.get(at);
        if (tens.isDigits() || !tens.meaning().matches("[2-9]0")) {
            return false;
        }
        int value = Integer.parseInt(tens.meaning()) + Integer.parseInt(units.meaning());
        words.subList(at, last + 1).clear();
        words.add(number(Integer.toString(value), value, tens.gap(), Ending.ORDINAL));
        return true;
    }
}
