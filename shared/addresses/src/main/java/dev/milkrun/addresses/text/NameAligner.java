package dev.milkrun.addresses.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds where a name may stand among typed words: an edit distance over words, with a price for each thing that people
 * do to a name. 0 is the name itself in any spelling, about 0.5 is a slip or a missing "Street", and 1 is a whole word
 * of difference.
 */
public final class NameAligner {
    /** Up to here, the typed words are taken for the name with no warning. */
    public static final double SURE = 0.75;

    /** Up to here they are taken for it with a warning. */
    public static final double LIKELY = 1.25;

    /** Up to here the name is worth suggesting. */
    public static final double POSSIBLE = 2.2;

    private static final double ACROSS_COMMA = 0.5;
    private static final double REORDERED = 0.3;
    private static final int MOST_JOINED = 3;

    /**
     * The typed words from {@code from} up to, but not including, {@code to} may be the name.
     *
     * @param abridged whether fewer of them are distinctive than of the name's
     */
    public record Alignment(int from, int to, double cost, boolean abridged) {
        public boolean overlaps(int otherFrom, int otherTo) {
            return from < otherTo && otherFrom < to;
        }
    }

    private final List<Word> typed;
    private final List<Word> name;
    private final int distinctive;
    private final double[] omissions;

    /** The cost of leaving out each word of the name and all after it. */
    private final double[] restOmitted;

    /** For each typed word, the ways to match words of the name with words that begin there. */
    private final List<List<Pairing>> pairings = new ArrayList<>();

    /** So many typed words may be so many of the name's, from its word at this index. */
    private record Pairing(int typedWords, int word, int nameWords, double cost) {}

    private NameAligner(List<Word> typed, List<Word> name) {
        this.typed = typed;
        this.name = name;
        distinctive = distinctive(name);
        omissions = new double[name.size()];
        restOmitted = new double[name.size() + 1];
        for (int word = name.size() - 1; word >= 0; word--) {
            omissions[word] = omission(word);
            restOmitted[word] = omissions[word] + restOmitted[word + 1];
        }
        for (int at = 0; at < typed.size(); at++) {
            List<Pairing> row = new ArrayList<>(0);
            for (int word = 0; word < name.size(); word++) {
                pair(at, word, row);
            }
            row.removeIf(pairing -> pairing.cost() == WordDistance.UNLIKE);
            pairings.add(row);
        }
    }

    /** Every stretch of the typed words that is {@link #POSSIBLE}. */
    public static List<Alignment> align(List<Word> typed, List<Word> name) {
        List<Alignment> found = new NameAligner(typed, name).alignments(0);
        if (name.size() > 1 && found.stream().noneMatch(alignment -> alignment.cost() < REORDERED)) {
            // "Grimaldi (rue)", "23rd Street West".
            Word first = name.get(0);
            if ((first.is(Role.TYPE) || first.is(Role.DIRECTION))
                    && found.stream()
                            .anyMatch(each -> each.to() < typed.size()
                                    && typed.get(each.to()).means(first))) {
                List<Word> rotated = new ArrayList<>(name);
                Collections.rotate(rotated, -1);
                found.addAll(new NameAligner(typed, rotated).alignments(REORDERED));
            }
        }
        return found;
    }

    /** The cost of taking all the typed words for the name. */
    public static double distance(List<Word> typed, List<Word> name) {
        return align(typed, name).stream()
                .filter(alignment -> alignment.from() == 0 && alignment.to() == typed.size())
                .mapToDouble(Alignment::cost)
                .min()
                .orElse(WordDistance.UNLIKE);
    }

    /** The cost of a typed word that stands in or beside a name, and is no part of it. */
    public static double surplus(Word word) {
        if (word.is(Role.TYPE) || word.is(Role.DIRECTION)) {
            return 1.3;
        }
        return word.is(Role.TITLE) ? 0.4 : word.is(Role.LINK) ? 0.1 : 1.0;
    }

    /** The cost of leaving a word of the name out. */
    private double omission(int at) {
        Word word = name.get(at);
        if (distinctive == 0) {
            // "West Street" and "Avenue A" have nothing to spare, but for the "the" of "The Parade".
            return word.is(Role.LINK) && word.text().length() > 1
                    ? 0.05
                    : word.is(Role.TYPE) ? 1.0 : WordDistance.UNLIKE;
        }
        if (!word.isDistinctive()) {
            return word.is(Role.LINK) ? 0.05 : word.is(Role.TITLE) ? 0.3 : word.is(Role.TYPE) ? 0.4 : 0.6;
        }
        if (distinctive == 1) {
            return WordDistance.UNLIKE;
        }
        // People drop initials and first names, but hardly the surname.
        boolean last = distinctive(name.subList(at + 1, name.size())) == 0;
        return last || word.isDigits() ? 1.3 : word.text().length() == 1 ? 0.3 : 1.0;
    }

