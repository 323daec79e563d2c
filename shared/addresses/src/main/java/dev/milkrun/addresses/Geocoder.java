package dev.milkrun.addresses;

import dev.milkrun.addresses.index.AddressIndex;
import dev.milkrun.addresses.match.AddressMatcher;
import dev.milkrun.addresses.match.AddressOutcome;
import dev.milkrun.addresses.match.Surroundings;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks up a day's addresses in a region's index. Each is first looked up alone. Those that this leaves in doubt are
 * looked up again in the light of the others: depots by where the stops lie, and then stops by where the depots do.
 */
public final class Geocoder {
    /** The index's folder within a region's. */
    public static final String FOLDER = "addresses";

    /** A town that the map does not name is taken to be here if it has this many of its houses, and this share. */
    private static final int HOUSES_TO_ACCEPT_TOWN = 5;

    private static final double SHARE_TO_ACCEPT_TOWN = 0.7;

    private final AddressMatcher matcher;
    private final Map<String, AddressOutcome> alone = new LinkedHashMap<>();

    private Geocoder(AddressIndex index) {
        matcher = new AddressMatcher(index);
    }

    /**
     * Returns a match for each of the list's depots, then for each of its orders. The index is opened read-only and
     * with no lock, so any number of threads and processes may do this at once.
     *
     * @throws InputException if the index is damaged, or of another format
     */
    public static List<AddressMatch> find(Path indexFolder, AddressList list) {
        try (AddressIndex index = new AddressIndex(indexFolder)) {
            return new Geocoder(index).find(list);
        } catch (IOException e) {
            throw new InputException("Cannot read the addresses in %s: %s. Build the region again."
                    .formatted(indexFolder, e.getMessage()));
        }
    }

    private List<AddressMatch> find(AddressList list) throws IOException {
        for (String address :
                Stream.concat(list.depots().stream(), list.orders().stream()).toList()) {
            if (!alone.containsKey(address)) {
                alone.put(address, matcher.match(address, Surroundings.UNKNOWN));
            }
        }
        Set<String> towns = acceptedTowns();
        List<GeoPoint> stops = points(
                list.knownOrders(),
                list.orders().stream()
                        .map(this::alone)
                        .filter(each -> !each.isOpen())
                        .map(AddressOutcome::match));
        List<AddressMatch> matches = reconsider(list.depots(), Surroundings.of(list.knownDepots(), stops, towns));
        List<GeoPoint> depots = points(list.knownDepots(), matches.stream());
        matches.addAll(reconsider(list.orders(), Surroundings.of(depots, stops, towns)));
        return matches;
    }

    private AddressOutcome alone(String address) {
        return Objects.requireNonNull(alone.get(address));
    }

    private List<AddressMatch> reconsider(List<String> addresses, Surroundings surroundings) throws IOException {
        List<AddressMatch> matches = new ArrayList<>();
        for (String address : addresses) {
            AddressOutcome first = alone(address);
            boolean again = first.isOpen() || surroundings.acceptedTowns().contains(first.unknownTown());
            matches.add((again ? matcher.match(address, surroundings) : first).match());
        }
        return matches;
    }

    private Set<String> acceptedTowns() {
        Map<String, Long> housesFound = alone.values().stream()
                .map(AddressOutcome::unknownTown)
                .filter(town -> !town.isEmpty())
                .collect(Collectors.groupingBy(town -> town, Collectors.counting()));
        housesFound.values().removeIf(houses -> houses < HOUSES_TO_ACCEPT_TOWN);
        housesFound.entrySet().removeIf(town -> town.getValue() < SHARE_TO_ACCEPT_TOWN * timesTyped(town.getKey()));
        return housesFound.keySet();
    }

    private long timesTyped(String town) {
        return alone.keySet().stream()
                .filter(address -> Tokenizer.words(address).stream()
                        .anyMatch(word -> word.text().equals(town)))
                .count();
    }

    private static List<GeoPoint> points(List<GeoPoint> known, Stream<AddressMatch> found) {
        return Stream.concat(known.stream(), found.map(AddressMatch::point).filter(Objects::nonNull))
                .toList();
    }
}
