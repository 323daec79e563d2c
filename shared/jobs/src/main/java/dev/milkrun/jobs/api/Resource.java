package dev.milkrun.jobs.api;

import java.util.function.Function;
import java.util.regex.Pattern;

/** One resource. As on Esri's servers, it answers GET and POST alike, and its path matches in any case. */
record Resource(Pattern path, Kind kind, Function<ApiCall, ApiResponse> handler) {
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

    /** In the template, each {@code *} stands for one segment, which {@link ApiCall#segment} gives. */
    static Resource of(String template, Kind kind, Function<ApiCall, ApiResponse> handler) {
        String pattern = "\\Q" + template.replace("*", "\\E([^/]+)\\Q") + "\\E";
        return new Resource(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), kind, handler);
    }
}
