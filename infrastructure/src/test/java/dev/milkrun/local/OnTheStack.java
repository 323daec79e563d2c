package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.local.lambda.Reply;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.model.S3Object;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** What the tests of the deployment do as a client, an uploader or an operator. */
@ExtendWith(SharedStack.class)
abstract class OnTheStack {
    final ObjectMapper json = new ObjectMapper();
    LocalStack stack;
    ApiClient client;
    Faults faults;

    @BeforeEach
    void connect(LocalStack shared) {
        stack = shared;
        client = new ApiClient(stack.api(), LocalStack.TOKEN);
        faults = new Faults(stack);
    }

    @AfterEach
    void mend() {
        faults.close();
        assertThat(stack.iam().denied())
                .as("calls that template.yaml does not allow")
                .isEmpty();
    }

    String submit(Day day) throws Exception {
        return client.post(ApiClient.TASK + "/submitJob", day.request())
                .required("jobId")
                .asText();
    }

    /** The job's status once its execution is over, when nothing is left that could change it. */
    JsonNode endOf(String jobId) throws Exception {
        stack.awaitExecution(jobId);
        return client.status(jobId);
    }

    void assertPlanned(String jobId, Day day) throws Exception {
        assertEnded(jobId, "esriJobSucceeded", "");
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.SUCCEEDED);
        day.assertSound(client.get(ApiClient.TASK + "/jobs/" + jobId + "/files/result.json"));
    }

    void assertEnded(String jobId, String jobStatus, String message) throws Exception {
        JsonNode status = endOf(jobId);
        assertThat(status.path("jobStatus").asText()).as("%s", status).isEqualTo(jobStatus);
        assertThat(status.path("messages").toString())
                .containsIgnoringCase(message)
                .doesNotContain("Exception");
    }

    void put(String key, String text) {
        stack.operator().s3().putObject(put -> put.bucket(stack.bucket()).key(key), RequestBody.fromString(text));
    }

    String read(String key) {
        return stack.operator()
                .s3()
                .getObjectAsBytes(get -> get.bucket(stack.bucket()).key(key))
                .asUtf8String();
    }

    List<String> keys(String prefix) {
        return stack
                .operator()
                .s3()
                .listObjectsV2(list -> list.bucket(stack.bucket()).prefix(prefix))
                .contents()
                .stream()
                .map(S3Object::key)
                .toList();
    }

    /** Waits for the file that completes the answer to an upload, and returns its key. */
    String awaitAnswer(String upload) throws InterruptedException {
        while (true) {
            Optional<String> answer = keys("outbox/" + upload + "/").stream()
                    .filter(key -> key.endsWith("/result.json") || key.endsWith("/error.txt"))
                    .findFirst();
            if (answer.isPresent()) {
                return answer.get();
            }
            Thread.sleep(LocalStack.POLL.toMillis());
        }
    }

    /** Drops a day in the inbox, and checks the plan that comes back. Returns the job's id. */
    String planThroughInbox(String name, Day day) throws Exception {
        put("inbox/" + name, day.request().toString());
        String answer = awaitAnswer(name);
        assertThat(answer).as(() -> read(answer)).endsWith("/result.json");
        day.assertSound(json.readTree(read(answer)));
        String jobId = jobOf(answer);
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.SUCCEEDED);
        return jobId;
    }

    static String jobOf(String outboxKey) {
        return outboxKey.replaceFirst(".*-(j[0-9a-f]{32})/.*", "$1");
    }

    JsonNode invoke(String function, JsonNode event) throws IOException {
        Reply reply = stack.lambda().invoke(stack.lambda().function(function).orElseThrow(), event.toString());
        assertThat(reply.kind()).as(reply.payload()).isEqualTo(Reply.Kind.ANSWER);
        return json.readTree(reply.payload());
    }
}
