package dev.milkrun.jobs.api;

import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.jobs.store.Tagged;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** A store that hands out links, as a bucket does. Nothing serves them: a test turns one back into its key. */
final class LinkingStore implements JobStore {
    private static final String BUCKET = "https://bucket.example/";

    private final JobStore objects = new MemoryJobStore();

    static String keyOf(String link) {
        return link.substring(BUCKET.length());
    }

    @Override
    public Optional<URI> link(String key, String contentType, String disposition) {
        return uploadLink(key);
    }

    @Override
    public Optional<URI> uploadLink(String key) {
        return Optional.of(URI.create(BUCKET + key));
    }

    @Override
    public Optional<InputStream> open(String key) {
        return objects.open(key);
    }

    @Override
    public void write(String key, Content content) {
        objects.write(key, content);
    }

    @Override
    public boolean create(String key, byte[] bytes) {
        return objects.create(key, bytes);
    }

    @Override
    public Optional<Tagged> read(String key) {
        return objects.read(key);
    }

    @Override
    public boolean swap(String key, String tag, byte[] bytes) {
        return objects.swap(key, tag, bytes);
    }

    @Override
    public List<String> keys(String prefix, String after, int most) {
        return objects.keys(prefix, after, most);
    }

    @Override
    public void deleteAll(String prefix) {
        objects.deleteAll(prefix);
    }
}
