package dev.milkrun.functions.aws;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.queue.Turn;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.awssdk.services.sfn.SfnClient;
import software.amazon.awssdk.services.sfn.model.ExecutionAlreadyExistsException;
import software.amazon.awssdk.services.sfn.model.ExecutionDoesNotExistException;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** The state machine's executions, each named after its job. */
@Singleton
public class Executions {
    /** The state machine's own timeout. */
    private static final Duration LONGEST = Duration.ofDays(1);

    /** An execution that did not end well, and so may not have closed its job. */
    public record Broken(String name, ExecutionStatus status) {
        public Failure failure() {
            return switch (status) {
                case TIMED_OUT -> Failure.TIMED_OUT;
                case ABORTED -> Failure.STOPPED;
                default -> Failure.CRASHED;
            };
        }
    }

    private final BeanProvider<SfnClient> client;
    private final String stateMachine;

    /** The client is made on first use, which for most polls is never. */
    Executions(BeanProvider<SfnClient> client, @Value("${state.machine:}") String stateMachine) {
        this.client = client;
        this.stateMachine = stateMachine;
    }

    /** For a function that the state machine calls. Its settings cannot name the machine, as that would be a cycle. */
    public Executions of(String otherMachine) {
        return new Executions(client, otherMachine);
    }

    /** Can be repeated. */
    public void start(Turn turn) {
        String input = "{\"jobId\":\"%s\",\"lanes\":%d}".formatted(turn.job(), turn.lanes());
        try {
            client.get()
                    .startExecution(start -> start.stateMachineArn(stateMachine)
                            .name(turn.job().value())
                            .input(input));
        } catch (ExecutionAlreadyExistsException ignored) {
            // It was started by an earlier try of the same submission.
        }
    }

    /** Empty if the job's execution has not been started. */
    public Optional<ExecutionStatus> statusOf(JobId job) {
        String execution = stateMachine.replace(":stateMachine:", ":execution:") + ":" + job.value();
        try {
            return Optional.of(client.get()
                    .describeExecution(ask -> ask.executionArn(execution))
                    .status());
        } catch (ExecutionDoesNotExistException notStarted) {
            return Optional.empty();
        }
    }

    /** They are listed newest first by their start, so the list is cut where none can have lasted long enough. */
    public List<Broken> brokenSince(Instant since) {
        return Stream.of(ExecutionStatus.FAILED, ExecutionStatus.TIMED_OUT, ExecutionStatus.ABORTED)
                .flatMap(status -> client
                        .get()
                        .listExecutionsPaginator(
                                list -> list.stateMachineArn(stateMachine).statusFilter(status))
                        .executions()
                        .stream()
                        .takeWhile(execution -> execution.startDate().isAfter(since.minus(LONGEST))))
                .filter(execution ->
                        execution.stopDate() == null || execution.stopDate().isAfter(since))
                .map(execution -> new Broken(execution.name(), execution.status()))
                .toList();
    }
}
