package dev.milkrun.jobs.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * Where jobs are kept: a folder on a laptop, a bucket on AWS. Keys are paths with forward slashes. A reader never sees
 * half an object, and a failure to read or write is an unchecked exception.
 */
public interface JobStore {
    /** The object's bytes, for the caller to close. */
    Optional<InputStream> open(String key);

    /** The whole object. */
    default Optional<byte[]> bytes(String key) {
        return open(key).map(opened -> {
            try (InputStream in = opened) {
                return in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Creates or replaces an object. */
    void write(String key, Content content);

    /** Creates an object unless it exists. Of several callers that race, exactly one gets true. */
    boolean create(String key, byte[] bytes);

    /** A small object, with the tag that {@link #swap} needs. */
    Optional<Tagged> read(String key);

    /** Replaces an object only if it has not changed since it was read. */
    boolean swap(String key, String tag, byte[] bytes);

    /**
     * The first few keys that begin with a prefix, in ascending order.
     *
     * @param after only later keys are given; empty to start at the first
     */
    default List<String> keys(String prefix, String after, int most) {
        throw new UnsupportedOperationException("This store cannot list its keys");
    }

    /** Deletes every object whose key begins with the prefix. */
    default void deleteAll(String prefix) {
        throw new UnsupportedOperationException("This store cannot delete");
    }

    /** A short-lived address from which anyone can download the object with these two headers, if the store has one. */
    default Optional<URI> link(String key, String contentType, String disposition) {
        return Optional.empty();
    }

    /** A short-lived address to which anyone can PUT the object, if the store has one. */
    default Optional<URI> uploadLink(String key) {
        return Optional.empty();
    }
}
