package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;

/**
 * The turn-expanded graph. A link that anyone may use has a vertex of its own. One that lies inside a restriction of
 * several turns also has copies, which remember how much of the forbidden sequence has been driven.
 */
public final class TurnGraph {
    public static final int NO_VERTEX = -1;

    private final PagedArray vertexOfLink;
    private final PagedArray linkOfVertex;
    private final PagedArray nextCopy;
    private final PagedArray firstTurn;
    private final PagedArray turns;

    TurnGraph(ColumnFile file) {
        vertexOfLink = file.column(Section.VERTEX_OF_LINK);
        linkOfVertex = file.column(Section.LINK_OF_VERTEX);
        nextCopy = file.column(Section.NEXT_COPY);
        firstTurn = file.column(Section.FIRST_TURN);
        turns = file.column(Section.TURNS);
    }

    /**
     * A turn as it is stored. The high 32 bits are the vertex at its other end, and the low 32 its {@linkplain #terms(int, int, double) terms}.
     */
    public static long turn(int otherVertex, int terms) {
        return ((long) otherVertex << Integer.SIZE) | terms;
    }

    public static int otherEnd(long turn) {
        return (int) (turn >> Integer.SIZE);
    }

    /**
     * Packs what a turn asks of a driver. Bits 0 to 7 are a mask of the {@link VehicleClass}es that it is banned for, bits 8
     * to 15 of those that it is banned for at certain hours, and bits 16 to 30 are its delay in tenths of a second.
     */
    public static int terms(int bans, int timedBans, double delaySeconds) {
        return bans | (timedBans << 8) | ((int) Math.min(Short.MAX_VALUE, Math.round(delaySeconds * 10)) << 16);
    }

    public static int bans(long turn) {
        return (int) turn & 0xFF;
    }

    /** Their hours are those of a {@link TimedRule} on the link that the turn leaves. */
    public static int timedBans(long turn) {
        return ((int) turn >> 8) & 0xFF;
    }

    public static int delayMillis(long turn) {
        return ((int) turn >> 16) * 100;
    }

    public int vertexCount() {
        // Two ints for each vertex, and a last long for the end of the turns.
        return (int) firstTurn.length() - 1;
    }

    /** The link's own vertex, or {@link #NO_VERTEX} if nobody may use it. */
    public int vertexOf(int link) {
        return vertexOfLink.intAt(link);
    }

    /** Another vertex of the same link, or {@link #NO_VERTEX} after the last. */
    public int nextCopy(int vertex) {
        return nextCopy.intAt(vertex);
    }

    public int linkOf(int vertex) {
        return linkOfVertex.intAt(vertex);
    }

    public long[] turns(int vertex, ArcDirection way) {
        long row = way.rowOf(vertex);
        return turns.slice(firstTurn.intAt(row), firstTurn.intAt(row + 1));
    }
}
