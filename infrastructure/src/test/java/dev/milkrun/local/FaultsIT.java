package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.local.aws.Call;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** Whatever goes wrong, a job ends with a sound plan or a clear message. */
class FaultsIT extends OnTheStack {
    private static final Day ENDLESS = Day.USUAL.searchedFor(3_600);
    private static final Lambda.Interceptor CRASH = (invocation, run) -> Reply.error(Reply.CRASHED);

    @ParameterizedTest
    @ValueSource(strings = {Reply.CRASHED, Reply.TIMED_OUT})
    void everyStepCanDieMidway(String errorType) throws Exception {
        faults.killEachStepOnce(errorType);

        planThroughInbox(errorType + ".json", Day.USUAL);

        assertThat(faults.struck()).containsExactlyInAnyOrder(Step.values());
    }

    @Test
    void everyStepCanRunTwice() throws Exception {
        faults.always(Faults.TWICE, Step.values());

        String jobId = planThroughInbox("doubled.json", Day.USUAL);

        assertThat(faults.struck()).containsExactlyInAnyOrder(Step.values());
        assertThat(client.status(jobId).path("messages")).doesNotHaveDuplicates();
    }

    @Test
    void everyStepCanBeThrottled() throws Exception {
        faults.throttleEachStepOnce();

        planThroughInbox("throttled.json", Day.USUAL);

        assertThat(faults.struck()).containsExactlyInAnyOrder(Step.values());
    }

    @Test
    void oneRestartCanBeLostForGood() throws Exception {
        faults.always(
                (call, run) ->
                        call.payload().matches(".*\"restart\": ?0.*") ? CRASH.around(call, run) : run.apply(call),
                Step.RESTART);

        String jobId = submit(Day.USUAL);

        assertPlanned(jobId, Day.USUAL);
        assertThat(stack.operator()
                        .stepFunctions()
                        .getExecutionHistory(history -> history.executionArn(stack.executionOf(jobId)))
                        .events())
                .anyMatch(event -> event.stateEnteredEventDetails() != null
                        && event.stateEnteredEventDetails().name().equals("Restart lost"));
    }

