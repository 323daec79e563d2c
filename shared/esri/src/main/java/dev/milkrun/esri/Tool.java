package dev.milkrun.esri;

/** Esri's two tools. They differ only in how they are called and how much they take. */
public enum Tool {
    SOLVE("SolveVehicleRoutingProblem", 10_000),
    /** The synchronous one. */
    EDIT("EditVehicleRoutingProblem", 200);

    public static final int MAX_ROUTES = 1_000;
    public static final int MAX_DEPOTS = 1_000;
    public static final int MAX_BARRIERS = 10_000;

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
