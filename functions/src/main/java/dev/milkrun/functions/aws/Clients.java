package dev.milkrun.functions.aws;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sfn.SfnClient;

/** The AWS clients. With {@code LOCAL_ENDPOINT} set they talk to the local back end, and never send it real keys. */
@Factory
class Clients {
    /** Leaves the submit function time to answer before API Gateway gives up. */
    private static final Duration LONGEST_INVOCATION = Duration.ofSeconds(25);

    /** Twice the usual, since a write that fails for good can cost minutes of search. */
    private static final int S3_ATTEMPTS = 8;

    private final Region region;
    private final @Nullable URI localEndpoint;
    private final AwsCredentialsProvider credentials;

    Clients(
            @Value("${aws.region}") String region,
            @Value("${local.endpoint:}") String localEndpoint,
            @Value("${aws.lambda.function.name}") String function) {
        this.region = Region.of(region);
        this.localEndpoint = localEndpoint.isEmpty() ? null : URI.create(localEndpoint);
        this.credentials = localEndpoint.isEmpty()
                ? EnvironmentVariableCredentialsProvider.create()
                : StaticCredentialsProvider.create(AwsBasicCredentials.create(function, "local"));
    }

    @Singleton
    S3Client s3() {
        return configure(S3Client.builder())
                .serviceConfiguration(s3Settings())
                .overrideConfiguration(calls -> calls.retryStrategy(retries -> retries.maxAttempts(S3_ATTEMPTS)))
                .build();
    }

    @Singleton
    S3Presigner presigner() {
        return S3Presigner.builder()
                .region(region)
                .credentialsProvider(credentials)
                .endpointOverride(localEndpoint)
                .serviceConfiguration(s3Settings())
                .build();
    }

    @Singleton
    SfnClient stepFunctions() {
        return configure(SfnClient.builder()).build();
    }

    @Singleton
    EventBridgeClient events() {
        return configure(EventBridgeClient.builder()).build();
    }

    @Singleton
    SecretsManagerClient secrets() {
        return configure(SecretsManagerClient.builder()).build();
    }

    @Singleton
    LambdaClient lambda() {
        return configure(LambdaClient.builder())
                .overrideConfiguration(
                        calls -> calls.apiCallTimeout(LONGEST_INVOCATION).retryStrategy(AwsRetryStrategy.doNotRetry()))
                .build();
    }

    /** The JDK's HTTP client cannot read an answer to "Expect: 100-continue", and a lost conditional write is one. */
    private S3Configuration s3Settings() {
        return S3Configuration.builder()
                .expectContinueEnabled(false)
                .pathStyleAccessEnabled(localEndpoint != null)
                .build();
    }

    private <B extends AwsClientBuilder<B, ?>> B configure(B builder) {
        return builder.region(region).credentialsProvider(credentials).endpointOverride(localEndpoint);
    }
}
