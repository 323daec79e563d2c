package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.local.aws.Call;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.lambda.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A busy morning on a new account, which runs ten functions at once. */
@EnabledIfEnvironmentVariable(
        named = "MILKRUN_FAULTS",
        matches = ".+",
        disabledReason = "takes minutes; .ci/run sets MILKRUN_FAULTS")
class QueueIT extends OnTheStack {
    private record Submitted(String holder, Day day, String jobId) {}

    @Test
    void twentyJobsOfThreeHoldersTakeTurnsAndEveryPollIsAnswered() throws Exception {
        stack.operator()
                .secrets()
                .putSecretValue(put -> put.secretId("Tokens")
                        .secretString("{\"first\": \"" + LocalStack.TOKEN
                                + "\", \"north\": \"north\", \"south\": \"south\"}"));
        stack.lambda().coolDown();
        CompletableFuture<Void> allSubmitted = new CompletableFuture<>();
        List<String> throttled = new CopyOnWriteArrayList<>();
        List<String> begun = new CopyOnWriteArrayList<>();
        stack.lambda().intercept((call, run) -> {
            if (Step.of(call).equals(Optional.of(Step.PREPARE))) {
                begun.add(call.payload().replaceFirst(".*(j[0-9a-f]{32}).*", "$1"));
                allSubmitted.join();
            }
            Reply reply = run.apply(call);
            if (reply.kind() == Reply.Kind.THROTTLED) {
                throttled.add(call.function().name());
            }
            return reply;
        });
        List<Submitted> jobs = new ArrayList<>();
        try {
            for (int number = 0; number < 20; number++) {
                String holder = number < 14 ? LocalStack.TOKEN : number < 17 ? "north" : "south";
                Day day = number < 2 ? Day.USUAL : Day.TINY;
                client = new ApiClient(stack.api(), holder);
                jobs.add(new Submitted(holder, day, submit(day)));
            }
            assertThat(client.status(jobs.get(19).jobId()).path("jobStatus").asText())
                    .isEqualTo("esriJobWaiting");
        } finally {
            allSubmitted.complete(null);
        }

        for (Submitted job : jobs) {
            while (!client.status(job.jobId()).required("jobStatus").asText().equals("esriJobSucceeded")) {
                Thread.sleep(LocalStack.POLL.toMillis());
            }
            assertPlanned(job.jobId(), job.day());
        }

        assertThat(throttled).isEmpty();
        assertThat(begun.subList(0, 13))
                .as("the late holders do not wait for all of the first one's jobs")
                .containsAll(jobs.subList(14, 20).stream().map(Submitted::jobId).toList());
        assertThat(json.readTree(read("jobs/queue.json")).at("/value/running")).isEmpty();
    }

    @Test
    void massDropInTheInboxLeavesRoomForPolls() throws Exception {
        List<String> names =
                IntStream.range(0, 15).mapToObj(n -> "mass-" + n + ".json").toList();
        CompletableFuture<Void> polled = new CompletableFuture<>();
        faults.watch(new Endpoint.Watcher() {
            @Override
            public void before(Call call) {
                if (call.caller().equals(Step.INTAKE.function())) {
                    polled.join();
                }
            }
        });

        try {
            names.forEach(name -> put("inbox/" + name, "not a request"));
            assertThat(client.get("/health").path("status").asText()).isEqualTo("UP");
            assertPlanned(submit(Day.TINY), Day.TINY);
        } finally {
            polled.complete(null);
        }

        for (String name : names) {
            String answer = awaitAnswer(name);
            assertThat(read(answer)).startsWith("No plan was made.");
            stack.awaitExecution(jobOf(answer));
        }
    }

    @Test
    void laneOfAStoppedExecutionGoesToTheNextJobAndTheSynchronousToolNeverWaits() throws Exception {
        Set<String> stuck = ConcurrentHashMap.newKeySet();
        AtomicBoolean holding = new AtomicBoolean(true);
        faults.always(
                (call, run) -> holding.get() || stuck.stream().anyMatch(call.payload()::contains)
                        ? Reply.THROTTLED
                        : run.apply(call),
                Step.PREPARE);
        stuck.addAll(List.of(submit(Day.TINY), submit(Day.TINY)));
        String waiting = submit(Day.TINY);
        holding.set(false);

        assertThat(client.post(ApiIT.EXECUTE, Day.TINY.request()).has("results"))
                .isTrue();
        JsonNode status = json.readTree(read("jobs/" + waiting + "/status.json"));
        status.withObject("/value")
                .put("updated", Instant.now().minus(Duration.ofHours(1)).toString());
        put("jobs/" + waiting + "/status.json", status.toString());
        assertThat(client.status(waiting).path("jobStatus").asText())
                .as("a job that has waited for an hour is not taken for lost")
                .isEqualTo("esriJobWaiting");
        for (String jobId : stuck) {
            stack.operator().stepFunctions().stopExecution(stop -> stop.executionArn(stack.executionOf(jobId)));
            stack.awaitExecution(jobId);
        }
        invoke("SweepFunction", stack.sampleEvent("sweep"));

        assertPlanned(waiting, Day.TINY);
        for (String jobId : stuck) {
            assertEnded(jobId, "esriJobFailed", "");
        }
    }
}
