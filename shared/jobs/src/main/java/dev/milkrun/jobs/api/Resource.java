package dev.milkrun.jobs.api;

import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * One resource. As on Esri's servers, its path matches in any case.
 *
 * @param template each {@code *} stands for one segment, which {@link ApiCall#segment} gives, and {@code **} for any rest
 */
record Resource(String template, Pattern path, Set<String> methods, Kind kind, Function<ApiCall, ApiResponse> handler) {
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

    /** It answers GET and POST alike, as Esri's clients expect. */
    static Resource of(String template, Kind kind, Function<ApiCall, ApiResponse> handler) {
        String pattern = "\\Q" + template.replace("/**", "\\E(?:/.+)?\\Q").replace("*", "\\E([^/]+)\\Q") + "\\E";
        return new Resource(
                template, Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), Set.of("GET", "POST"), kind, handler);
    }

    Resource only(String method) {
        return new Resource(template, path, Set.of(method), kind, handler);
    }

    boolean answers(String method) {
        return methods.contains(method.equals("HEAD") ? "GET" : method);
    }
}
