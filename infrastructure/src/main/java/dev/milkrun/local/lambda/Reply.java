package dev.milkrun.local.lambda;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.milkrun.local.http.RawResponse;
import java.util.UUID;

/** How an invocation ended. */
public record Reply(Kind kind, String payload) {
    public static final String CRASHED = "Runtime.ExitError";
    public static final String TIMED_OUT = "Sandbox.Timedout";
    public static final Reply THROTTLED = new Reply(Kind.THROTTLED, "{\"message\":\"Rate Exceeded.\"}");

    /** Whether the function answered, failed, or was not run at all. */
    public enum Kind {
        ANSWER,
        ERROR,
        THROTTLED,
        NOT_READY
    }

    /** Lambda's answer while a function gets its network back after idle weeks. */
    public static final Reply WAKING = refusal("ResourceNotReadyException");

    /** Its answer while a function is being created or changed. */
    public static final Reply PENDING = refusal("ResourceConflictException");

    private static Reply refusal(String type) {
        return new Reply(Kind.NOT_READY, type);
    }

    public static Reply error(String type) {
        return new Reply(
                Kind.ERROR,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("errorType", type)
                        .put("errorMessage", type)
                        .toString());
    }

    /** As Lambda's Invoke API sends it. */
    public RawResponse toHttp() {
        return switch (kind) {
            case ANSWER -> RawResponse.json(200, payload);
            case ERROR -> RawResponse.json(200, payload).with("X-Amz-Function-Error", "Unhandled");
            case NOT_READY ->
                RawResponse.json(equals(PENDING) ? 409 : 502, "{\"message\":\"The function is not ready.\"}")
                        .with("x-amzn-RequestId", UUID.randomUUID().toString())
                        .with("x-amzn-ErrorType", payload);
            case THROTTLED ->
                RawResponse.json(429, payload)
                        .with("x-amzn-RequestId", UUID.randomUUID().toString())
                        .with("x-amzn-ErrorType", "TooManyRequestsException");
        };
    }
}
