package dev.milkrun.report;

/** Makes users' text safe as the content of an XML element. */
final class Markup {
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.appendCodePoint(isAllowed(character) ? character : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    /** XML 1.0 has no way at all to write most control characters, or half of a surrogate pair. */
    private static boolean isAllowed(int character) {
        if (character < ' ') {
            return character == '\t' || character == '\n' || character == '\r';
        }
        return Character.getType(character) != Character.SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
