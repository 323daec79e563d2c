package dev.milkrun.esri.result;

/** Rounds away the noise that changing units leaves: 39.99999999999999 km is 40. */
final class Decimals {
    private Decimals() {}

    /** Nine decimals keep a millisecond even in days; a large amount has fewer to give. */
    static double tidy(double amount) {
        return round(amount, Math.abs(amount) < 1e5 ? 1e9 : 1e5);
    }

    static double round(double amount, double stepsPerUnit) {
        return Math.rint(amount * stepsPerUnit) / stepsPerUnit;
    }
}
