package dev.milkrun.esri.schema;

import java.util.List;

/** What a column of other people's sheets can hold that is no single field of Esri's. */
public final class SheetFields {
    /** One or more whole windows: "09:00-12:00". */
    public static final Field WINDOW = of("TimeWindow");

    /** A point with its latitude first, as maps show it: "49.41, 8.69". */
    public static final Field LAT_LON = of("LatLon");

    public static final Field LON_LAT = of("LonLat");

    /** The day that the list is for. */
    public static final Field DAY = of("Date");

    private SheetFields() {}

    private static Field of(String name) {
        return new Field(name, Field.Type.TEXT, List.of(), 0);
    }

    public static List<Field> of(Table table) {
        return switch (table) {
            case ORDERS -> List.of(WINDOW, LAT_LON, LON_LAT, DAY);
            case DEPOTS -> List.of(WINDOW, LAT_LON, LON_LAT);
            default -> List.of();
        };
    }
}
