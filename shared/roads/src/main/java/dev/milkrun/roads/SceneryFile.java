package dev.milkrun.roads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Scenery;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A region's water and names of places: an optional part, which only maps read.
 *
 * <p>The file has its version and the number of entries, then each entry's box and length, then the entries. So a map
 * reads the boxes, and only those entries that it shows. A name is its size and its text, and lies at its box. Water is
 * in the format WKB.
 */
public final class SceneryFile {
    /** The region's folder for it. */
    public static final String FOLDER = "scenery";

    private static final String NAME = "scenery.bin";
    private static final int VERSION = 1;
    private static final double STEPS_PER_DEGREE = 1e7;
    private static final String WATER = "WATER";

    /** Water is drawn to within this share of the map's width, so that a whole country's is no larger than a town's. */
    private static final double FINEST_DETAIL = 1 / 8_000.0;

    private static final int MOST_NAMES = 3_000;

    private record Entry(Envelope box, ByteArrayOutputStream content) {}

    private record Found(Envelope box, long offset) {}

    private SceneryFile() {}

    /** Adds the part to a region's folder, unless there is nothing to put in it. */
    public static void write(Scenery scenery, Path region) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Geometry water : scenery.water()) {
            entries.add(entry(water.getEnvelopeInternal(), WATER, new WKBWriter().write(water)));
        }
        for (Scenery.PlaceName place : scenery.names()) {
            entries.add(entry(
                    new Envelope(place.point().toCoordinate()),
                    place.size().name(),
                    place.name().getBytes(UTF_8)));
        }
        if (entries.isEmpty()) {
            return;
        }
        Path file = Files.createDirectory(region.resolve(FOLDER)).resolve(NAME);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(VERSION);
            out.writeInt(entries.size());
            for (Entry entry : entries) {
                Envelope box = entry.box();
                for (double degrees : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
                    out.writeInt((int) Math.round(degrees * STEPS_PER_DEGREE));
                }
                out.writeInt(entry.content().size());
            }
            for (Entry entry : entries) {
                entry.content().writeTo(out);
            }
        }
    }

    private static Entry entry(Envelope box, String kind, byte[] value) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(content);
        out.writeUTF(kind);
        out.writeInt(value.length);
        out.write(value);
        return new Entry(box, content);
    }

    /** What lies within a box. A plan does not depend on it, so a file that is newer or damaged gives none. */
    static Scenery read(Path folder, Envelope box) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(NAME))))) {
            return in.readInt() == VERSION ? read(in, box) : Scenery.NONE;
        } catch (IOException | ParseException | IllegalArgumentException unreadable) {
            return Scenery.NONE;
        }
    }

    private static Scenery read(DataInputStream in, Envelope box) throws IOException, ParseException {
        List<Geometry> water = new ArrayList<>();
        List<Scenery.PlaceName> names = new ArrayList<>();
        double tolerance = FINEST_DETAIL * box.maxExtent();
        long position = 0;
        for (Found entry : find(in, box)) {
            in.skipNBytes(entry.offset() - position);
            String kind = in.readUTF();
            int length = in.readInt();
            byte[] value = in.readNBytes(length);
            if (value.length < length) {
                throw new EOFException();
            }
            position = entry.offset() + Short.BYTES + kind.length() + Integer.BYTES + value.length;
            if (!kind.equals(WATER)) {
                GeoPoint point = new GeoPoint(entry.box().getMinX(), entry.box().getMinY());
                names.add(new Scenery.PlaceName(new String(value, UTF_8), Scenery.Size.valueOf(kind), point));
            } else if (entry.box().maxExtent() > 4 * tolerance) {
                water.add(DouglasPeuckerSimplifier.simplify(new WKBReader().read(value), tolerance));
            }
        }
        water.removeIf(Geometry::isEmpty);
        names.sort(Comparator.comparing(Scenery.PlaceName::size));
        return new Scenery(water, names.subList(0, Math.min(MOST_NAMES, names.size())));
    }

    private static List<Found> find(DataInputStream in, Envelope box) throws IOException {
        List<Found> found = new ArrayList<>();
        long offset = 0;
        for (int left = in.readInt(); left > 0; left--) {
            Envelope own = new Envelope(degrees(in), degrees(in), degrees(in), degrees(in));
            if (own.intersects(box)) {
                found.add(new Found(own, offset));
            }
            offset += in.readInt();
        }
        return found;
    }

    private static double degrees(DataInputStream in) throws IOException {
        return in.readInt() / STEPS_PER_DEGREE;
    }
}
