package dev.milkrun.solver.instance;

/**
 * When service may begin, in milliseconds after the instance's time zero.
 *
 * @param closes lateness counts from here
 * @param deadline the last moment allowed at all
 */
public record Window(long opens, long closes, long deadline) {
    /** Later than any time, yet safe to add to. */
    public static final long NEVER = 1L << 50;

    public static final Window ALWAYS = new Window(-NEVER, NEVER, NEVER);
}
