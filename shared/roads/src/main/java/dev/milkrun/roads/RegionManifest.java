package dev.milkrun.roads;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.store.RegionFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a region's folder holds. That is this manifest and its parts, which may lie one folder down.
 *
 * @param format of the files; {@link #FORMAT} and every earlier one can be read
 * @param version changes whenever the name or the content does
 */
public record RegionManifest(int format, String name, String version, Bounds bounds, List<Part> parts) {
    public static final String FILE_NAME = "region.properties";
    public static final int FORMAT = 2;

    private static final int VERSION_DIGITS = 16;
    /** Parts' names and versions become paths and keys, so a manifest may hold only harmless ones. */
    private static final Pattern HARMLESS = Pattern.compile("[a-z0-9][a-z0-9.-]*(/[A-Za-z0-9_][A-Za-z0-9_.-]*)?");

    /** The box round the region's streets, in degrees. */
    public record Bounds(double west, double south, double east, double north) {
        public GeoPoint nearestTo(GeoPoint point) {
            return new GeoPoint(
                    Math.max(west, Math.min(east, point.longitude())),
                    Math.max(south, Math.min(north, point.latitude())));
        }

        double metersTo(GeoPoint point) {
            GeoPoint nearest = nearestTo(point);
            boolean inside = nearest.longitude() == point.longitude() && nearest.latitude() == point.latitude();
            return inside ? 0 : nearest.metersTo(point);
        }
    }

    /** One of the region's files. The name of one in a sub-folder has a slash: "addresses/segments_1". */
    public record Part(String name, long bytes, String sha256) {
        /** Its path, once it is seen to be there and of the right size. */
        Path fileIn(Path folder) {
            Path file = folder.resolve(name);
            long found;
            try {
                found = Files.size(file);
            } catch (NoSuchFileException e) {
                throw RegionFile.damaged(file, "is missing");
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + file, e);
            }
            if (found != bytes) {
                throw RegionFile.damaged(file, "has " + found + " bytes and should have " + bytes);
            }
            return file;
        }
    }

    public RegionManifest {
        parts = List.copyOf(parts);
    }

    /** Describes the files in a folder, and writes the manifest beside them. */
    public static RegionManifest create(Path folder, String name, Bounds bounds) throws IOException {
        List<Part> parts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
                parts.add(new Part(harmless(path), Files.size(file), sha256(file)));
            }
        }
        String content = name + parts.stream().map(Part::sha256).collect(Collectors.joining());
        String version = HexFormat.of().formatHex(digest().digest(content.getBytes(StandardCharsets.UTF_8)));
        RegionManifest manifest = new RegionManifest(FORMAT, name, version.substring(0, VERSION_DIGITS), bounds, parts);
        manifest.write(folder.resolve(FILE_NAME));
        return manifest;
    }

    public static RegionManifest read(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        if (Files.notExists(file) || Files.isRegularFile(folder) || Files.isDirectory(file)) {
            throw new InputException("There is no region in %s: %s. Build one with \"milkrun graph\"."
                    .formatted(folder, Files.isDirectory(folder) ? FILE_NAME + " is missing" : "it is not a folder"));
        }
        try (Reader reader = Files.newBufferedReader(file)) {
            Properties entries = new Properties();
            entries.load(reader);
            int format = Integer.parseInt(words(entries, "format", 1)[0]);
            if (format < 1 || format > FORMAT) {
                throw new InputException(
                        "The region in %s has format %d, and this milkrun reads formats 1 to %d. Build it again%s."
                                .formatted(folder, format, FORMAT, format > FORMAT ? ", or update milkrun" : ""));
            }
            return parse(format, entries);
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw RegionFile.damaged(file, "cannot be read (" + e.getMessage() + ")");
        } catch (AccessDeniedException e) {
            throw new InputException("The region in " + folder + " may not be read: permission denied.");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    /** Reads every part in full, and throws an {@link InputException} that names the first one that is wrong. */
    public void verify(Path folder) {
        for (Part part : parts) {
            Path file = part.fileIn(folder);
            try {
                if (!sha256(file).equals(part.sha256())) {
                    throw RegionFile.damaged(file, "fails its checksum");
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + file, e);
            }
        }
    }

    private static RegionManifest parse(int format, Properties entries) {
        List<Part> parts = new ArrayList<>();
        for (String part : entry(entries, "parts").split(" ", -1)) {
            String[] words = words(entries, "part." + part, 2);
            parts.add(new Part(harmless(part), Long.parseLong(words[0]), words[1]));
        }
        String[] box = words(entries, "bounds", 4);
        Bounds bounds = new Bounds(
                Double.parseDouble(box[0]),
                Double.parseDouble(box[1]),
                Double.parseDouble(box[2]),
                Double.parseDouble(box[3]));
        String version = harmless(entry(entries, "version"));
        if (version.contains("/")) {
            throw new IllegalArgumentException("its version is malformed");
        }
        return new RegionManifest(format, entry(entries, "name"), version, bounds, parts);
    }

    private static String entry(Properties entries, String key) {
        String value = entries.getProperty(key);
        if (value == null) {
            throw new IllegalArgumentException("it has no " + key);
        }
        return value;
    }

    private static String[] words(Properties entries, String key, int count) {
        String[] words = entry(entries, key).split(" ", -1);
        if (words.length != count) {
            throw new IllegalArgumentException("its " + key + " is malformed");
        }
        return words;
    }

    private static String harmless(String word) {
        if (!HARMLESS.matcher(word).matches()) {
            throw new IllegalArgumentException('"' + word + "\" is not a plain name");
        }
        return word;
    }

    private void write(Path file) throws IOException {
        Properties entries = new Properties();
        entries.setProperty("format", Integer.toString(format));
        entries.setProperty("name", name);
        entries.setProperty("version", version);
        entries.setProperty("bounds", bounds.west + " " + bounds.south + " " + bounds.east + " " + bounds.north);
        entries.setProperty("parts", parts.stream().map(Part::name).collect(Collectors.joining(" ")));
        for (Part part : parts) {
            entries.setProperty("part." + part.name(), part.bytes() + " " + part.sha256());
        }
        StringWriter text = new StringWriter();
        entries.store(text, null);
        // Sorted and without the date, so that the same map always gives the same bytes.
        Stream<String> lines =
                text.toString().lines().filter(line -> !line.startsWith("#")).sorted();
        Files.writeString(
                file,
                lines.collect(Collectors.joining("\n", "# Map data (c) OpenStreetMap contributors, ODbL\n", "\n")));
    }

    private static String sha256(Path file) throws IOException {
        MessageDigest digest = digest();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 20];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
