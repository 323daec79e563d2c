package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import dev.milkrun.local.template.FunctionSpec;
import java.net.URLEncoder;
import java.util.concurrent.atomic.AtomicLong;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Tells a function of the uploads under its prefix, as S3 does: in the background, and up to three times. */
public final class Notifications implements Endpoint.Watcher {
    private static final int TRIES = 3;

    private final Lambda lambda;
    private final S3Client s3;
    private final String bucket;
    private final JsonNode sample;
    private final AtomicLong sequencer = new AtomicLong();

    public Notifications(Lambda lambda, S3Client s3, String bucket, JsonNode sample) {
        this.lambda = lambda;
        this.s3 = s3;
        this.bucket = bucket;
        this.sample = sample;
    }

    @Override
    public void after(Call call) {
        for (FunctionSpec function : lambda.functions()) {
            if (call.isWrite() && function.watchedPrefixes().stream().anyMatch(call.key()::startsWith)) {
                String event = event(call.key());
                new Thread(() -> deliver(function, event)).start();
            }
        }
    }

    private String event(String key) {
        S3Object uploaded = s3.listObjectsV2(list -> list.bucket(bucket).prefix(key))
                .contents()
                .get(0);
        JsonNode event = sample.deepCopy();
        event.withObject("/Records/0").put("eventTime", uploaded.lastModified().toString());
        event.withObject("/Records/0/s3/object")
                .put("key", URLEncoder.encode(key, UTF_8).replace("%2F", "/"))
                .put("size", uploaded.size())
                .put("eTag", uploaded.eTag().replace("\"", ""))
                .put("sequencer", "%016X".formatted(sequencer.incrementAndGet()));
        return event.toString();
    }

    private void deliver(FunctionSpec function, String event) {
        for (int tries = 0; tries < TRIES; tries++) {
            if (lambda.invoke(function, event).kind() == Reply.Kind.ANSWER) {
                return;
            }
        }
    }
}
