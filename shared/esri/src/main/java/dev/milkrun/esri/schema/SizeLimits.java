package dev.milkrun.esri.schema;

/** The most rows of each table that a request may have. */
public final class SizeLimits {
    public static final int ORDERS = 10_000;
    public static final int ROUTES = 1_000;
    public static final int DEPOTS = 1_000;
    public static final int BARRIERS = 10_000;

    private SizeLimits() {}
}