    @Test
    void jobThatLosesAllItsRestartsSaysSo() throws Exception {
        faults.always(CRASH, Step.RESTART);

        String jobId = submit(Day.USUAL);

        assertEnded(jobId, "esriJobFailed", "search");
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.FAILED);
    }

    @Test
    void restartSavesItsPlanBeforeLambdasDeadline() throws Exception {
        List<Reply> replies = new CopyOnWriteArrayList<>();
        faults.always(
                (call, run) -> {
                    if (!call.payload().matches(".*\"round\": ?0.*")) {
                        return new Reply(Reply.Kind.ANSWER, "{}");
                    }
                    Reply reply = run.apply(call.withTimeout(Duration.ofSeconds(17)));
                    replies.add(reply);
                    return reply;
                },
                Step.RESTART);

        assertPlanned(submit(ENDLESS), ENDLESS);

        assertThat(replies).isNotEmpty().allMatch(reply -> reply.kind() == Reply.Kind.ANSWER);
    }

    @ParameterizedTest
    @CsvSource({
        "PREPARE, Runtime.ExitError, esriJobFailed, fault in the service",
        "MATRIX, Runtime.OutOfMemory, esriJobFailed, more memory",
        "NEXT_ROUND, Runtime.ExitError, esriJobFailed, fault in the service",
        "RENDER, Sandbox.Timedout, esriJobTimedOut, longer than"
    })
    void stepThatNeverWorksEndsTheJobWithAMessage(Step step, String error, String status, String message)
            throws Exception {
        faults.always((invocation, run) -> Reply.error(error), step);

        String jobId = submit(Day.USUAL);

        assertEnded(jobId, status, message);
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.FAILED);
    }

    @Test
    void cancelEndsARunningSearch() throws Exception {
        CountDownLatch searching = new CountDownLatch(1);
        faults.always(
                (invocation, run) -> {
                    searching.countDown();
                    return run.apply(invocation);
                },
                Step.RESTART);
        String jobId = submit(ENDLESS);
        searching.await();
        Thread.sleep(1_000);

        assertThat(cancel(jobId).path("jobStatus").asText()).isEqualTo("esriJobCancelling");

        assertEnded(jobId, "esriJobCancelled", "cancelled");
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.SUCCEEDED);
    }

    @Test
    void cancelThatLandsJustBeforeTheFinishWins() throws Exception {
        String jobId = submit(Day.USUAL);
        CompletableFuture<Call> race = faults.justBefore(
                call -> call.caller().equals(Step.RENDER.function())
                        && call.isWrite()
                        && call.key().endsWith("/status.json")
                        && !keys("jobs/" + jobId + "/files/result.json").isEmpty(),
                () -> assertThat(cancel(jobId).path("jobStatus").asText()).isEqualTo("esriJobCancelling"));

        assertEnded(jobId, "esriJobCancelled", "cancelled");
        assertThat(race).isCompleted();
    }

    @Test
    void cancelThatLandsJustAfterTheFinishLoses() throws Exception {
        String jobId = submit(Day.USUAL);
        CompletableFuture<Call> race = faults.justBefore(
                call -> call.caller().equals("StatusFunction") && call.isWrite(), () -> stack.awaitExecution(jobId));

        assertThat(cancel(jobId).has("error")).isTrue();

        assertThat(race).isCompleted();
        assertPlanned(jobId, Day.USUAL);
    }

    private JsonNode cancel(String jobId) throws Exception {
        return client.post(ApiClient.TASK + "/jobs/" + jobId + "/cancel");
    }

    @Test
    void stoppedExecutionIsClosedByItsEvent() throws Exception {
        String jobId = stopAnUpload("stopped.json");

        invoke(
                "SweepFunction",
                json.readTree(stack.sampleEvent("workflow-stopped").toString().replace("j" + "0".repeat(32), jobId)));

        assertEnded(jobId, "esriJobFailed", "stopped");
        assertThat(read(awaitAnswer("stopped.json"))).contains("stopped before it finished");
    }

    @Test
    void stoppedExecutionWhoseEventIsLostIsClosedByTheSchedule() throws Exception {
        String jobId = stopAnUpload("unannounced.json");

        invoke("SweepFunction", stack.sampleEvent("sweep"));

        assertEnded(jobId, "esriJobFailed", "");
        assertThat(read(awaitAnswer("unannounced.json"))).startsWith("No plan was made.");
    }

    @Test
    void stoppedExecutionIsNoticedByAClientThatPolls() throws Exception {
        String jobId = stopAnUpload("polled.json");
        String key = "jobs/" + jobId + "/status.json";
        JsonNode status = json.readTree(read(key));
        status.withObject("/value")
                .put("updated", Instant.now().minus(Duration.ofHours(1)).toString());
        put(key, status.toString());

        assertEnded(jobId, "esriJobFailed", "stopped");
    }

    /** Stops the execution as an operator might, while its first step is being throttled. */
    private String stopAnUpload(String name) throws Exception {
        CompletableFuture<String> event = new CompletableFuture<>();
        faults.always(
                (invocation, run) -> {
                    event.complete(invocation.payload());
                    return Reply.THROTTLED;
                },
                Step.PREPARE);
        put("inbox/" + name, Day.TINY.request().toString());
        String jobId = json.readTree(event.get()).required("jobId").asText();
        stack.operator().stepFunctions().stopExecution(stop -> stop.executionArn(stack.executionOf(jobId)));
        // moto calls an execution that is stopped in a task failed.
        assertThat(stack.awaitExecution(jobId).status()).isIn(ExecutionStatus.ABORTED, ExecutionStatus.FAILED);
        assertThat(client.status(jobId).path("jobStatus").asText()).isEqualTo("esriJobSubmitted");
        return jobId;
    }

    @Test
    void lateStepOfAJobThatHasExpiredDoesNothing() throws Exception {
        JobId expired = JobId.random();
        JsonNode event = json.createObjectNode().put("jobId", expired.value());

        for (String function :
                List.of("PrepareFunction", "MatrixFunction", "OptimiseFunction", "RenderFunction", "SyncFunction")) {
            invoke(function, event);
        }

        assertThat(keys(expired.prefix())).isEmpty();
        assertThat(client.status(expired.value()).at("/error/code").asInt()).isEqualTo(400);
    }
}
