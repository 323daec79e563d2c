package dev.milkrun.functions.aws;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.Message;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.core.exception.ApiCallTimeoutException;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.InvokeResponse;
import software.amazon.awssdk.services.lambda.model.ResourceNotReadyException;
import software.amazon.awssdk.services.lambda.model.TooManyRequestsException;

/** Calls the function that solves for the synchronous tool. There is no time to retry, so a failure ends the job. */
@Singleton
class SyncFunction {
    private static final Logger LOG = LoggerFactory.getLogger(SyncFunction.class);
    private static final Message BUSY = new Message(
            Message.Level.ERROR,
            null,
            "The synchronous tool is busy, or waking after weeks without use. Try again in a few minutes, or use submitJob.");

    private final LambdaClient lambda;
    private final Ledger ledger;
    private final String name;

    SyncFunction(LambdaClient lambda, Ledger ledger, @Value("${sync.function}") String name) {
        this.lambda = lambda;
        this.ledger = ledger;
        this.name = name;
    }

    void run(JobId job) {
        try {
            InvokeResponse reply = lambda.invoke(
                    call -> call.functionName(name).payload(SdkBytes.fromUtf8String("{\"jobId\":\"" + job + "\"}")));
            if (reply.functionError() != null) {
                fail(job, LambdaErrors.failureOf(reply.payload().asUtf8String()));
            }
        } catch (ApiCallTimeoutException e) {
            fail(job, Failure.TIMED_OUT);
        } catch (TooManyRequestsException | ResourceNotReadyException e) {
            refuse(job);
        }
    }

    void refuse(JobId job) {
        ledger.end(job, JobStatus.State.FAILED, List.of(BUSY));
    }

    private void fail(JobId job, Failure failure) {
        LOG.error("Ended {}: {}", job, failure);
        ledger.end(job, failure);
    }
}
