package dev.milkrun.roads.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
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

    private static List<Language> all() {
        try (InputStream in = Objects.requireNonNull(Language.class.getResourceAsStream(TABLE))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new Language(cells[0], cells[1], cells[2], cells[3], cells[4]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
