package dev.milkrun.jobs.api;

import dev.milkrun.esri.protocol.ReplyStyle;
import java.util.regex.MatchResult;

/**
 * A request that has found its endpoint and passed its checks.
 *
 * @param holder whose token it has; empty on a resource that needs none
 */
record ApiCall(ApiRequest request, MatchResult path, FormParameters parameters, String holder) {
    /** What stood for the template's n-th {@code *}, from 1. */
    String segment(int n) {
        return path.group(n);
    }

    String url(String absolutePath) {
        return request.origin() + absolutePath;
    }

    /** The style of a reply that links to no file. */
    ReplyStyle style() {
        return ReplyStyle.of(parameters.asMap(), "");
    }

    ApiResponse reply(Record body) {
        return JsonReplies.reply(body, style().pretty());
    }
}
