package dev.milkrun.roads.draw;

import com.graphhopper.util.TranslationMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A language of both Esri's directions and GraphHopper's translations, with the words for stops that those lack.
 *
 * @param code Esri's, in lower case
 * @param translation the name of GraphHopper's file
 */
record Language(String code, String translation, String start, String arrival, String rest) {
    private static final String TABLE = "languages.tsv";

    /** Rows of a code, one of GraphHopper's keys and a phrase, where its translation has none or a wrong one. */
    private static final String CORRECTIONS = "corrections.tsv";

    static Language english() {
        return of("en").orElseThrow();
    }

    /** By its whole code, or else by the part before the country. */
    static Optional<Language> of(String given) {
        String code = given.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        List<Language> all = all();
        return Stream.concat(
                        all.stream().filter(language -> language.code.equals(code)),
                        all.stream().filter(language -> stem(language.code).equals(stem(code))))
                .findFirst();
    }

    private static String stem(String code) {
        return code.split("-", 2)[0];
    }

    /** By GraphHopper's keys. One file is read, since its own map would load all fifty. */
    Map<String, String> phrases() {
        Map<String, String> phrases = new HashMap<>(new TranslationMap.TranslationHashMap(Locale.ROOT)
                .doImport(TranslationMap.class.getResourceAsStream(translation + ".txt"))
                .asMap());
        rows(CORRECTIONS).filter(cells -> cells[0].equals(code)).forEach(cells -> phrases.put(cells[1], cells[2]));
        return phrases;
    }

    static List<Language> all() {
        return rows(TABLE)
                .map(cells -> new Language(cells[0], cells[1], cells[2], cells[3], cells[4]))
                .toList();
    }

    private static Stream<String[]> rows(String table) {
        try (InputStream in = Objects.requireNonNull(Language.class.getResourceAsStream(table))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().map(line -> line.split("\t", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
