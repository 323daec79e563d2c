package dev.milkrun.addresses;

import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A map of straight streets that run east, in metres from a point on the equator. Odd numbers stand north of a street
 * and even ones south, ten metres further east for each number.
 */
final class DrawnTown {
    static final double SETBACK = 15;

    final Gazetteer gazetteer = new Gazetteer();
    private final Path folder;
    private String postcode = "";
    private String town = "";

    DrawnTown(Path folder) {
        this.folder = folder;
    }

    static GeoPoint at(double east, double north) {
        return new GeoPoint(east / GeoPoint.METERS_PER_DEGREE, north / GeoPoint.METERS_PER_DEGREE);
    }

    /** Of a street that begins at a point. */
    static GeoPoint house(double east, double north, int number) {
        return at(east + 10 * number, north + (number % 2 == 1 ? SETBACK : -SETBACK));
    }

    static int[] upTo(int last) {
        return IntStream.rangeClosed(1, last).toArray();
    }

    /** The houses that are drawn next have this postcode and town. */
    DrawnTown in(String newPostcode, String newTown) {
        postcode = newPostcode;
        town = newTown;
        return this;
    }

    /** A street of 400 m, with those of its houses that the map has. */
    DrawnTown street(String name, double east, double north, int... numbers) {
        gazetteer.addWay(List.of(name), List.of(at(east, north), at(east + 400, north)), true, PostalAddress.NONE);
        for (int number : numbers) {
            house(name, Integer.toString(number), house(east, north, number));
        }
        return this;
    }

    DrawnTown house(String street, String number, GeoPoint point) {
        gazetteer.addHouse(new PostalAddress(street, number, postcode, town), point, false);
        return this;
    }

    DrawnTown indexed() {
        try {
            gazetteer.write(folder);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    AddressMatch find(String address) {
        return find(AddressList.of(List.of(address))).get(0);
    }

    List<AddressMatch> find(AddressList list) {
        return Geocoder.find(folder, list);
    }
}
