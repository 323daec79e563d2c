package dev.milkrun.solver;

/** The caller's window on a running restart. It is called on the restart's thread, many times a second. */
public interface SearchMonitor {
    /** Asks the restart to return its best draft now. */
    boolean shouldStop();

    /** Reports the best plan so far. Its cost includes penalties. */
    default void improved(int unassignedOrders, double cost) {}
}
