package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.result.LocatedList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The files of a look-up of addresses: the sheet with its coordinates, and what the page needs to show the doubts. */
public final class LocatedFiles {
    private static final String LONGITUDE = "Longitude";
    private static final String LATITUDE = "Latitude";
    private static final String MATCH_LEVEL = "MatchLevel";
    private static final String MATCHED_ADDRESS = "MatchedAddress";

    private LocatedFiles() {}

    /** The streets are those within {@link #mapBounds}. */
    public static List<OutputFile> of(LocatedList list, List<Street> streets) {
        return List.of(sheet(list), new OutputFile("addresses.json", () -> json(list, streets)));
    }

    /** The orders' rows as they were sent, with their coordinates and how these were found. */
    public static OutputFile sheet(LocatedList list) {
        return new OutputFile("located.csv", () -> {
            List<Map<String, String>> rows =
                    list.orders().stream().map(LocatedFiles::completed).toList();
            return CsvExport.write(
                    List.copyOf(rows.get(0).keySet()),
                    rows.stream().map(row -> List.copyOf(row.values())).toList());
        });
    }

    /** The box round the places and the candidates, in degrees, and some way beyond. Empty if there are none. */
    public static Optional<Envelope> mapBounds(LocatedList list) {
        Envelope box = new Envelope();
        shown(list).forEach(point -> box.expandToInclude(point.toCoordinate()));
        return box.isNull() ? Optional.empty() : Optional.of(MapBounds.widened(box));
    }

    private static List<GeoPoint> shown(LocatedList list) {
        List<GeoPoint> points = new ArrayList<>(list.points());
        list.entries().stream()
                .flatMap(entry -> Stream.ofNullable(entry.match()))
                .flatMap(match -> match.candidates().stream())
                .forEach(candidate -> points.add(candidate.point()));
        return points;
    }

    /** A sheet that has been here before keeps its columns, and what they say of the rows that are not looked up again. */
    private static Map<String, String> completed(LocatedList.Entry entry) {
        Map<String, String> cells = new LinkedHashMap<>(entry.cells());
        GeoPoint point = entry.point();
        AddressMatch match = entry.match();
        put(cells, LONGITUDE, point == null ? "" : degrees(point.longitude()), false);
        put(cells, LATITUDE, point == null ? "" : degrees(point.latitude()), false);
        put(cells, MATCH_LEVEL, match == null ? "" : match.level().label(), match != null);
        put(cells, MATCHED_ADDRESS, match == null ? "" : match.address(), match != null);
        return cells;
    }

    private static void put(Map<String, String> cells, String column, String text, boolean overwrite) {
        String header = cells.keySet().stream()
                .filter(column::equalsIgnoreCase)
                .findFirst()
                .orElse(column);
        cells.merge(header, text, (own, found) -> overwrite || own.isEmpty() ? found : own);
    }

    private static String degrees(double degrees) {
        return String.format(Locale.ROOT, "%.6f", degrees);
    }

    /** As {@code AddressCheck} in {@code addresses.d.ts}. */
    private static byte[] json(LocatedList list, List<Street> streets) {
        boolean anyDoubt = list.entries().stream().anyMatch(LocatedList.Entry::isDoubtful);
        return JsonWriter.write(json -> json.object(() -> {
                    json.key("places").objects(list.entries(), entry -> place(json, entry));
                    MapData.writeStreets(json, shown(list), anyDoubt ? streets : List.of());
                }))
                .getBytes(UTF_8);
    }

    private static void place(JsonWriter json, LocatedList.Entry entry) {
        json.key("pin").text(entry.pin());
        json.key("depot").flag(entry.depot());
        json.key("name").text(entry.name());
        json.key("address").text(entry.address());
        json.positionIfAny("point", entry.point());
        AddressMatch match = entry.match();
        if (match != null) {
            json.key("matchLevel").text(match.level().label());
            json.key("matchedAddress").text(match.address());
            json.textIfAny("doubt", match.doubt());
            json.key("candidates").objects(match.candidates(), candidate -> {
                json.key("address").text(candidate.address());
                json.key("point").position(candidate.point());
            });
        }
    }
}
