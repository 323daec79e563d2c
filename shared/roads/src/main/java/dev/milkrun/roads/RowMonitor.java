package dev.milkrun.roads;

/** Hears of a matrix's progress, on the threads that compute it. Throwing from it cancels the matrix. */
@FunctionalInterface
public interface RowMonitor {
    RowMonitor NONE = count -> {};

    /** This many more rows are done. */
    void rowsDone(int count);
}
