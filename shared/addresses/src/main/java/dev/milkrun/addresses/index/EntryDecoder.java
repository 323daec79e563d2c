package dev.milkrun.addresses.index;

import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.BytesRef;

/** Unpacks one entry that {@link EntryEncoder} packed. */
final class EntryDecoder {
    private interface Item<T> {
        T read() throws IOException;
    }

    private final ByteArrayDataInput in;
    private final List<String> texts = new ArrayList<>();
    private long east;
    private long north;

    EntryDecoder(BytesRef bytes) {
        in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    }

    StreetEntry street() throws IOException {
        return new StreetEntry(
                list(this::text),
                list(this::text),
                list(this::text),
                text(),
                point(),
                new Roadway(list(() -> list(this::point))),
                list(this::house));
    }

    Landmark landmark() throws IOException {
        return new Landmark(
                list(this::text),
                text(),
                text(),
                list(this::text),
                point(),
                list(this::point).stream().findFirst().orElse(null));
    }

    Area area() throws IOException {
        return new Area(list(this::text), list(this::text), list(() -> new Area.Disc(point(), in.readVInt())));
    }

    private House house() throws IOException {
        return new House(new HouseNumber(in.readVInt(), text()), point(), text(), text(), in.readVInt() == 1);
    }

    private <T> List<T> list(Item<T> each) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            items.add(each.read());
        }
        return items;
    }

    private String text() throws IOException {
        int number = in.readVInt();
        if (number == texts.size()) {
            texts.add(in.readString());
        }
        return texts.get(number);
    }

    private GeoPoint point() throws IOException {
        east += in.readZLong();
        north += in.readZLong();
        return new GeoPoint(east / EntryEncoder.STEPS_PER_DEGREE, north / EntryEncoder.STEPS_PER_DEGREE);
    }
}
