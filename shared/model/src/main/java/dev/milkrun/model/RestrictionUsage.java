package dev.milkrun.model;

/** Esri's named strengths of a restriction. */
public enum RestrictionUsage {
    PROHIBITED(-1),
    AVOID_HIGH(5),
    AVOID_MEDIUM(2),
    AVOID_LOW(1.3),
    PREFER_LOW(0.8),
    PREFER_MEDIUM(0.5),
    PREFER_HIGH(0.2);

    private final double factor;

    RestrictionUsage(double factor) {
        this.factor = factor;
    }

    /** Multiplies a road's cost while a path is chosen, never its reported time. Negative forbids the road. */
    public double factor() {
        return factor;
    }
}
