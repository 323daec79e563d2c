package dev.milkrun.esri.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The keywords that a parameter or field takes, and what each means. */
public final class Choices<T> {
    private record Choice<T>(T value, String label, List<String> keys) {}

    private final List<Choice<T>> choices;

    private Choices(List<Choice<T>> choices) {
        this.choices = choices;
    }

    public static <T> Choices<T> of(T value, String label, String... aliases) {
        return new Choices<T>(List.of()).or(value, label, aliases);
    }

    /** Aliases are understood but not advertised. */
    public Choices<T> or(T value, String label, String... aliases) {
        List<Choice<T>> more = new ArrayList<>(choices);
        List<String> keys = new ArrayList<>(List.of(label));
        keys.addAll(List.of(aliases));
        keys.replaceAll(Choices::key);
        more.add(new Choice<>(value, label, keys));
        return new Choices<>(more);
    }

    public List<String> labels() {
        return choices.stream().map(Choice::label).toList();
    }

    public String labelOf(T value) {
        return choices.stream()
                .filter(choice -> choice.value().equals(value))
                .findFirst()
                .orElseThrow()
                .label();
    }

    public Optional<T> find(String word) {
        String key = key(word);
        return choices.stream()
                .filter(choice -> choice.keys().contains(key))
                .findFirst()
                .map(Choice::value);
    }

    public T parse(JsonNode value) {
        String word = JsonValues.text(value);
        return find(word)
                .orElseThrow(() -> new BadValue(
                        "is not one of " + String.join(", ", labels()) + "." + Spelling.suggestion(word, labels())));
    }

    /** Punctuation counts in a code: -1 is not 1, but 1.00 is. */
    private static String key(String word) {
        return word.chars().anyMatch(Character::isLetter) ? Spelling.key(word) : withoutZeroFraction(word.strip());
    }

    private static String withoutZeroFraction(String code) {
        return code.length() > 2 ? code.replaceFirst("[.,]0{1,15}$", "") : code;
    }
}
