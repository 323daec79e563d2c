package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.util.List;

/** A network's streets and junctions. Street {@code s} has links {@code 2s}, as it is drawn, and {@code 2s + 1}. */
public final class Streets {
    public static final double METERS_PER_TICK = 0.1;

    // The ints of a street's record. The first two pairs hold a value for each of its links.
    private static final int START = 0;
    private static final int KIND = 2;
    private static final int TICKS = 4;
    private static final int NAME = 5;
    private static final int SIGN = 6;
    private static final int POINTS_END = 7;
    private static final long RECORD_INTS = 8;

    /** A street as it is stored. The kinds, texts and points are indices into their own columns. */
    public record Row(
            int from, int to, int forwardKind, int backwardKind, int ticks, int name, int sign, int pointsEnd) {
        public int[] toInts() {
            return new int[] {from, to, forwardKind, backwardKind, ticks, name, sign, pointsEnd};
        }
    }

    private final PagedArray records;
    private final PagedArray points;
    private final PagedArray texts;
    private final PagedArray firstExit;
    private final PagedArray exits;
    private final List<LinkKind> kinds;

    Streets(ColumnFile file) {
        records = file.column(Section.STREETS);
        points = file.column(Section.POINTS);
        texts = file.column(Section.TEXTS);
        firstExit = file.column(Section.FIRST_EXIT);
        exits = file.column(Section.EXITS);
        kinds = LinkKind.readAll(file.column(Section.KINDS));
    }

    public static int streetOf(int link) {
        return link >> 1;
    }

    public static int forward(int street) {
        return 2 * street;
    }

    public static int reverse(int link) {
        return link ^ 1;
    }

    public int count() {
        return (int) (2 * records.length() / RECORD_INTS);
    }

    public int linkCount() {
        return 2 * count();
    }

    public int start(int link) {
        return field(link, START + (link & 1));
    }

    public int end(int link) {
        return start(reverse(link));
    }

    /** The link's length, which is at least one. */
    public int ticks(int link) {
        return field(link, TICKS);
    }

    public List<LinkKind> kinds() {
        return kinds;
    }

    public int kindNumber(int link) {
        return field(link, KIND + (link & 1));
    }

    public LinkKind kind(int link) {
        return kinds.get(kindNumber(link));
    }

    /** Empty when it has none. */
    public String name(int link) {
        return texts.textAt(field(link, NAME));
    }

    /** The places that its signs point to; empty when it has none. */
    public String sign(int link) {
        return (link & 1) == 0 ? texts.textAt(field(link, SIGN)) : "";
    }

    /** The links that leave a junction, closed ones included. */
    public int[] exits(int junction) {
        int first = firstExit.intAt(junction);
        int[] links = new int[firstExit.intAt(junction + 1L) - first];
        for (int i = 0; i < links.length; i++) {
            links[i] = exits.intAt((long) first + i);
        }
        return links;
    }

    /** The street's {@link PackedPoint}s, as it is drawn. */
    public long[] points(int street) {
        int first = street == 0 ? 0 : field(forward(street - 1), POINTS_END);
        return points.slice(first, field(forward(street), POINTS_END));
    }

    public LinkGeometry shape(int link) {
        long[] drawn = points(streetOf(link));
        long[] driven = new long[drawn.length];
        for (int i = 0; i < drawn.length; i++) {
            driven[i] = drawn[(link & 1) == 0 ? i : drawn.length - 1 - i];
        }
        return new LinkGeometry(driven, ticks(link));
    }

    private int field(int link, int field) {
        return records.intAt(streetOf(link) * RECORD_INTS + field);
    }
}
