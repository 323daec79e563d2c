package dev.milkrun.report;

import java.util.function.Supplier;

/**
 * A file for people, rendered when its content is asked for. Several may be rendered at once.
 *
 * @param name of ASCII letters, digits and {@code ._-} alone, so it is safe as a path, a key or a header
 */
public record OutputFile(String name, Supplier<byte[]> content) {

    public String mediaType() {
        return mediaTypeOf(name);
    }

    /** The {@code Content-Type} to serve a file of this name with. */
    public static String mediaTypeOf(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "csv" -> "text/csv; charset=utf-8";
            case "json" -> "application/json; charset=utf-8";
            case "geojson" -> "application/geo+json";
            case "gpx" -> "application/gpx+xml";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "application/octet-stream";
        };
    }
}
