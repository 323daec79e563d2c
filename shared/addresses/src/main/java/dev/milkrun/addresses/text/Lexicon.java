package dev.milkrun.addresses.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The abbreviations and common words of addresses, from {@code lexicon.txt}. All languages apply at once. */
final class Lexicon {
    /** Lists under these roles only name words: "flat" does not mean "suite". */
    private static final Set<Role> WITHOUT_MEANING = EnumSet.of(Role.NUMBER_SIGN, Role.UNIT, Role.REMARK, Role.COUNTRY);

    private static final Set<Role> JUST_A_NAME = EnumSet.of(Role.NAME);
    private static final Lexicon INSTANCE = new Lexicon();

    private final Map<String, List<String>> meanings = new HashMap<>();
    private final Map<String, Set<Role>> roles = new HashMap<>();
    private final Map<String, List<String>> spellings = new HashMap<>();

    private Lexicon() {
        Role role = Role.NAME;
        for (String line : read().lines().toList()) {
            if (line.startsWith("[")) {
                role = Role.valueOf(line.substring(1, line.length() - 1));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (String list : Tokenizer.fold(line).split(";", -1)) {
                    add(role, List.of(list.strip().split(" ", -1)));
                }
            }
        }
    }

    private static String read() {
        try (InputStream in = Objects.requireNonNull(Lexicon.class.getResourceAsStream("lexicon.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Role role, List<String> synonyms) {
        for (String spelling : synonyms) {
            roles.computeIfAbsent(spelling, unused -> EnumSet.noneOf(Role.class))
                    .add(role);
            if (!WITHOUT_MEANING.contains(role)) {
                meanings.computeIfAbsent(spelling, unused -> new ArrayList<>()).add(synonyms.get(0));
                spellings.put(synonyms.get(0), synonyms);
            }
        }
    }

    static Word word(String text, Word.Gap gap, Word.Ending ending) {
        return new Word(
                text,
                INSTANCE.meanings.getOrDefault(text, List.of(withoutUmlauts(text))),
                INSTANCE.roles.getOrDefault(text, JUST_A_NAME),
                gap,
                ending);
    }

    /** "Mühle" is typed "Muehle" and "Muhle". Dropping every such e, in any language, lets all three meet. */
    static String withoutUmlauts(String text) {
        return text.replace("ae", "a").replace("oe", "o").replace("ue", "u");
    }

    static boolean knows(Word word) {
        return INSTANCE.meanings.containsKey(word.text());
    }

    /** All that mean the same as a word does at its likeliest. */
    static List<String> spellingsOf(Word word) {
        return INSTANCE.spellings.getOrDefault(word.meaning(), List.of(word.text()));
    }
}
