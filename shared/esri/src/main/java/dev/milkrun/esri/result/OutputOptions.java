package dev.milkrun.esri.result;

import dev.milkrun.esri.geometry.SpatialReference;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How a request wants its result.
 *
 * @param wkid the spatial reference of its geometry
 * @param defaultDate the day on which the request's times with no date fell, which a later check must know
 */
public record OutputOptions(
        boolean routeLines,
        boolean stopShapes,
        OutputFormat format,
        int wkid,
        @Nullable LocalDate defaultDate) {
    /** All geometry, in WGS 84. */
    public static final OutputOptions EVERYTHING =
            new OutputOptions(true, true, OutputFormat.FEATURE_SET, SpatialReference.WGS84, null);

    /** Whether the tables are to come in a zip. */
    public boolean wantsFile() {
        return format != OutputFormat.FEATURE_SET;
    }

    public OutputOptions on(LocalDate day) {
        return new OutputOptions(routeLines, stopShapes, format, wkid, day);
    }
}
