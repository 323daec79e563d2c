package dev.milkrun.esri.json;

import java.util.Map;

/** Esri's Python package sends some parameters as Python prints them, which is loose JSON but for three words. */
final class PythonLiterals {
    private static final Map<String, String> WORDS = Map.of("True", "true", "False", "false", "None", "null");

    private PythonLiterals() {}

    /** Each word is as long as its JSON, so a fault keeps its position. Quoted text is left alone. */
    static String toJson(String text) {
        if (WORDS.keySet().stream().noneMatch(text::contains)) {
            return text;
        }
        StringBuilder json = new StringBuilder(text);
        char quote = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quote != 0 && next == '\\') {
                at++;
            } else if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '\'' || next == '"') {
                quote = next;
            } else if (Character.isLetter(next)) {
                int end = at;
                while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                    end++;
                }
                String word = text.substring(at, end);
                json.replace(at, end, WORDS.getOrDefault(word, word));
                at = end - 1;
            }
        }
        return json.toString();
    }
}
