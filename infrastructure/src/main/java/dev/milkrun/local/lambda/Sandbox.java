package dev.milkrun.local.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.local.http.LoopbackServer;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One process of a function, served by Lambda's Runtime API and held to Lambda's limits of time, memory and size. */
final class Sandbox implements AutoCloseable {
    private static final long WATCH_MILLIS = 100;
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    private static final Pattern PEAK_RESIDENT = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private record Work(String payload, Instant deadline) {}

    private final FunctionSpec function;
    private final LoopbackServer runtimeApi = new LoopbackServer(0);
    private final BlockingQueue<Work> work = new LinkedBlockingQueue<>();
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final Process process;
    private long peakMegabytes;

    Sandbox(FunctionSpec function, JavaRuntime runtime) throws IOException {
        this.function = function;
        runtimeApi.serve(this::answerRuntime);
        process = runtime.start(function, runtimeApi.address());
    }

    FunctionSpec function() {
        return function;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    private RawResponse answerRuntime(RawRequest request) throws InterruptedException {
        String path = request.uri().getPath();
        if (path.endsWith("/invocation/next")) {
            started.countDown();
            Work next = work.take();
            // The runtime client crashes if this reply has no content type.
            return RawResponse.json(200, next.payload())
                    .with("Lambda-Runtime-Aws-Request-Id", UUID.randomUUID().toString())
                    .with(
                            "Lambda-Runtime-Deadline-Ms",
                            String.valueOf(next.deadline().toEpochMilli()))
                    .with("Lambda-Runtime-Invoked-Function-Arn", Template.arn("lambda", "function:" + function.name()));
        }
        Reply.Kind kind = path.endsWith("/response") ? Reply.Kind.ANSWER : Reply.Kind.ERROR;
        replies.add(
                request.body().length > Lambda.LARGEST_PAYLOAD
                        ? Reply.error("Function.ResponseSizeTooLarge")
                        : new Reply(kind, new String(request.body(), UTF_8)));
        return RawResponse.json(202, "{}");
    }

    Reply invoke(Invocation invocation, Consumer<Usage> meter) throws InterruptedException {
        Duration coldStart = awaitStart();
        Instant begun = Instant.now();
        Instant deadline = begun.plus(invocation.timeout());
        work.add(new Work(invocation.payload(), deadline));
        Reply reply = null;
        while (reply == null) {
            reply = replies.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            enforceLimits(reply == null && Instant.now().isAfter(deadline));
        }
        meter.accept(new Usage(invocation, coldStart, Duration.between(begun, Instant.now()), peakMegabytes));
        return reply;
    }

    private Duration awaitStart() throws InterruptedException {
        if (started.getCount() == 0) {
            return Duration.ZERO;
        }
        Instant begun = Instant.now();
        while (!started.await(WATCH_MILLIS, TimeUnit.MILLISECONDS) && process.isAlive()) {
            enforceLimits(Instant.now().isAfter(begun.plus(LONGEST_START)));
        }
        return Duration.between(begun, Instant.now());
    }

    private void enforceLimits(boolean late) {
        peakMegabytes = Math.max(peakMegabytes, readPeakMegabytes());
        if (!process.isAlive()) {
            kill(Reply.CRASHED);
        } else if (peakMegabytes > function.megabytes()) {
            kill("Runtime.OutOfMemory");
        } else if (late) {
            kill(Reply.TIMED_OUT);
        }
    }

    private long readPeakMegabytes() {
        try {
            Matcher peak = PEAK_RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
        } catch (IOException ended) {
            return 0;
        }
    }

    /** Ends the process, and the invocation in it with that error. */
    synchronized void kill(String errorType) {
        process.destroyForcibly().onExit().join();
        replies.add(Reply.error(errorType));
    }

    @Override
    public void close() {
        kill(Reply.CRASHED);
        runtimeApi.close();
    }
}
