package dev.milkrun.esri.schema;

import dev.milkrun.esri.json.JsonValues;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches words as people type them. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** A header or keyword without its case, spacing and punctuation: "Service Time" is "servicetime". */
    public static String key(String word) {
        StringBuilder key = new StringBuilder();
        for (char letter : Normalizer.normalize(word, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }

    /** A name without its case. Going through upper case makes "Straße" equal "STRASSE". */
    public static String fold(String name) {
        return Normalizer.normalize(name.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** The candidate that the fewest slips of the finger turn into the word, if so many are enough. */
    public static Optional<String> nearest(String word, Collection<String> candidates, int slips) {
        String typed = key(word);
        String best = null;
        int fewest = slips + 1;
        for (String candidate : typed.length() > LONGEST_COMPARED ? List.<String>of() : candidates) {
            String meant = key(candidate);
            int needed = Math.abs(meant.length() - typed.length()) < fewest ? slips(typed, meant) : fewest;
            if (needed < fewest) {
                fewest = needed;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence that offers the nearest candidate, after a space; or nothing. */
    public static String suggestion(String word, Collection<String> candidates) {
        return nearest(word, candidates, Math.min(3, word.length() / 3))
                .map(meant -> " Did you mean " + JsonValues.quoted(meant) + "?")
                .orElse("");
    }

    /** The optimal string alignment distance: a slip adds, drops or changes a letter, or swaps two. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
