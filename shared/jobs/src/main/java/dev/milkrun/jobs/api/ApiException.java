package dev.milkrun.jobs.api;

import dev.milkrun.model.Message;
import java.util.List;

/** A refusal. Its body is Esri's error envelope on every route, but only Esri's own routes hide it in a 200. */
final class ApiException extends RuntimeException {
    /** Esri's clients expect errors in the body of a 200, and some do not read the body of anything else. */
    private static final int IN_BODY = 200;

    private final int httpStatus;
    private final int code;
    private final transient List<String> details;

    private record Envelope(Detail error) {}

    private record Detail(int code, String message, List<String> details) {}

    private ApiException(int httpStatus, int code, String message, List<String> details) {
        super(message, null, false, false);
        this.httpStatus = httpStatus;
        this.code = code;
        this.details = details;
    }

    static ApiException badRequest(String message) {
        return new ApiException(IN_BODY, 400, message, List.of());
    }

    /** The first message is repeated at the top, since that is all that most clients show. */
    static ApiException failed(int code, List<Message> messages) {
        List<String> details = messages.stream().map(Message::description).toList();
        String first = messages.stream()
                .filter(message -> message.level() == Message.Level.ERROR)
                .map(message -> " " + message.description())
                .findFirst()
                .orElse("");
        return new ApiException(IN_BODY, code, "Unable to complete operation." + first, details);
    }

    static ApiException notFound(String message) {
        return new ApiException(IN_BODY, 404, message, List.of());
    }

    static ApiException internal(String message) {
        return new ApiException(IN_BODY, 500, message, List.of());
    }

    static ApiException tokenRequired() {
        return new ApiException(
                IN_BODY,
                499,
                "Token Required",
                List.of("Send a token parameter, or the header X-Esri-Authorization: Bearer TOKEN."));
    }

    static ApiException invalidToken(List<String> details) {
        return new ApiException(IN_BODY, 498, "Invalid Token", details);
    }

    /** For what a gateway would also refuse by status, so that proxies and retrying clients see it. */
    static ApiException http(int status, String message) {
        return new ApiException(status, status, message, List.of());
    }

    ApiResponse response() {
        ApiResponse json =
                JsonReplies.reply(new Envelope(new Detail(code, String.valueOf(getMessage()), details)), false);
        return new ApiResponse(httpStatus, json.headers(), json.body());
    }

    /** With the status that any HTTP client would expect. */
    ApiResponse plainResponse() {
        ApiResponse esri = response();
        return code == 498 || code == 499
                ? new ApiResponse(401, esri.headers(), esri.body()).with("WWW-Authenticate", "Bearer")
                : new ApiResponse(code, esri.headers(), esri.body());
    }
}
