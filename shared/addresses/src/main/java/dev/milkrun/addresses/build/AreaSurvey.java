package dev.milkrun.addresses.build;

import dev.milkrun.addresses.index.AddressIndexWriter;
import dev.milkrun.addresses.index.Area;
import dev.milkrun.addresses.text.Keys;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Learns where towns and postcodes lie, from the houses and streets that are in them. */
public final class AreaSurvey {
    private static final int SQUARE_METERS = 500;
    private static final int SAMPLE_REACH_METERS = 1_000;
    private static final int SHORTEST_NICKNAME = 4;

    /** A state has more samples than are worth reading for each address. Its streets name it, which is enough. */
    private static final int MOST_DISCS = 4_000;

    private record Centre(String name, Area.Disc disc) {}

    /** By name, a disc for each square of the grid. */
    private final Map<String, Map<GridSquare, Area.Disc>> towns = new TreeMap<>();

    private final Map<String, Map<GridSquare, Area.Disc>> postcodes = new TreeMap<>();
    private final STRtree centres = new STRtree();

    /** Notes that a point is in some areas. Empty names are passed over. */
    public void sample(String postcode, Collection<String> areas, GeoPoint point) {
        GridSquare square = GridSquare.at(point, SQUARE_METERS);
        Area.Disc disc = new Area.Disc(point, SAMPLE_REACH_METERS);
        if (Tokenizer.isName(postcode)) {
            discs(postcodes, postcode).putIfAbsent(square, disc);
        }
        areas.stream()
                .filter(Tokenizer::isName)
                .forEach(name -> discs(towns, name).putIfAbsent(square, disc));
    }

    public void addPlace(List<String> names, GeoPoint centre, int meters) {
        Area.Disc disc = new Area.Disc(centre, meters);
        names.forEach(name -> discs(towns, name).put(GridSquare.at(centre, SQUARE_METERS), disc));
        if (!names.isEmpty()) {
            centres.insert(StreetAssembly.boxAround(centre, meters), new Centre(names.get(0), disc));
        }
    }

    public void addName(String name) {
        if (Tokenizer.isName(name)) {
            discs(towns, name);
        }
    }

    /** The place whose centre is nearest, of those that reach a point; or nothing. */
    String placeNear(GeoPoint point) {
        List<?> near = centres.query(new Envelope(point.toCoordinate()));
        return near.stream()
                .map(Centre.class::cast)
                .min(Comparator.comparingDouble(centre -> centre.disc().centre().metersTo(point)))
                .map(Centre::name)
                .orElse("");
    }

    private static Map<GridSquare, Area.Disc> discs(Map<String, Map<GridSquare, Area.Disc>> areas, String name) {
        return areas.computeIfAbsent(name, unused -> new LinkedHashMap<>());
    }

    public void writeTo(AddressIndexWriter writer) throws IOException {
        Map<String, Set<String>> kin = kin();
        Map<String, Set<String>> townsByKey = new TreeMap<>();
        towns.keySet().forEach(name -> keysOfTown(name).forEach(key -> file(townsByKey, key, name)));
        // What is kin to "New York" is kin to "NEW YORK".
        kin.values()
                .forEach(names -> List.copyOf(names)
                        .forEach(name ->
                                names.addAll(townsByKey.getOrDefault(Keys.ofWhole(Tokenizer.words(name)), Set.of()))));
        for (Map.Entry<String, Set<String>> alike : townsByKey.entrySet()) {
            writer.addTown(alike.getKey(), merged(alike.getValue(), towns, kin));
        }
        Map<String, Set<String>> postcodesByKey = new TreeMap<>();
        for (String code : postcodes.keySet()) {
            file(postcodesByKey, Keys.ofPostcode(code), code);
            file(postcodesByKey, Keys.ofPostcode(Keys.districtOf(code)), code);
        }
        for (Map.Entry<String, Set<String>> alike : postcodesByKey.entrySet()) {
            writer.addPostcode(alike.getKey(), merged(alike.getValue(), postcodes, Map.of()));
        }
    }

    private static void file(Map<String, Set<String>> names, String key, String name) {
        if (!key.isEmpty()) {
            names.computeIfAbsent(key, unused -> new TreeSet<>()).add(name);
        }
    }

    /** Its whole name, and what stands either side of a link: "Frankfurt" am Main, Vila Nova de "Gaia". */
    private static List<String> keysOfTown(String name) {
        List<Word> words = Tokenizer.words(name);
        List<String> keys = new ArrayList<>();
        IntStream.range(1, words.size())
                .filter(at -> words.get(at).is(Role.LINK)
                        || words.get(at).gap() == Word.Gap.COMMA
                        || (words.get(at).is(Role.TYPE) && at < words.size() - 1))
                .forEach(at -> {
                    keys.add(Keys.ofWhole(words.subList(0, at)));
                    keys.add(Keys.ofWhole(words.subList(at + 1, words.size())));
                });
        keys.removeIf(key -> key.length() < SHORTEST_NICKNAME);
        keys.add(Keys.ofWhole(words));
        return keys;
    }

    private static Area merged(
            Set<String> names, Map<String, Map<GridSquare, Area.Disc>> areas, Map<String, Set<String>> kin) {
        Map<GridSquare, Area.Disc> discs = new LinkedHashMap<>();
        Set<String> allKin = new TreeSet<>();
        for (String name : names) {
            discs(areas, name)
                    .forEach((square, disc) ->
                            discs.merge(square, disc, (one, other) -> one.meters() < other.meters() ? other : one));
            allKin.addAll(kin.getOrDefault(name, Set.of()));
        }
        return new Area(
                List.copyOf(names),
                List.copyOf(allKin),
                discs.size() > MOST_DISCS ? List.of() : List.copyOf(discs.values()));
    }

    /** Two areas are kin if over half of one's squares are the other's too. */
    private Map<String, Set<String>> kin() {
        Map<GridSquare, List<String>> occupants = new HashMap<>();
        towns.forEach((name, discs) -> discs.keySet()
                .forEach(square -> occupants
                        .computeIfAbsent(square, unused -> new ArrayList<>())
                        .add(name)));
        Map<String, Set<String>> kin = new HashMap<>();
        towns.forEach((name, discs) -> {
            Map<String, Integer> shared = new HashMap<>();
            discs.keySet().stream()
                    .flatMap(square -> occupants.getOrDefault(square, List.of()).stream())
                    .forEach(other -> shared.merge(other, 1, Integer::sum));
            shared.forEach((other, squares) -> {
                if (2 * squares > discs.size()) {
                    file(kin, name, other);
                    file(kin, other, name);
                }
            });
        });
        return kin;
    }
}
