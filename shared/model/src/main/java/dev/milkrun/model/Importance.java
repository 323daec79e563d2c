package dev.milkrun.model;

/** Esri's three levels for a soft goal, with the weights that milkrun gives them in {@link Penalties}. */
public enum Importance {
    LOW(0.01, 0, 0.25),
    MEDIUM(2, 0.5, 1),
    HIGH(100, 20, 4);

    private final double lateness;
    private final double excessTransit;
    private final double balance;

    Importance(double lateness, double excessTransit, double balance) {
        this.lateness = lateness;
        this.excessTransit = excessTransit;
        this.balance = balance;
    }

    public double lateness() {
        return lateness;
    }

    public double excessTransit() {
        return excessTransit;
    }

    public double balance() {
        return balance;
    }
}
