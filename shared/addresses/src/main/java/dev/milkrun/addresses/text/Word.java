package dev.milkrun.addresses.text;

import java.util.List;
import java.util.Set;

/**
 * A word of an address or a name.
 *
 * @param text in lower case, without accents
 * @param meanings what it may stand for, the likeliest first: "street" and "saint" for "st"
 * @param gap what sets it off from the word before
 */
public record Word(String text, List<String> meanings, Set<Role> roles, Gap gap, Ending ending) {
    /** What can stand between two words, the weakest first. */
    public enum Gap {
        NONE,
        SPACE,
        HYPHEN,
        SLASH,
        COMMA
    }

    /** How a word ends. */
    public enum Ending {
        PLAIN,
        /** With a full stop, so it may be cut short. */
        DOT,
        /** As in "23rd" or "3º", which is never a house number. */
        ORDINAL
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }

    public boolean isDigits() {
        return text.charAt(0) >= '0' && text.charAt(0) <= '9' && !is(Role.POSTCODE);
    }

    /** Whether it is of letters, and no more than so many. */
    public boolean isShort(int letters) {
        return text.length() <= letters && Character.isLetter(text.charAt(0));
    }

    /** Whether it tells names apart. People leave out, shorten and mix up the other words. */
    public boolean isDistinctive() {
        return !is(Role.TYPE) && !is(Role.DIRECTION) && !is(Role.TITLE) && !is(Role.LINK);
    }

    public String meaning() {
        return meanings.get(0);
    }

    boolean means(Word other) {
        for (String meaning : meanings) {
            if (other.meanings.contains(meaning)) {
                return true;
            }
        }
        return false;
    }
}
