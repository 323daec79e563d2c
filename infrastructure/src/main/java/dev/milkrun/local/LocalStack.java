package dev.milkrun.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.aws.Gateway;
import dev.milkrun.local.aws.Iam;
import dev.milkrun.local.aws.Moto;
import dev.milkrun.local.aws.Notifications;
import dev.milkrun.local.http.LoopbackServer;
import dev.milkrun.local.lambda.JavaRuntime;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.template.Template;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.services.sfn.model.DescribeExecutionResponse;
import software.amazon.awssdk.services.sfn.model.ExecutionDoesNotExistException;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/**
 * template.yaml, deployed on this machine with no account and no Docker. moto plays S3, Secrets Manager and Step
 * Functions; the packaged functions run under AWS's own runtime client, and are held to their policies.
 */
final class LocalStack implements AutoCloseable {
    static final String TOKEN = "local-token";
    static final Duration POLL = Duration.ofMillis(200);

    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final Path project;
    private final Template template;
    private final JavaRuntime runtime;
    private final Lambda lambda;
    private final Iam iam;
    private final Endpoint endpoint;
    private final Operator operator;
    private final URI api;

    /** Port 0 takes a free one. The stack's files and logs go in a new folder under infrastructure/target. */
    LocalStack(Path project, Map<String, String> parameters, int awsPort, int apiPort)
            throws IOException, InterruptedException {
        if (!JavaRuntime.runsHere()) {
            throw new InputException(
                    "The local stack needs Linux, as AWS's runtime client does. Use `milkrun serve` instead.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        this.project = project;
        template = new Template(project, parameters);
        Path folder = Files.createTempDirectory(project.resolve("infrastructure/target"), "stack");
        LoopbackServer aws = keep(new LoopbackServer(awsPort));
        LoopbackServer gateway = keep(new LoopbackServer(apiPort));
        runtime = new JavaRuntime(template.functionsZip(), folder, aws.address());
        lambda = keep(new Lambda(template.functions(), runtime));
        iam = new Iam(template);
        endpoint = new Endpoint(
                keep(new Moto(project, folder.resolve("moto.log"), aws.address().getPort())), lambda, iam);
        aws.serve(endpoint);
        operator = Operator.at(aws.address());
        createResources();
        endpoint.watch(new Notifications(template, lambda, operator.s3(), sampleEvent("intake")));
        gateway.serve(new Gateway(lambda, sampleEvent("status")));
        api = gateway.address();
    }

    private synchronized <T extends AutoCloseable> T keep(T part) {
        running.push(part);
        return part;
    }

    /**
     * Lets Docker's containers reach the AWS endpoint. Docker Desktop passes their calls to loopback by itself. Docker
     * on Linux sends them to its bridge's address.
     */
    void admitContainers(int awsPort) throws IOException {
        NetworkInterface docker = NetworkInterface.getByName("docker0");
        for (InterfaceAddress bridge : docker == null ? List.<InterfaceAddress>of() : docker.getInterfaceAddresses()) {
            if (bridge.getAddress() instanceof Inet4Address) {
                keep(LoopbackServer.onBridge(bridge, awsPort)).serve(endpoint);
            }
        }
    }

    private void createResources() throws IOException {
        operator.s3().createBucket(create -> create.bucket(bucket()));
        operator.secrets()
                .createSecret(create ->
                        create.name(template.valueOf("Tokens")).secretString("{\"first\":\"" + TOKEN + "\"}"));
        String definition = template.workflowDefinition();
        operator.stepFunctions()
                .createStateMachine(create -> create.name(template.valueOf("Workflow.Name"))
                        .definition(definition)
                        .roleArn("arn:aws:iam::" + Template.ACCOUNT + ":role/Workflow"));
    }

    /** One of the events for {@code sam local invoke}. */
    JsonNode sampleEvent(String name) throws IOException {
        return new ObjectMapper()
                .readTree(project.resolve("infrastructure/events/" + name + ".json")
                        .toFile());
    }

    String bucket() {
        return template.valueOf("Bucket");
    }

    /** The execution that bears a job's name. */
    String executionOf(String jobId) {
        return Template.arn("states", "execution:" + template.valueOf("Workflow.Name") + ":" + jobId);
    }

    /** Waits until a job's execution is over, and returns how it ended. */
    DescribeExecutionResponse awaitExecution(String jobId) throws InterruptedException {
        while (true) {
            try {
                DescribeExecutionResponse execution =
                        operator.stepFunctions().describeExecution(ask -> ask.executionArn(executionOf(jobId)));
                if (execution.status() != ExecutionStatus.RUNNING) {
                    return execution;
                }
            } catch (ExecutionDoesNotExistException ignored) {
                // The job still waits its turn.
            }
            Thread.sleep(POLL.toMillis());
        }
    }

    JavaRuntime runtime() {
        return runtime;
    }

    Lambda lambda() {
        return lambda;
    }

    Iam iam() {
        return iam;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    Operator operator() {
        return operator;
    }

    URI api() {
        return api;
    }

    @Override
    public synchronized void close() {
        while (!running.isEmpty()) {
            try {
                running.pop().close();
            } catch (Exception e) {
                throw new IllegalStateException("The local stack did not stop cleanly", e);
            }
        }
    }
}
