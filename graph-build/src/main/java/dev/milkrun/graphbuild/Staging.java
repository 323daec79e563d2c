package dev.milkrun.graphbuild;

import dev.milkrun.model.InputException;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.SceneryFile;
import dev.milkrun.roads.hierarchy.StoredMode;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.store.ZoneIndex;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A hidden folder beside a region's, where it is built, so that a region appears whole or not at all. */
final class Staging implements Closeable {
    private static final Set<String> FORMAT_ONE_FILES = Set.of("rural-driving.metric", "walking.metric");
    private static final Set<String> SUBFOLDERS =
            Set.of("addresses", SceneryFile.FOLDER, "driving.graph", "walking.graph");

    private final Path target;
    private final Path root;
    private final Thread cleanUpOnExit = new Thread(this::deleteQuietly);

    Staging(Path folder) throws IOException {
        target = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        refuseOtherContent();
        Path parent = Objects.requireNonNull(target.getParent());
        root = Files.createDirectories(parent.resolve(".milkrun-build-" + UUID.randomUUID()));
        Files.createDirectory(region());
        Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
    }

    /** For files that are not kept. */
    Path scratch() {
        return root;
    }

    Path region() {
        return root.resolve("region");
    }

    /** Puts the new region in place of any old one. If that fails, the old one is put back. */
    void replace() throws IOException {
        refuseOtherContent();
        if (!Files.exists(target)) {
            Files.move(region(), target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        // Outside the staging folder, which is deleted however the build ends.
        Path old = target.resolveSibling(target.getFileName() + ".old-" + UUID.randomUUID());
        Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(region(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            putBack(old, e);
            throw e;
        }
        delete(old.toFile());
    }

    private void putBack(Path old, IOException fault) throws IOException {
        try {
            Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(fault.getMessage() + ". The old region is kept in " + old, e);
        }
    }

    /** Puts the new region in place, unless another process has been quicker. */
    void offer() throws IOException {
        try {
            Files.move(region(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.exists(target.resolve(RegionManifest.FILE_NAME))) {
                throw e;
            }
        }
    }

    private void refuseOtherContent() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isDirectory(target)) {
            throw new InputException(target + " is a file. Name a new or empty folder for the region.");
        }
        try (Stream<Path> files = Files.list(target)) {
            Optional<Path> other = files.filter(file -> !isRegionFile(file)).findFirst();
            if (other.isPresent()) {
                throw new InputException("%s holds %s, which is no part of a region. Name a new or empty folder."
                        .formatted(target, other.get().getFileName()));
            }
        }
    }

    private static boolean isRegionFile(Path file) {
        String name = file.getFileName().toString();
        if (Files.isDirectory(file)) {
            // A folder of the user's own may have such a name too, so it counts only beside a manifest.
            return SUBFOLDERS.contains(name) && Files.exists(file.resolveSibling(RegionManifest.FILE_NAME));
        }
        return name.equals(RegionManifest.FILE_NAME)
                || name.equals(ZoneIndex.FILE_NAME)
                || Arrays.stream(Traffic.values())
                        .anyMatch(traffic -> traffic.fileName().equals(name))
                || FORMAT_ONE_FILES.contains(name)
                || Arrays.stream(StoredMode.values())
                        .anyMatch(mode -> mode.fileName().equals(name));
    }

    @Override
    public void close() {
        deleteQuietly();
        Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
    }

    /** A leftover is only a waste of disk, and must not hide the fault that ended a build. */
    private void deleteQuietly() {
        delete(root.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : Objects.requireNonNullElse(children, new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
