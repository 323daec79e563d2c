package dev.milkrun.functions.regions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.model.InputException;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;

/**
 * The regions on the shared file system. {@code NAME/VERSION/} never changes once it is there, because running jobs read
 * it; the file {@code NAME/current} names the version that new jobs get.
 */
public final class RegionVolume {
    private static final String CURRENT = "current";
    private static final String INCOMING = ".incoming";

    /** Longer than the workflow lets a job run, so that no job loses the version it began with. */
    private static final Duration KEEP_RETIRED = Duration.ofDays(2);

    private final Path root;
    private final Clock clock;

    public RegionVolume(Path root, Clock clock) {
        this.root = root;
        this.clock = clock;
    }

    public List<Path> currentDirectories() {
        return Folders.list(root).stream()
                .flatMap(region -> current(region).stream())
                .toList();
    }

    /** By the region's name, in lower case. */
    public Map<String, String> currentVersions() {
        Map<String, String> versions = new TreeMap<>();
        for (Path version : currentDirectories()) {
            versions.put(
                    URLDecoder.decode(
                            version.getName(version.getNameCount() - 2).toString(), UTF_8),
                    version.getFileName().toString());
        }
        return versions;
    }

    /** Copies a region file by file, verifies it and only then switches to it. If anything fails, nothing changes. */
    public void install(Function<String, InputStream> files) {
        try {
            Path incoming = Files.createDirectories(
                    root.resolve(INCOMING).resolve(UUID.randomUUID().toString()));
            try {
                RegionManifest manifest = copyVerified(files, incoming);
                switchTo(folderOf(manifest.name()), place(manifest, incoming));
            } finally {
                Folders.delete(incoming);
            }
            deleteLongRetired();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** New jobs no longer get the region. Running ones keep it. */
    public void withdraw(String name) {
        Path region = folderOf(name);
        if (current(region).isEmpty()) {
            throw new InputException("There is no region named %s. Published: %s."
                    .formatted(name, currentVersions().keySet()));
        }
        try {
            retireCurrent(region);
            Files.delete(region.resolve(CURRENT));
            deleteLongRetired();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RegionManifest copyVerified(Function<String, InputStream> files, Path folder) throws IOException {
        copy(files, RegionManifest.FILE_NAME, folder);
        RegionManifest manifest = RegionManifest.read(folder);
        for (RegionManifest.Part part : manifest.parts()) {
            copy(files, part.name(), folder);
        }
        manifest.verify(folder);
        return manifest;
    }

    private static void copy(Function<String, InputStream> files, String name, Path folder) throws IOException {
        try (InputStream in = files.apply(name)) {
            Path file = folder.resolve(name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.copy(in, file);
        }
    }

    /** A version that is here already may be in use, so it is replaced only if it has been damaged. */
    private Path place(RegionManifest manifest, Path verified) throws IOException {
        Path version = Files.createDirectories(folderOf(manifest.name())).resolve(manifest.version());
        if (!isIntact(version)) {
            Folders.delete(version);
            Files.move(verified, version, StandardCopyOption.ATOMIC_MOVE);
        }
        return version;
    }

    private static boolean isIntact(Path version) {
        try {
            RegionManifest.read(version).verify(version);
            return true;
        } catch (InputException missingOrDamaged) {
            return false;
        }
    }

    private void switchTo(Path region, Path version) throws IOException {
        Path pointer = region.resolve("." + UUID.randomUUID());
        Files.writeString(pointer, version.getFileName().toString());
        retireCurrent(region);
        Files.move(pointer, region.resolve(CURRENT), StandardCopyOption.ATOMIC_MOVE);
    }

    /** A version's directory is dated when it stops being current. */
    private void retireCurrent(Path region) throws IOException {
        Optional<Path> version = current(region).filter(Files::exists);
        if (version.isPresent()) {
            Files.setLastModifiedTime(version.get(), FileTime.from(clock.instant()));
        }
    }

    /** Also clears what an interrupted copy left behind. */
    private void deleteLongRetired() throws IOException {
        Instant cutOff = clock.instant().minus(KEEP_RETIRED);
        for (Path region : Folders.list(root)) {
            Optional<Path> current = current(region);
            for (Path entry : Folders.list(region)) {
                boolean inUse = entry.endsWith(CURRENT) || current.equals(Optional.of(entry));
                if (!inUse && Files.getLastModifiedTime(entry).toInstant().isBefore(cutOff)) {
                    Folders.delete(entry);
                }
            }
        }
    }

    /** A name is any text, and regions are chosen by it without regard to case. */
    private Path folderOf(String name) {
        return root.resolve(
                URLEncoder.encode(name.toLowerCase(Locale.ROOT), UTF_8).replace(".", "%2E"));
    }

    private static Optional<Path> current(Path region) {
        try {
            return Optional.of(region.resolve(Files.readString(region.resolve(CURRENT))));
        } catch (NoSuchFileException none) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
