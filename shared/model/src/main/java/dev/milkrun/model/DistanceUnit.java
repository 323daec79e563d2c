package dev.milkrun.model;

/** The unit in which a request gives distances and rates, and wants them back. */
public enum DistanceUnit {
    METERS(1, "m"),
    KILOMETERS(1_000, "km"),
    FEET(0.3048, "ft"),
    YARDS(0.9144, "yd"),
    MILES(1_609.344, "mi"),
    NAUTICAL_MILES(1_852, "nmi");

    private final double meters;
    private final String symbol;

    DistanceUnit(double meters, String symbol) {
        this.meters = meters;
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public double toMeters(double amount) {
        return amount * meters;
    }

    public double amountOf(double meters) {
        return meters / this.meters;
    }
}
