package dev.milkrun.roads.network;

/** Which of a vertex's turns or arcs: those that leave it, or those that enter it. */
public enum ArcDirection {
    OUT(0),
    IN(1);

    private final int half;

    ArcDirection(int half) {
        this.half = half;
    }

    /** A vertex has two rows in a table, one for each way. */
    public int rowOf(int vertex) {
        return 2 * vertex + half;
    }
}
