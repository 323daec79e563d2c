package dev.milkrun.addresses;

import dev.milkrun.addresses.build.AreaSurvey;
import dev.milkrun.addresses.build.Boundaries;
import dev.milkrun.addresses.build.MappedHouse;
import dev.milkrun.addresses.build.MappedWay;
import dev.milkrun.addresses.build.StreetAssembly;
import dev.milkrun.addresses.index.AddressIndexWriter;
import dev.milkrun.addresses.index.House;
import dev.milkrun.addresses.index.Landmark;
import dev.milkrun.addresses.index.StreetEntry;
import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Gathers what a map knows of addresses, and writes the index. Where a thing has several names, the usual one is first. */
public final class Gazetteer {
    private record MappedLandmark(List<String> names, PostalAddress address, GeoPoint point) {}

    private final List<MappedWay> ways = new ArrayList<>();
    private final List<MappedHouse> houses = new ArrayList<>();
    private final List<MappedLandmark> landmarks = new ArrayList<>();
    private final Boundaries boundaries = new Boundaries();
    private final AreaSurvey areas = new AreaSurvey();

    /** A million houses name a few thousand streets and towns, so each text is kept once. */
    private final Map<String, String> texts = new HashMap<>();

    /** A piece of a street. Of its address, the postcode and the town count. */
    public void addWay(List<String> names, List<GeoPoint> line, boolean drivable, PostalAddress address) {
        List<String> usable = usable(names);
        if (!usable.isEmpty() && line.size() > 1) {
            ways.add(new MappedWay(usable, line, drivable, shared(address.postcode()), shared(address.town())));
        }
    }

    /**
     * A house, or several if its number is a list or a range. One with no street or no number adds only to its postcode
     * and town.
     */
    public void addHouse(PostalAddress address, GeoPoint point, boolean interpolated) {
        areas.sample(address.postcode(), List.of(address.town()), point);
        if (Tokenizer.isName(address.street())) {
            for (HouseNumber number : HouseNumber.allOf(address.number())) {
                House house =
                        new House(number, point, shared(address.postcode()), shared(address.town()), interpolated);
                houses.add(new MappedHouse(shared(address.street()), house));
            }
        }
    }

    /** A shop, office or building that people may give by its name. */
    public void addLandmark(List<String> names, PostalAddress address, GeoPoint point) {
        // A bar called "Avenida" would answer to every avenue that the map lacks.
        List<String> usable = usable(names).stream()
                .filter(name -> Tokenizer.words(name).stream().anyMatch(Word::isDistinctive))
                .toList();
        if (!usable.isEmpty()) {
            landmarks.add(new MappedLandmark(usable, address, point));
        }
    }

    /** A town or district that is known by its centre, and about how far it reaches from there. */
    public void addPlace(List<String> names, GeoPoint centre, int meters) {
        areas.addPlace(usable(names), centre, meters);
    }

    /** The name of an area, though the map does not show where it ends. An address may give it without raising doubt. */
    public void addAreaName(String name) {
        areas.addName(name);
    }

    /** The outline of a town, or else of a larger or smaller area. */
    public void addBoundary(List<String> names, Geometry outline, boolean town) {
        List<String> usable = usable(names);
        if (!usable.isEmpty()) {
            boundaries.add(usable, outline, town ? Boundaries.Kind.TOWN : Boundaries.Kind.OTHER);
        }
    }

    public void addPostcodeBoundary(String postcode, Geometry outline) {
        boundaries.add(List.of(postcode), outline, Boundaries.Kind.POSTCODE);
    }

    /** Whether there is no street or house to find. */
    public boolean isEmpty() {
        return ways.isEmpty() && houses.isEmpty();
    }

    /** What an index holds. */
    public record Counts(int streets, int houses, int landmarks) {}

    /** Writes the index into a folder, once. The same additions in the same order give the same bytes. */
    public Counts write(Path folder) throws IOException {
        StreetAssembly assembly = new StreetAssembly(ways, houses, boundaries, areas);
        try (AddressIndexWriter writer = new AddressIndexWriter(folder)) {
            int numbers = 0;
            for (StreetEntry street : assembly.streets()) {
                writer.add(street);
                numbers += street.houses().size();
            }
            for (MappedLandmark landmark : landmarks) {
                writer.add(placed(landmark, assembly));
            }
            areas.writeTo(writer);
            writer.finish();
            return new Counts(assembly.streets().size(), numbers, landmarks.size());
        }
    }

    private Landmark placed(MappedLandmark landmark, StreetAssembly assembly) {
        PostalAddress address = landmark.address();
        GeoPoint point = landmark.point();
        Optional<StreetEntry> own = assembly.streetCalled(address.street(), point);
        return new Landmark(
                landmark.names(),
                own.or(() -> assembly.nearestStreet(point))
                        .map(StreetEntry::name)
                        .orElse(""),
                address.postcode(),
                Stream.concat(Stream.of(address.town()), boundaries.areasAt(point).stream())
                        .filter(town -> !town.isEmpty())
                        .distinct()
                        .toList(),
                point,
                own.map(street -> street.roadway().accessPoint(point)).orElse(null));
    }

    private static List<String> usable(List<String> names) {
        return names.stream().filter(Tokenizer::isName).distinct().toList();
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, same -> same);
    }
}
