package dev.milkrun.esri.result;

import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.table.CarriedColumns;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a request wants its result.
 *
 * @param wkid the spatial reference of its geometry
 * @param defaultDate the day on which the request's times with no date fell, which a later check must know
 * @param carried the columns that the exports repeat
 */
public record OutputOptions(
        boolean routeLines,
        boolean stopShapes,
        OutputFormat format,
        int wkid,
        @Nullable LocalDate defaultDate,
        CarriedColumns carried,
        ObjectIds objectIds,
        Lineage lineage) {
    /** All geometry, in WGS 84. */
    public static final OutputOptions EVERYTHING =
            new OutputOptions(true, true, OutputFormat.FEATURE_SET, SpatialReference.WGS84, null);

    public OutputOptions {
        // A job that an earlier release stored has none.
        carried = Objects.requireNonNullElse(carried, CarriedColumns.NONE);
        objectIds = Objects.requireNonNullElse(objectIds, ObjectIds.NONE);
        lineage = Objects.requireNonNullElse(lineage, Lineage.NONE);
    }

    public OutputOptions(
            boolean routeLines, boolean stopShapes, OutputFormat format, int wkid, @Nullable LocalDate defaultDate) {
        this(routeLines, stopShapes, format, wkid, defaultDate, CarriedColumns.NONE, ObjectIds.NONE, Lineage.NONE);
    }

    /** Whether the tables are to come in a zip. */
    public boolean wantsFile() {
        return format != OutputFormat.FEATURE_SET;
    }

    public OutputOptions on(LocalDate day) {
        return new OutputOptions(routeLines, stopShapes, format, wkid, day, carried, objectIds, lineage);
    }

    public OutputOptions carrying(CarriedColumns columns) {
        return new OutputOptions(routeLines, stopShapes, format, wkid, defaultDate, columns, objectIds, lineage);
    }

    public OutputOptions identifying(ObjectIds ids) {
        return new OutputOptions(routeLines, stopShapes, format, wkid, defaultDate, carried, ids, lineage);
    }

    public OutputOptions following(Lineage earlier) {
        return new OutputOptions(routeLines, stopShapes, format, wkid, defaultDate, carried, objectIds, earlier);
    }
}
