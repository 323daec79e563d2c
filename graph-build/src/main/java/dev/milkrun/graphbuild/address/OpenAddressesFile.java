package dev.milkrun.graphbuild.address;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.addresses.Gazetteer;
import dev.milkrun.addresses.PostalAddress;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.locationtech.jts.geom.Envelope;

/** Reads a file from openaddresses.io: CSV, or GeoJSON with a feature on each line, and either of them gzipped. */
final class OpenAddressesFile {
    private static final List<String> NEEDED = List.of("lon", "lat", "number", "street");
    private static final int LONGEST_FIRST_LINE = 1 << 16;

    /** About 2 km, since a house may stand beyond the last named street. */
    private static final double MARGIN_DEGREES = 0.02;

    private final Gazetteer gazetteer;
    private final Envelope bounds;
    private int added;
    private int outside;
    private int incomplete;

    private OpenAddressesFile(Gazetteer gazetteer, Envelope streets) {
        this.gazetteer = gazetteer;
        bounds = new Envelope(streets);
        bounds.expandBy(MARGIN_DEGREES);
    }

    /** Reads its first row. */
    static void check(Path file) {
        read(file, 1, row -> {});
    }

    /** Adds the addresses that lie on the map, and returns a line that says how many did. */
    static String addTo(Gazetteer gazetteer, Path file, Envelope streets) {
        OpenAddressesFile reading = new OpenAddressesFile(gazetteer, streets);
        read(file, Long.MAX_VALUE, reading::add);
        String skipped = "%s outside the map, and %d without a number, a street or coordinates"
                .formatted(Units.counted(reading.outside, "row"), reading.incomplete);
        if (reading.added == 0) {
            throw new InputException("%s adds no address: it has %s.".formatted(file, skipped));
        }
        return "Took %s from %s. Skipped %s"
                .formatted(Units.counted(reading.added, "house number"), file.getFileName(), skipped);
    }

    /** A row gives the text under a column's name, or nothing. */
    private void add(UnaryOperator<String> row) {
        GeoPoint point = new GeoPoint(degrees(row.apply("lon")), degrees(row.apply("lat")));
        PostalAddress address =
                new PostalAddress(row.apply("street"), row.apply("number"), row.apply("postcode"), row.apply("city"));
        if (Double.isNaN(point.longitude() + point.latitude())
                || address.street().isEmpty()
                || address.number().isEmpty()) {
            incomplete++;
        } else if (!bounds.isNull() && !bounds.contains(point.toCoordinate())) {
            outside++;
        } else {
            gazetteer.addHouse(address, point, false);
            added++;
        }
    }

    private static double degrees(String text) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static void read(Path file, long limit, Consumer<UnaryOperator<String>> each) {
        try (BufferedReader text = open(file)) {
            text.mark(LONGEST_FIRST_LINE);
            String first = String.valueOf(text.readLine());
            if (first.startsWith("{")) {
                text.reset();
                features(text, file).limit(limit).forEach(each);
            } else {
                rows(first, text, file).limit(limit).forEach(each);
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static BufferedReader open(Path file) throws IOException {
        InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        bytes.mark(2);
        boolean gzipped = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        bytes.reset();
        BufferedReader text = new BufferedReader(new InputStreamReader(
                gzipped ? new GZIPInputStream(bytes) : bytes, StandardCharsets.UTF_8.newDecoder()));
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }

    private static Stream<UnaryOperator<String>> rows(String header, BufferedReader text, Path file)
            throws IOException {
        char separator = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setTrim(true)
                .get();
        List<String> columns = format.parse(new StringReader(header.toLowerCase(Locale.ROOT))).stream()
                .flatMap(line -> line.toList().stream())
                .toList();
        if (!columns.containsAll(NEEDED)) {
            throw notOpenAddresses(file);
        }
        return CSVParser.parse(text, format).stream().map(cells -> column -> {
            int at = columns.indexOf(column);
            return at >= 0 && at < cells.size() ? cells.get(at) : "";
        });
    }

    private static Stream<UnaryOperator<String>> features(BufferedReader text, Path file) {
        ObjectMapper json = new ObjectMapper();
        return text.lines().filter(line -> !line.isBlank()).map(line -> {
            JsonNode feature;
            try {
                feature = json.readTree(line);
            } catch (IOException e) {
                throw notOpenAddresses(file);
            }
            if (!feature.has("properties")) {
                throw notOpenAddresses(file);
            }
            JsonNode point = feature.path("geometry").path("coordinates");
            return column -> switch (column) {
                case "lon" -> point.path(0).asText("");
                case "lat" -> point.path(1).asText("");
                default -> feature.path("properties").path(column).asText("").strip();
            };
        });
    }

    private static InputException notOpenAddresses(Path file) {
        return new InputException(file + " is not an OpenAddresses file. Give a CSV file with the columns LON, LAT,"
                + " NUMBER and STREET, or GeoJSON with a feature on each line. Unpack a zip first.");
    }

    private static InputException unreadable(Path file, IOException cause) {
        String why = cause instanceof CharacterCodingException
                ? "it is not text in UTF-8. Unpack a zip first, and save a sheet as CSV in UTF-8"
                : cause.getMessage();
        return new InputException("Cannot read %s: %s.".formatted(file, why));
    }
}
