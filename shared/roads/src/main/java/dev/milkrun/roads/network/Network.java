package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;

/** The streets of one {@link Traffic}, with everything about them that no request changes. */
public record Network(Streets streets, StreetIndex index, TurnGraph turns, EliminationTree tree) {
    public static Network read(ColumnFile file) {
        Streets streets = new Streets(file);
        return new Network(
                streets, new StreetIndex(file, streets.count()), new TurnGraph(file), new EliminationTree(file));
    }
}
