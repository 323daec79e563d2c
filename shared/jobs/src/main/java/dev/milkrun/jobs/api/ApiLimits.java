package dev.milkrun.jobs.api;

/**
 * What one process of the service takes and sends.
 *
 * @param requestBytes the largest request body
 * @param inlineBytes the largest response body, after compression; a larger one is stored, and the client is redirected
 * @param submitsPerMinute how many plans may be asked for; polling and downloads are not counted
 */
public record ApiLimits(long requestBytes, long inlineBytes, int submitsPerMinute) {
    /** Room for a request that brings its own matrix of 2,000 orders. */
    public static final ApiLimits LOCAL = new ApiLimits(128L << 20, Long.MAX_VALUE, 1_200);
}
