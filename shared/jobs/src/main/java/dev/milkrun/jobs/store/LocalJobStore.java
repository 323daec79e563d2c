package dev.milkrun.jobs.store;

import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** A store that one process has to itself, so that a lock is all that its conditional writes need. */
abstract class LocalJobStore implements JobStore {
    @Override
    public synchronized boolean create(String key, byte[] bytes) {
        return writeIf(read(key).isEmpty(), key, bytes);
    }

    @Override
    public Optional<Tagged> read(String key) {
        // These objects are small, so their own bytes make an exact tag.
        return bytes(key).map(bytes -> new Tagged(bytes, Base64.getEncoder().encodeToString(bytes)));
    }

    @Override
    public synchronized boolean swap(String key, String tag, byte[] bytes) {
        return writeIf(read(key).filter(now -> now.tag().equals(tag)).isPresent(), key, bytes);
    }

    private boolean writeIf(boolean condition, String key, byte[] bytes) {
        if (condition) {
            write(key, Content.of(bytes));
        }
        return condition;
    }

    @Override
    public List<String> keys(String prefix, String after, int most) {
        return keys(prefix).stream()
                .filter(key -> key.compareTo(after) > 0)
                .sorted()
                .limit(most)
                .toList();
    }

    /** All that begin with the prefix, in any order. */
    abstract List<String> keys(String prefix);
}
