package dev.milkrun.model;

/**
 * A restriction as one vehicle applies it.
 *
 * @param usage a {@linkplain RestrictionUsage#factor() factor}
 * @param figure the vehicle's {@linkplain Restriction#figureName() figure}; zero restricts nothing
 */
public record RoadRule(Restriction restriction, double usage, double figure) {
    public boolean prohibits() {
        return usage < 0;
    }
}
