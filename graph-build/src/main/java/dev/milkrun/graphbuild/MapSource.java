package dev.milkrun.graphbuild;

import dev.milkrun.model.InputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A map to build from: a file, or an http or https address. */
record MapSource(String location) {
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final Pattern URL = Pattern.compile("(?i)https?://.*");

    /** The last part of its path. */
    String fileName() {
        String path = isUrl() ? location.replaceFirst("[?#].*", "") : location;
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    /** "portugal" for portugal-latest.osm.pbf. */
    String regionName() {
        String name = fileName().replaceFirst("(?i)(-latest)?(\\.osm)?(\\.(pbf|xml|gz|bz2|zip))?$", "");
        return name.isBlank() ? "region" : name;
    }

    /** The file itself, or a copy that is downloaded into a folder. */
    Path fetch(Path scratch, Consumer<String> progress) {
        if (!isUrl()) {
            Path file = Path.of(location);
            if (!Files.isRegularFile(file)) {
                throw new InputException("There is no map file " + location + ".");
            }
            return file;
        }
        progress.accept("Downloading " + fileName());
        // GraphHopper tells every format but plain XML by its content.
        Path copy = scratch.resolve("download.osm");
        try {
            download(copy);
        } catch (FileNotFoundException e) {
            throw new InputException("Cannot download " + location + ": the server has no such file.");
        } catch (UnknownHostException e) {
            throw new InputException("Cannot download " + location + ": its host is unknown.");
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("Cannot download " + location + ": " + e.getMessage() + ".");
        }
        return copy;
    }

    private void download(Path copy) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(location).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        try (InputStream in = connection.getInputStream()) {
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                String elsewhere = connection.getHeaderField("Location");
                throw new IOException("the server answered " + connection.getResponseCode()
                        + (elsewhere == null ? "" : " and points to " + elsewhere));
            }
            if (Files.copy(in, copy) < connection.getContentLengthLong()) {
                throw new IOException("the download broke off");
            }
        }
    }

    private boolean isUrl() {
        return URL.matcher(location).matches();
    }
}
