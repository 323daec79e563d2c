package dev.milkrun.jobs.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made at most once, by the first thread to need it, unless it is handed over before. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }

    synchronized Optional<T> ifMade() {
        return Optional.ofNullable(value);
    }

    synchronized void set(T ready) {
        value = ready;
    }

    synchronized void forget() {
        value = null;
    }
}
