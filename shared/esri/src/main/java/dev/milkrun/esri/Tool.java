package dev.milkrun.esri;

import dev.milkrun.esri.schema.SizeLimits;

/** Esri's two tools. They differ only in how they are called and how much they take. */
public enum Tool {
    SOLVE("SolveVehicleRoutingProblem", SizeLimits.ORDERS),
    /** The synchronous one. */
    EDIT("EditVehicleRoutingProblem", 200);

    public static final int MAX_ROUTES = SizeLimits.ROUTES;
    public static final int MAX_DEPOTS = SizeLimits.DEPOTS;
    public static final int MAX_BARRIERS = SizeLimits.BARRIERS;

    private final String taskName;
    private final int maxOrders;

    Tool(String taskName, int maxOrders) {
        this.taskName = taskName;
        this.maxOrders = maxOrders;
    }

    public String taskName() {
        return taskName;
    }

    public int maxOrders() {
        return maxOrders;
    }
}