    private static int distinctive(List<Word> words) {
        int count = 0;
        for (Word word : words) {
            count += word.isDistinctive() ? 1 : 0;
        }
        return count;
    }

    private void pair(int at, int word, List<Pairing> found) {
        Word one = typed.get(at);
        Word named = name.get(word);
        double cost = WordDistance.between(one, named);
        // An initial says too little to stand for the only word that matters.
        boolean bareInitial = cost > 0
                && Math.min(one.text().length(), named.text().length()) == 1
                && !named.isDigits()
                && (omissions[word] > 1 || !named.isDistinctive());
        if (cost < WordDistance.UNLIKE && !bareInitial) {
            found.add(new Pairing(1, word, 1, cost));
        }
        for (int count = 2; cost > 0 && count <= MOST_JOINED; count++) {
            if (canJoin(name, word, count, one)) {
                found.add(new Pairing(1, word, count, WordDistance.betweenJoined(one.text(), join(name, word, count))));
            }
            if (areInitials(one, word, count)) {
                found.add(new Pairing(1, word, count, WordDistance.SHORTENED));
            }
            if (canJoin(typed, at, count, named)) {
                found.add(
                        new Pairing(count, word, 1, WordDistance.betweenJoined(join(typed, at, count), named.text())));
            }
        }
    }

    /** As in "JF Kennedy". The name's last word is never one of them. */
    private boolean areInitials(Word typedWord, int from, int count) {
        String letters = typedWord.text();
        return letters.length() == count
                && from + count < name.size()
                && typedWord.isDistinctive()
                && !typedWord.isDigits()
                && distinctive(name.subList(from + count, name.size())) > 0
                && IntStream.range(0, count)
                        .allMatch(at -> name.get(from + at).text().charAt(0) == letters.charAt(at));
    }

    /** Whether some words run on unbroken, and together are about as long as a single other. */
    private static boolean canJoin(List<Word> words, int from, int count, Word single) {
        if (from + count > words.size() || single.isDigits()) {
            return false;
        }
        int length = 0;
        for (int at = from; at < from + count; at++) {
            Word word = words.get(at);
            if (word.isDigits() || (at > from && word.gap() == Word.Gap.COMMA)) {
                return false;
            }
            length += word.text().length();
        }
        return Math.abs(length - single.text().length()) <= 2;
    }

    private static String join(List<Word> words, int from, int count) {
        StringBuilder joined = new StringBuilder();
        words.subList(from, from + count).forEach(word -> joined.append(word.text()));
        return joined.toString();
    }

    private List<Alignment> alignments(double surcharge) {
        List<Alignment> found = new ArrayList<>();
        for (int from = 0; from < typed.size(); from++) {
            if (!pairings.get(from).isEmpty()) {
                alignFrom(from, surcharge, found);
            }
        }
        return found;
    }

    /**
     * {@code best[at][word]} is the least cost of accounting for the typed words from {@code from} to before {@code at},
     * and for the name's before {@code word}. An alignment begins and ends with a pairing.
     */
    private void alignFrom(int from, double surcharge, List<Alignment> found) {
        double[][] best = new double[typed.size() + 1][name.size() + 1];
        for (double[] row : best) {
            Arrays.fill(row, WordDistance.UNLIKE);
        }
        double[] ending = new double[typed.size() + 1];
        Arrays.fill(ending, WordDistance.UNLIKE);
        best[from][0] = surcharge;
        for (int at = from; at < typed.size(); at++) {
            double comma = at > from && typed.get(at).gap() == Word.Gap.COMMA ? ACROSS_COMMA : 0;
            for (int word = 0; word < name.size(); word++) {
                double soFar = best[at][word];
                if (soFar > POSSIBLE) {
                    continue;
                }
                lower(best[at], word + 1, soFar + omissions[word]);
                if (at > from) {
                    lower(best[at + 1], word, soFar + comma + surplus(typed.get(at)));
                }
                for (Pairing pairing : pairings.get(at)) {
                    if (pairing.word() != word) {
                        continue;
                    }
                    int to = at + pairing.typedWords();
                    int next = word + pairing.nameWords();
                    double cost = soFar + comma + pairing.cost();
                    lower(best[to], next, cost);
                    lower(ending, to, cost + restOmitted[next]);
                }
            }
        }
        for (int to = from + 1; to <= typed.size(); to++) {
            // A bare 14 is a house number, and not the road "EN 14".
            boolean bareNumber = to == from + 1
                    && typed.get(from).isDigits()
                    && typed.get(from).ending() != Word.Ending.ORDINAL;
            if (ending[to] <= POSSIBLE && !bareNumber) {
                found.add(new Alignment(from, to, ending[to], distinctive(typed.subList(from, to)) < distinctive));
            }
        }
    }

    private static void lower(double[] costs, int at, double cost) {
        costs[at] = Math.min(costs[at], cost);
    }
}
