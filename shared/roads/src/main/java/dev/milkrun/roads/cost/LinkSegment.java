package dev.milkrun.roads.cost;

/** Part of a link, in ticks from its start. */
public record LinkSegment(int link, int from, int to) {
    public int ticks() {
        return to - from;
    }
}
