package dev.milkrun.local;

import dev.milkrun.graphbuild.publish.Publisher;
import dev.milkrun.local.template.Template;
import java.net.URI;
import java.time.Duration;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sfn.SfnClient;

/** The AWS clients of the person who runs the local stack. They have dummy keys, and reach nothing else. */
record Operator(S3Client s3, SfnClient stepFunctions, SecretsManagerClient secrets, LambdaClient lambda) {
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    static Operator at(URI endpoint) {
        return new Operator(
                build(S3Client.builder(), endpoint),
                build(SfnClient.builder(), endpoint),
                build(SecretsManagerClient.builder(), endpoint),
                build(LambdaClient.builder(), endpoint));
    }

    private static <C, B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>> C build(B client, URI endpoint) {
        return client.endpointOverride(endpoint)
                .region(Region.of(Template.REGION))
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("operator", "local")))
                .httpClientBuilder(UrlConnectionHttpClient.builder().socketTimeout(PATIENCE))
                .build();
    }

    Publisher publisher() {
        return new Publisher(s3, lambda, Template.STACK, progress -> {});
    }
}
