package dev.milkrun.jobs.store;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Holds a job that need not outlive its process. */
public final class MemoryJobStore extends LocalJobStore {
    private final Map<String, byte[]> objects = new ConcurrentHashMap<>();

    @Override
    public Optional<InputStream> open(String key) {
        return Optional.ofNullable(objects.get(key)).map(ByteArrayInputStream::new);
    }

    @Override
    public void write(String key, Content content) {
        objects.put(key, content.toBytes());
    }
}
