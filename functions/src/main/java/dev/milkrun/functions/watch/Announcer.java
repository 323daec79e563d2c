package dev.milkrun.functions.watch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.esri.result.StopRecord;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.Stop;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.eventbridge.model.PutEventsRequestEntry;
import software.amazon.awssdk.services.eventbridge.model.PutEventsResponse;

/** Tells EventBridge and CloudWatch that a job has ended. */
@Singleton
public class Announcer {
    private final EventBridgeClient events;
    private final JobStore store;
    private final String stack;

    Announcer(EventBridgeClient events, JobStore store, @Value("${stack}") String stack) {
        this.events = events;
        this.store = store;
        this.stack = stack;
    }

    /** Does so once, unless the process dies between the event and its receipt. */
    public void announce(JobId job, JobStatus status) {
        String receipt = job.prefix() + "announced";
        if (store.read(receipt).isPresent()) {
            return;
        }
        int leftOut = ordersLeftOut(job, status);
        send(JsonOutput.object()
                .put("stack", stack)
                .put("jobId", job.value())
                .put("holder", status.holder())
                .put("status", status.state().name().toLowerCase(Locale.ROOT))
                .put("solved", status.solved())
                .put("ordersLeftOut", leftOut));
        Instant started = Objects.requireNonNullElse(status.started(), status.updated());
        Metrics.ofStack(
                "Job ended: " + status.state(),
                Metrics.seconds("QueueTime", Duration.between(status.submitted(), started)),
                Metrics.seconds("RunTime", Duration.between(started, status.updated())),
                Metrics.amount("OrdersLeftOut", leftOut));
        store.create(receipt, new byte[0]);
    }

    private void send(JsonNode detail) {
        PutEventsResponse reply = events.putEvents(put -> put.entries(PutEventsRequestEntry.builder()
                .source("milkrun")
                .detailType("Job ended")
                .detail(JsonOutput.text(detail))
                .build()));
        if (reply.failedEntryCount() > 0) {
            throw new IllegalStateException("EventBridge refused the event: " + reply.entries());
        }
    }

    private int ordersLeftOut(JobId job, JobStatus status) {
        Optional<InputStream> stored = status.solved() ? store.open(job.fileKey(JobStatus.RESULT)) : Optional.empty();
        if (stored.isEmpty()) {
            return 0;
        }
        try (InputStream in = stored.get()) {
            Result result = ResultJson.read(JobStatus.RESULT, in, Set.of(Output.OUT_UNASSIGNED_STOPS));
            return (int) StopRecord.all(result.unassigned()).stream()
                    .filter(stop -> stop.kind() == Stop.Kind.ORDER)
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
