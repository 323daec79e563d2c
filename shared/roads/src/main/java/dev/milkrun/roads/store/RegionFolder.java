package dev.milkrun.roads.store;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files of one region that are open. Each is opened once, and all are closed together. */
public final class RegionFolder implements Closeable {
    private final Path path;
    private final Map<String, RegionFile> files = new HashMap<>();

    public RegionFolder(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    public synchronized RegionFile file(String name) {
        return files.computeIfAbsent(name, unused -> RegionFile.open(path.resolve(name)));
    }

    public ColumnFile columns(String name) {
        return new ColumnFile(file(name));
    }

    @Override
    public synchronized void close() {
        files.values().forEach(RegionFile::close);
    }
}
