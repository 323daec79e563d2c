package dev.milkrun.jobs.steps;

import dev.milkrun.addresses.Geocoder;
import dev.milkrun.addresses.index.AddressIndex;
import dev.milkrun.esri.files.TemplateWorkbook;
import dev.milkrun.esri.files.TemplateWorkbook.SamplePlace;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MatchLevel;
import dev.milkrun.report.OutputFile;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.network.RoadClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;

/** The template workbook, with its sample day in the first installed region, so that it can be planned as it comes. */
public final class RegionTemplate {
    private static final String FILE_NAME = "milkrun-template.xlsx";

    /** About a kilometre. The box grows from the region's middle, which may lie in a forest or at sea. */
    private static final double FIRST_REACH_DEGREES = 0.01;

    private static final int STREETS_TRIED = 60;
    private static final int LINES_FETCHED = 5_000;

    private RegionTemplate() {}

    /** The shelf is looked at each time that the content is asked for. With no region on it, the day is in Monaco. */
    public static OutputFile of(RegionShelf shelf) {
        return new OutputFile(FILE_NAME, () -> {
            List<SamplePlace> places = places(shelf);
            Content workbook =
                    places.isEmpty() ? TemplateWorkbook::writeTo : out -> TemplateWorkbook.writeTo(out, places);
            return workbook.toBytes();
        });
    }

    private static List<SamplePlace> places(RegionShelf shelf) {
        try {
            Region region = shelf.view().regions().all().get(0);
            List<Region.StreetLine> streets = centralStreets(region);
            List<SamplePlace> houses = region.subfolder(Geocoder.FOLDER)
                    .map(index -> houses(index, streets))
                    .orElse(List.of());
            List<SamplePlace> places = houses.size() >= TemplateWorkbook.PLACES
                    ? houses
                    : streets.stream()
                            .map(street -> new SamplePlace("", middle(street)))
                            .toList();
            return places.size() >= TemplateWorkbook.PLACES ? places : List.of();
        } catch (InputException noUsableRegion) {
            return List.of();
        }
    }

    /** One line of each named street. The larger streets come first, and a van can surely reach those. */
    private static List<Region.StreetLine> centralStreets(Region region) {
        RegionManifest.Bounds bounds = region.manifest().bounds();
        Envelope whole = new Envelope(bounds.west(), bounds.east(), bounds.south(), bounds.north());
        Envelope box = new Envelope(whole.centre());
        Map<String, Region.StreetLine> named = new LinkedHashMap<>();
        for (double reach = FIRST_REACH_DEGREES; named.size() < STREETS_TRIED && !box.covers(whole); reach *= 2) {
            box.expandBy(reach);
            region.streetsWithin(box, LINES_FETCHED).stream()
                    .filter(street -> !street.name().isEmpty()
                            && List.of(RoadClass.MAIN, RoadClass.THROUGH, RoadClass.LOCAL)
                                    .contains(street.roadClass()))
                    .forEach(street -> named.putIfAbsent(street.name(), street));
        }
        return named.values().stream().limit(STREETS_TRIED).toList();
    }

    /** A house on each street, if looking its address up finds it again beyond doubt. */
    private static List<SamplePlace> houses(Path indexFolder, List<Region.StreetLine> streets) {
        List<String> typed = new ArrayList<>();
        try (AddressIndex index = new AddressIndex(indexFolder)) {
            for (Region.StreetLine street : streets) {
                index.streets(street.name(), middle(street)).stream()
                        .filter(entry ->
                                !entry.houses().isEmpty() && entry.roadway().metersTo(middle(street)) < 100)
                        .limit(1)
                        .forEach(entry -> typed.add("%s %s, %s"
                                .formatted(
                                        entry.name(),
                                        entry.houses()
                                                .get(entry.houses().size() / 2)
                                                .number(),
                                        entry.town())));
            }
        } catch (IOException damaged) {
            return List.of();
        }
        return Geocoder.find(indexFolder, AddressList.of(typed)).stream()
                .filter(match ->
                        match.level() == MatchLevel.HOUSE && match.doubt().isEmpty())
                .map(match -> new SamplePlace(match.address(), Objects.requireNonNull(match.point())))
                .toList();
    }

    private static GeoPoint middle(Region.StreetLine street) {
        return street.line().get(street.line().size() / 2);
    }
}
