package dev.milkrun.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.local.template.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.sfn.SfnClient;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/**
 * An upgrade replaces the functions first, then the state machine, and then Submit. An execution keeps the definition
 * that it began with. So today's functions must serve release 0.1.0's definition, its input and what it stored.
 */
class UpgradeIT extends OnTheStack {
    /** Release 0.1.0 left it in its second round, with one of that round's two restarts done. */
    private static final Path STORED_JOB =
            SharedStack.PROJECT.resolve("shared/jobs/src/test/resources/dev/milkrun/jobs/steps/job-format-1");

    private final JobId job = JobId.random();

    @Test
    void jobInTheMiddleOfItsSearchFinishesOnTheNewFunctions() throws Exception {
        restoreAll();
        String arn = releasedMachineFrom("Next round");
        // This leaves a restart just its margin for saving, which keeps the test short.
        faults.always((call, run) -> run.apply(call.withTimeout(Duration.ofSeconds(15))), Step.RESTART);

        assertPlannedBy(arn, "{\"jobId\": \"" + job + "\", \"nextRound\": 1}");
        assertThat(faults.struck()).containsExactly(Step.RESTART);
    }

    /** Its Render is a function of its own, which finds nothing of the job in memory. */
    @Test
    void jobOnTheRoadsRunsFromItsStartOnTheOldStateMachine() throws Exception {
        restore(STORED_JOB.resolve("status.json"));
        Day day = new Day(16, 25, 1);
        ObjectNode request = day.request();
        request.withObject("/overrides").put("restarts", 4);
        put(job.requestKey(), request.toString());

        assertPlannedBy(releasedMachineFrom("Prepare"), "{\"jobId\": \"" + job + "\"}");

        day.assertSound(json.readTree(read(job.fileKey("result.json"))));
    }

    @Test
    void restartThatTheOldCodeLaidOutIsNamedByANumberAlone() throws Exception {
        restoreAll();
        faults.always((call, run) -> run.apply(call.withTimeout(Duration.ofSeconds(15))), Step.RESTART);

        invoke(
                "OptimiseFunction",
                json.createObjectNode()
                        .put("jobId", job.value())
                        .put("round", 1)
                        .put("restart", 1));

        assertThat(keys(job.prefix() + "search/")).contains(job.prefix() + "search/1/1.json");
    }

    @Test
    void jobThatTheOldSubmitStartsRunsOnTheNewStateMachine() throws Exception {
        Stream.of("request", "status.json").map(STORED_JOB::resolve).forEach(this::restore);
        faults.always((call, run) -> run.apply(call.withTimeout(Duration.ofSeconds(15))), Step.RESTART);

        assertPlannedBy(Template.arn("states", "stateMachine:Workflow"), "{\"jobId\": \"" + job + "\"}");
    }

    private void restoreAll() throws IOException {
        try (Stream<Path> files = Files.walk(STORED_JOB)) {
            files.filter(Files::isRegularFile).forEach(this::restore);
        }
    }

    private void restore(Path file) {
        stack.operator()
                .s3()
                .putObject(put -> put.bucket(stack.bucket()).key(job.prefix() + STORED_JOB.relativize(file)), file);
    }

    private String releasedMachineFrom(String state) {
        return stack.operator()
                .stepFunctions()
                .createStateMachine(create -> create.name("ReleasedFrom" + state.replace(" ", ""))
                        .definition(releasedDefinitionFrom(state))
                        .roleArn("arn:aws:iam::" + Template.ACCOUNT + ":role/Workflow"))
                .stateMachineArn();
    }

    private String releasedDefinitionFrom(String state) {
        try (InputStream in = getClass().getResourceAsStream("workflow-0.1.0.asl.json")) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("\"StartAt\":\"Prepare\"", "\"StartAt\":\"" + state + "\"")
                    .replace("${Partition}", "aws")
                    .replaceAll("\\$\\{(\\w+)}", Template.arn("lambda", "function:$1"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void assertPlannedBy(String stateMachine, String input) throws Exception {
        SfnClient workflows = stack.operator().stepFunctions();
        String execution = workflows
                .startExecution(start ->
                        start.stateMachineArn(stateMachine).name(job.value()).input(input))
                .executionArn();
        while (workflows.describeExecution(ask -> ask.executionArn(execution)).status() == ExecutionStatus.RUNNING) {
            Thread.sleep(LocalStack.POLL.toMillis());
        }

        assertThat(workflows
                        .describeExecution(ask -> ask.executionArn(execution))
                        .status())
                .isEqualTo(ExecutionStatus.SUCCEEDED);
        assertThat(client.get("/jobs/" + job + "/files/result.json")
                        .get("out_stops")
                        .findValuesAsText("StopType"))
                .filteredOn("0"::equals)
                .hasSize(16);
    }
}
