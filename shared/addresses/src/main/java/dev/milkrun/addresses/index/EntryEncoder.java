package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * Packs one entry into bytes, for {@link EntryDecoder}. A point is its step from the point before, in millionths of a
 * degree. A text is written out once, and after that is a number: most houses of a street share their town.
 */
final class EntryEncoder {
    static final double STEPS_PER_DEGREE = 1e6;

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    private final Map<String, Integer> texts = new HashMap<>();
    private long east;
    private long north;

    BytesRef street(StreetEntry street) throws IOException {
        list(street.names(), this::text);
        list(street.towns(), this::text);
        list(street.postcodes(), this::text);
        text(street.neighbour());
        point(street.middle());
        list(street.roadway().lines(), line -> list(line, this::point));
        list(street.houses(), this::house);
        return new BytesRef(out.toArrayCopy());
    }

    BytesRef landmark(Landmark landmark) throws IOException {
        list(landmark.names(), this::text);
        text(landmark.street());
        text(landmark.postcode());
        list(landmark.towns(), this::text);
        point(landmark.point());
        GeoPoint access = landmark.accessPoint();
        list(access == null ? List.of() : List.of(access), this::point);
        return new BytesRef(out.toArrayCopy());
    }

    BytesRef area(Area area) throws IOException {
        list(area.names(), this::text);
        list(area.kin(), this::text);
        list(area.discs(), disc -> {
            point(disc.centre());
            out.writeVInt(disc.meters());
        });
        return new BytesRef(out.toArrayCopy());
    }

    private void house(House house) throws IOException {
        out.writeVInt(house.number().value());
        text(house.number().suffix());
        point(house.point());
        text(house.postcode());
        text(house.town());
        out.writeVInt(house.interpolated() ? 1 : 0);
    }

    private <T> void list(List<T> items, Item<T> each) throws IOException {
        out.writeVInt(items.size());
        for (T item : items) {
            each.write(item);
        }
    }

    private void text(String text) throws IOException {
        int fresh = texts.size();
        int number = texts.computeIfAbsent(text, unused -> fresh);
        out.writeVInt(number);
        if (number == fresh) {
            out.writeString(text);
        }
    }

    private void point(GeoPoint point) throws IOException {
        long x = Math.round(point.longitude() * STEPS_PER_DEGREE);
        long y = Math.round(point.latitude() * STEPS_PER_DEGREE);
        out.writeZLong(x - east);
        out.writeZLong(y - north);
        east = x;
        north = y;
    }
}
