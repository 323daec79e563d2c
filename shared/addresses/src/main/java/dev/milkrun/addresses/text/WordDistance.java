package dev.milkrun.addresses.text;

/** What it costs to take a typed word for a word of a name. The scale is that of {@link NameAligner}. */
final class WordDistance {
    static final double UNLIKE = Double.POSITIVE_INFINITY;

    private static final double SLIP_IN_COMMON_WORD = 0.2;
    static final double SHORTENED = 0.3;
    private static final double SLIP = 0.5;

    /** A short word is one slip from many others: Berg and Burg, Mill and Hill. */
    private static final double SLIP_IN_SHORT_WORD = 0.7;

    private static final double FAR_FETCHED = 1.0;
    private static final double RUN_TOGETHER = 0.1;
    private static final int SHORT_WORD = 5;
    private static final int LONG_WORD = 8;

    private WordDistance() {}

    static double between(Word typed, Word named) {
        if (typed.means(named)) {
            return 0;
        }
        if (typed.isDigits() || named.isDigits()) {
            return isMisspelling(typed, named) ? SLIP : UNLIKE;
        }
        if (typed.text().length() == 1 || named.text().length() == 1) {
            boolean initial = typed.text().charAt(0) == named.text().charAt(0);
            return initial && (typed.text().length() == 1 ? named : typed).isDistinctive() ? SHORTENED : UNLIKE;
        }
        if (!named.isDistinctive()) {
            // "East" is no slip for "West".
            return !Lexicon.knows(typed) && (isMisspelling(typed, named) || isCutShort(typed, named))
                    ? SLIP_IN_COMMON_WORD
                    : UNLIKE;
        }
        if (isCutShort(typed, named) && !typed.is(Role.TYPE) && typed.ending() == Word.Ending.DOT) {
            return SHORTENED;
        }
        int length = Math.max(typed.text().length(), named.text().length());
        return switch (slips(typed, named, length >= LONG_WORD ? 2 : 1)) {
            case 1 -> length > SHORT_WORD ? SLIP : length > 3 ? SLIP_IN_SHORT_WORD : FAR_FETCHED;
            case 2 -> FAR_FETCHED;
            default -> isCutShort(typed, named) && typed.isDistinctive() ? FAR_FETCHED : UNLIKE;
        };
    }

    /** For words of which one side has lost its spaces: "Oconnell" and "O'Connell". */
    static double betweenJoined(String typed, String named) {
        int most = named.length() > SHORT_WORD ? 1 : 0;
        int written = slips(typed, named, most);
        int slips = written == 0 ? 0 : slips(Lexicon.withoutUmlauts(typed), Lexicon.withoutUmlauts(named), most);
        return slips == 0 ? RUN_TOGETHER : slips == 1 || written == 1 ? RUN_TOGETHER + SLIP : UNLIKE;
    }

    private static boolean isCutShort(Word typed, Word named) {
        return named.text().startsWith(typed.text())
                && (typed.text().length() > 2 || typed.ending() == Word.Ending.DOT);
    }

    /** Of any way to write the word out: "Stret" for "St", "Thrid" for "3rd". */
    private static boolean isMisspelling(Word typed, Word named) {
        if (typed.isDigits() || typed.text().length() < 3 || Lexicon.knows(typed)) {
            return false;
        }
        for (String spelling : Lexicon.spellingsOf(named)) {
            boolean written = spelling.length() >= SHORT_WORD || (spelling.equals(named.text()) && !named.isDigits());
            if (written && slips(typed.text(), spelling, 1) == 1) {
                return true;
            }
        }
        return false;
    }

    /** As they are written, or with their umlauts spelt alike. */
    private static int slips(Word typed, Word named, int most) {
        int written = slips(typed.text(), named.text(), most);
        int meant = typed.isDistinctive() ? slips(typed.meaning(), named.meaning(), written < 0 ? most : 1) : -1;
        return meant > 0 && !typed.is(Role.NUMBER) ? meant : written;
    }

    /**
     * How many letters must be added, dropped, changed or swapped with the next: the optimal string alignment distance.
     * Returns -1 if it is more than {@code most}.
     */
    static int slips(String one, String other, int most) {
        for (int allowed = 0; allowed <= most; allowed++) {
            if (isWithin(one, 0, other, 0, allowed)) {
                return allowed;
            }
        }
        return -1;
    }

    private static boolean isWithin(String one, int i, String other, int j, int slips) {
        if (Math.abs((one.length() - i) - (other.length() - j)) > slips) {
            return false;
        }
        while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
            i++;
            j++;
        }
        if (i == one.length() || j == other.length()) {
            return true;
        }
        if (slips == 0) {
            return false;
        }
        boolean swapped = i + 1 < one.length()
                && j + 1 < other.length()
                && one.charAt(i) == other.charAt(j + 1)
                && one.charAt(i + 1) == other.charAt(j);
        return isWithin(one, i + 1, other, j + 1, slips - 1)
                || isWithin(one, i + 1, other, j, slips - 1)
                || isWithin(one, i, other, j + 1, slips - 1)
                || (swapped && isWithin(one, i + 2, other, j + 2, slips - 1));
    }
}
