package dev.milkrun.model;

/**
 * Which lines and directions a request wants.
 *
 * @param simplificationMeters the greatest offset of a drawn line from the true one
 * @param language as the request gave it, such as "en" or "pt-BR"
 */
public record DrawingOptions(
        boolean routeLines, double simplificationMeters, boolean directions, String language, Style style) {
    public static final DrawingOptions DEFAULT = new DrawingOptions(true, 10, false, "en", Style.DESKTOP);

    /** Whom directions are worded for. */
    public enum Style {
        DESKTOP,
        NAVIGATION,
        CAMPUS
    }
}
