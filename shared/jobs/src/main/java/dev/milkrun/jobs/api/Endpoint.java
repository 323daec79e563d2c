package dev.milkrun.jobs.api;

import java.util.function.Function;
import java.util.regex.Pattern;

/** One resource. As on Esri's servers, it answers GET and POST alike, and its path matches in any case. */
record Endpoint(Pattern path, Kind kind, Function<Call, ApiResponse> handler) {
    /** What is checked before the handler runs. */
    enum Kind {
        /** Needs no token. */
        PUBLIC,
        GUARDED,
        /** Starts work, so it also counts against the rate limit. */
        SUBMISSION,
        /** A submission whose body is a file, not a form. */
        UPLOAD
    }

    /** In the template, each {@code *} stands for one segment, which {@link Call#segment} gives. */
    static Endpoint of(String template, Kind kind, Function<Call, ApiResponse> handler) {
        String pattern = "\\Q" + template.replace("*", "\\E([^/]+)\\Q") + "\\E";
        return new Endpoint(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), kind, handler);
    }
}
