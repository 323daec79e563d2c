package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Template;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Object;

/**
 * Stands in for S3's notifications and the queue that they go to. It tells a function of the uploads under a prefix: in the
 * background, a few at a time, and again if the call fails.
 */
public final class Notifications implements Endpoint.Watcher {
    private static final int TRIES = 5;

    private record Subscription(List<String> prefixes, FunctionSpec function, Semaphore calls) {}

    private final Lambda lambda;
    private final S3Client s3;
    private final String bucket;
    private final JsonNode sample;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final AtomicLong sequencer = new AtomicLong();

    public Notifications(Template template, Lambda lambda, S3Client s3, JsonNode sample) {
        this.lambda = lambda;
        this.s3 = s3;
        this.bucket = template.valueOf("Bucket");
        this.sample = sample;
        for (FunctionSpec function : lambda.functions()) {
            function.sources()
                    .forEach(source -> subscriptions.add(new Subscription(
                            template.prefixesSentTo(source.queue()),
                            function,
                            new Semaphore(source.concurrency(), true))));
        }
    }

    @Override
    public void after(Call call) {
        for (Subscription subscription : subscriptions) {
            if (call.isWrite() && subscription.prefixes().stream().anyMatch(call.key()::startsWith)) {
                String event = queued(event(call.key()));
                new Thread(() -> deliver(subscription, event)).start();
            }
        }
    }

    /** As the queue hands a message to a function. */
    public static String queued(String message) {
        ObjectNode event = JsonNodeFactory.instance.objectNode();
        event.putArray("Records").addObject().put("eventSource", "aws:sqs").put("body", message);
        return event.toString();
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

    private void deliver(Subscription subscription, String event) {
        subscription.calls().acquireUninterruptibly();
        try {
            for (int tries = 0; tries < TRIES; tries++) {
                if (lambda.invoke(subscription.function(), event).kind() == Reply.Kind.ANSWER) {
                    return;
                }
            }
        } finally {
            subscription.calls().release();
        }
    }
}
