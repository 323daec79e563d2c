package dev.milkrun.jobs.store;

import dev.milkrun.jobs.JobId;
import dev.milkrun.model.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps jobs in a folder, a file for each object. The folder is locked against other processes until it is closed.
 *
 * <p>{@link #jobs} and {@link #delete} are why this package imports the one above it. Their signatures are released.
 */
public final class FileJobStore extends LocalJobStore implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    public FileJobStore(Path folder) throws IOException {
        root = folder.toAbsolutePath().normalize();
        Files.createDirectories(root.resolve("jobs"));
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new InputException("Another milkrun is using " + folder + ". Stop it, or choose another folder.");
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    @Override
    public Optional<InputStream> open(String key) {
        try {
            return Optional.of(Files.newInputStream(file(key)));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(String key, Content content) {
        try {
            AtomicFiles.write(file(key), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every job in the folder, in no order. */
    public List<JobId> jobs() throws IOException {
        try (Stream<Path> folders = Files.list(root.resolve("jobs"))) {
            return folders.flatMap(folder -> JobId.parse(folder.getFileName().toString()).stream())
                    .toList();
        }
    }

    public void delete(JobId job) throws IOException {
        deleteAll(job.prefix());
    }

    @Override
    List<String> keys(String prefix) {
        return pathsFrom(prefix).stream()
                .filter(path -> Files.isRegularFile(path) && !AtomicFiles.isDraft(path))
                .map(this::keyOf)
                .toList();
    }

    @Override
    public void deleteAll(String prefix) {
        // Reversed, a folder comes after what it holds.
        for (Path path :
                pathsFrom(prefix).stream().sorted(Comparator.reverseOrder()).toList()) {
            try {
                Files.deleteIfExists(path);
            } catch (DirectoryNotEmptyException ignored) {
                // A worker has just written there. Its workflow clears that away when it ends.
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The files and folders that a prefix covers. They may come and go meanwhile, which would end a Files.walk. */
    private List<Path> pathsFrom(String prefix) {
        List<Path> paths = new ArrayList<>(List.of(file(prefix.substring(0, prefix.lastIndexOf('/') + 1))));
        for (int at = 0; at < paths.size(); at++) {
            File[] children = paths.get(at).toFile().listFiles();
            Stream.ofNullable(children).flatMap(Stream::of).map(File::toPath).forEach(paths::add);
        }
        paths.removeIf(path -> !(keyOf(path) + "/").startsWith(prefix));
        return paths;
    }

    private String keyOf(Path path) {
        return root.relativize(path).toString().replace(File.separatorChar, '/');
    }

    private Path file(String key) {
        Path file = root.resolve(key).normalize();
        if (!file.startsWith(root)) {
            throw new IllegalArgumentException("The key leaves the store: " + key);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
