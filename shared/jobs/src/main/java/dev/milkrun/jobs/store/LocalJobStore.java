package dev.milkrun.jobs.store;

import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A store that one process has to itself, so that a lock is all that its conditional writes need. */
abstract class LocalJobStore implements JobStore {
    /**
     * Swaps that could not be written, as on a full disk. They count all the same, or a job could never say that it has
     * failed, and they are written when they are next read and there is room.
     */
    private final Map<String, byte[]> unsaved = new ConcurrentHashMap<>();

    @Override
    public synchronized boolean create(String key, byte[] bytes) {
        boolean absent = read(key).isEmpty();
        if (absent) {
            write(key, Content.of(bytes));
        }
        return absent;
    }

    @Override
    public Optional<Tagged> read(String key) {
        // These objects are small, so their own bytes make an exact tag.
        return (unsaved.containsKey(key) ? retry(key) : bytes(key))
                .map(bytes -> new Tagged(bytes, Base64.getEncoder().encodeToString(bytes)));
    }

    @Override
    public synchronized boolean swap(String key, String tag, byte[] bytes) {
        boolean unchanged = read(key).filter(now -> now.tag().equals(tag)).isPresent();
        if (unchanged) {
            writeOrKeep(key, bytes);
        }
        return unchanged;
    }

    private synchronized Optional<byte[]> retry(String key) {
        byte[] kept = unsaved.get(key);
        Optional<byte[]> saved = bytes(key);
        if (kept == null || saved.isEmpty()) {
            unsaved.remove(key);
            return saved;
        }
        writeOrKeep(key, kept);
        return Optional.of(kept);
    }

    private void writeOrKeep(String key, byte[] bytes) {
        try {
            write(key, Content.of(bytes));
            unsaved.remove(key);
        } catch (UncheckedIOException noRoom) {
            unsaved.put(key, bytes);
        }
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
