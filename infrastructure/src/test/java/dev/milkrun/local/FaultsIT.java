package dev.milkrun.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.local.aws.Call;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** Whatever goes wrong, a job ends with a sound plan or a clear message. */
@EnabledIfEnvironmentVariable(
        named = "MILKRUN_FAULTS",
        matches = ".+",
        disabledReason = "takes minutes; .ci/run sets MILKRUN_FAULTS")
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
        faults.refuseEachStepOnce(Reply.THROTTLED);

        planThroughInbox("throttled.json", Day.USUAL);

        assertThat(faults.struck()).containsExactlyInAnyOrder(Step.values());
    }

    /** Three refusals, since any other error is given only two more tries. */
    @Test
    void functionThatIsWakingOrBeingUpdatedIsWaitedFor() throws Exception {
        for (Reply notReady : List.of(Reply.WAKING, Reply.PENDING)) {
            AtomicInteger tries = new AtomicInteger();
            faults.always((call, run) -> tries.incrementAndGet() <= 3 ? notReady : run.apply(call), Step.PREPARE);

            assertPlanned(submit(Day.TINY), Day.TINY);
            assertThat(tries).hasValue(4);
        }
    }

    @Test
    void s3CanReportRacesAndFailNowAndThen() throws Exception {
        Set<String> struck = ConcurrentHashMap.newKeySet();
        faults.watch(new Endpoint.Watcher() {
            @Override
            public Optional<RawResponse> answer(Call call, RawRequest request) {
                boolean conditional = !(request.header("if-match") + request.header("if-none-match")).isEmpty();
                if (!call.caller().endsWith("Function") || !call.key().startsWith("jobs/")) {
                    return Optional.empty();
                }
                // Each function meets each kind of error once for each kind of object.
                String kind = call.caller() + request.method() + call.key().replaceAll("[0-9a-f-]{9,}|\\d", "");
                if (conditional && struck.add(kind + 409)) {
                    return s3Error(409, "ConditionalRequestConflict");
                }
                if (!struck.add(kind)) {
                    return Optional.empty();
                }
                return call.isWrite() ? s3Error(500, "InternalError") : s3Error(503, "ServiceUnavailable");
            }
        });

        assertPlanned(submit(Day.USUAL), Day.USUAL);
        assertThat(struck).anyMatch(kind -> kind.endsWith("queue.json409")).anyMatch(kind -> kind.contains("search/"));
    }

    private static Optional<RawResponse> s3Error(int status, String code) {
        return Optional.of(
                new RawResponse(status, Map.of(), ("<Error><Code>" + code + "</Code></Error>").getBytes(UTF_8)));
    }

    @Test
    void oneRestartCanBeLostForGood() throws Exception {
        faults.always(
                (call, run) ->
                        call.payload().matches(".*\"restart\": ?\\[0.*") ? CRASH.around(call, run) : run.apply(call),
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
        invoke("SweepFunction", stack.sampleEvent("sweep"));
        assertThat(read("jobs/queue.json")).doesNotContain(jobId);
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
