package dev.milkrun.graphbuild.address;

import dev.milkrun.addresses.Gazetteer;
import dev.milkrun.addresses.Geocoder;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;

/** Writes a region's index of addresses, from its map and from any OpenAddresses files. */
public final class AddressIndexer {
    private final List<Path> registers;

    /** Refuses a file that is missing or of another kind now, and not after the roads have been built. */
    public AddressIndexer(List<Path> openAddressesFiles) {
        registers = List.copyOf(openAddressesFiles);
        for (Path file : registers) {
            if (!Files.isRegularFile(file)) {
                throw new InputException("There is no address file " + file + ".");
            }
            OpenAddressesFile.check(file);
        }
    }

    /** Adds the index to a region's folder. The map is one that the roads have been read from. */
    public void write(Path map, String regionName, Path regionFolder, Consumer<String> progress) throws IOException {
        progress.accept("Reading the addresses");
        Gazetteer gazetteer = new Gazetteer();
        // A region is often named after its town, which a map cut out of that town may not name.
        gazetteer.addAreaName(regionName);
        Envelope bounds = new OsmAddresses(OsmFeatures.read(map), gazetteer).addAll();
        for (Path file : registers) {
            progress.accept(OpenAddressesFile.addTo(gazetteer, file, bounds));
        }
        Gazetteer.Counts counts = gazetteer.write(Files.createDirectory(regionFolder.resolve(Geocoder.FOLDER)));
        progress.accept("Indexed %s on %s, and %s by name"
                .formatted(
                        Units.counted(counts.houses(), "house number"),
                        Units.counted(counts.streets(), "street"),
                        Units.counted(counts.landmarks(), "building")));
    }
}
