package dev.milkrun.esri.schema;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds things by name: by the very name if there is one, and else by the only one that differs from it just in case. */
public final class NameIndex<T> {
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, List<T>> folded = new HashMap<>();

    /** Adds a name, unless the very same is there. Then it returns what has it. */
    public Optional<T> add(String name, T value) {
        T first = exact.putIfAbsent(exactly(name), value);
        if (first == null) {
            folded.computeIfAbsent(Spelling.fold(name), key -> new ArrayList<>())
                    .add(value);
        }
        return Optional.ofNullable(first);
    }

    public Optional<T> find(String name) {
        List<T> alike = inAnyCase(name);
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.ofNullable(exact.get(exactly(name)));
    }

    /** In the order in which they were added. */
    public List<T> inAnyCase(String name) {
        return folded.getOrDefault(Spelling.fold(name), List.of());
    }

    /** Spaces at the ends, and the two ways to encode an accent, cannot be seen and so make no difference. */
    private static String exactly(String name) {
        return Normalizer.normalize(name.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
    }
}
