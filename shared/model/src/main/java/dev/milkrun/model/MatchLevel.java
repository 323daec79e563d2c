package dev.milkrun.model;

/** How closely an address was found, the surest first. */
public enum MatchLevel {
    /** The map has the house number, or the named shop. */
    HOUSE("House"),
    /** It lies between house numbers that the map has. */
    INTERPOLATED("Interpolated"),
    /** The street is known, but not the place on it. */
    STREET("Street"),
    /** It was not found, or was found in several places. */
    NONE("");

    private final String label;

    MatchLevel(String label) {
        this.label = label;
    }

    /** As the field {@code MatchLevel} has it. */
    public String label() {
        return label;
    }
}
