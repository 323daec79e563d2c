package dev.milkrun.model;

import java.util.List;

/** Where vehicles start, finish and reload. Its windows are always hard. */
public record Depot(String name, String description, Site site, List<TimeWindow> windows) implements Place {
    public Depot {
        windows = List.copyOf(windows);
    }
}
