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

    /** A turn as it is stored: the vertex at its other end, and a mask of the {@link VehicleClass}s that it is banned for. */
    public static long turn(int otherVertex, int bans) {
        return ((long) otherVertex << Integer.SIZE) | bans;
    }

    public static int otherEnd(long turn) {
        return (int) (turn >> Integer.SIZE);
    }

    public static int bans(long turn) {
        return (int) turn;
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
