package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.local.http.LoopbackServer;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import dev.milkrun.local.lambda.Lambda;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The one address of the local AWS. It checks each call's permissions, and hands it to a function or to moto. */
public final class Endpoint implements LoopbackServer.Handler {
    /** Sees each call that moto is about to answer, and again once it has. */
    public interface Watcher {
        default void before(Call call) throws InterruptedException {}

        default void after(Call call) {}

        /** A reply to give in place of moto's, which then does not hear of the call. */
        default Optional<RawResponse> answer(Call call, RawRequest request) {
            return Optional.empty();
        }
    }

    private static final RawResponse DENIED = new RawResponse(
            403,
            Map.of("x-amzn-ErrorType", "AccessDeniedException"),
            "<Error><Code>AccessDenied</Code><Message>template.yaml does not allow this call</Message></Error>"
                    .getBytes(UTF_8));

    private final Moto moto;
    private final Lambda lambda;
    private final Iam iam;
    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();

    public Endpoint(Moto moto, Lambda lambda, Iam iam) {
        this.moto = moto;
        this.lambda = lambda;
        this.iam = iam;
    }

    public void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    public void unwatch(Watcher watcher) {
        watchers.remove(watcher);
    }

    @Override
    public RawResponse handle(RawRequest request) throws IOException, InterruptedException {
        if (request.method().equals("OPTIONS")) {
            return moto.send(request);
        }
        Call call = Call.of(request);
        if (!iam.allows(call.need()) || !call.alsoNeeds().stream().allMatch(iam::allows)) {
            return DENIED;
        }
        return call.need().action().startsWith("lambda:") ? invoke(call, request) : forward(call, request);
    }

    private RawResponse invoke(Call call, RawRequest request) {
        return lambda.function(call.need().resource().replaceFirst(".*:", ""))
                .map(function -> lambda.invoke(function, new String(request.body(), UTF_8))
                        .toHttp())
                .orElse(RawResponse.json(404, "{\"Message\":\"Function not found\"}")
                        .with("x-amzn-ErrorType", "ResourceNotFoundException"));
    }

    private RawResponse forward(Call call, RawRequest request) throws IOException, InterruptedException {
        for (Watcher watcher : watchers) {
            watcher.before(call);
            Optional<RawResponse> answer = watcher.answer(call, request);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        RawResponse response = call.key().endsWith(".json") ? sendAlone(request) : moto.send(request);
        if (response.status() == HttpURLConnection.HTTP_NOT_FOUND
                && call.need().action().startsWith("s3:")
                && !iam.allows(call.toLearnOfAbsence())) {
            return DENIED;
        }
        if (response.status() == HttpURLConnection.HTTP_OK
                && !request.rawQuery().matches(".*(uploads|partNumber).*")) {
            watchers.forEach(watcher -> watcher.after(call));
        }
        return response;
    }

    /** moto takes no lock, so two conditional writes of a status could both win, or a read see half of a write. */
    private synchronized RawResponse sendAlone(RawRequest request) throws IOException, InterruptedException {
        return moto.send(request);
    }
}
