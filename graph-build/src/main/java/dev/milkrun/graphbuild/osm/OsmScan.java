package dev.milkrun.graphbuild.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** Reads a map three times, for relations, ways and nodes, so that each pass knows what the next must keep. */
public final class OsmScan {
    private OsmScan() {}

    public static void read(
            Path map, Consumer<ReaderRelation> relations, Consumer<ReaderWay> ways, Consumer<ReaderNode> nodes)
            throws IOException {
        scan(map, new SkipOptions(true, true, false), ReaderRelation.class, relations);
        scan(map, new SkipOptions(true, false, true), ReaderWay.class, ways);
        scan(map, new SkipOptions(false, true, true), ReaderNode.class, nodes);
    }

    private static <T> void scan(Path map, SkipOptions skipped, Class<T> type, Consumer<T> each) throws IOException {
        try (OSMInputFile input =
                new OSMInputFile(map.toFile()).setSkipOptions(skipped).open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                if (type.isInstance(element)) {
                    each.accept(type.cast(element));
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
