package dev.milkrun.graphbuild.publish;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.InvokeResponse;
import software.amazon.awssdk.services.lambda.model.ResourceNotFoundException;
import software.amazon.awssdk.services.lambda.model.ResourceNotReadyException;
import software.amazon.awssdk.services.s3.S3Client;

/** Changes the regions of a deployed stack: it uploads to the stack's bucket, and the stack's loader does the rest. */
public final class Publisher {
    /** The loader's own timeout, and a little more. */
    private static final Duration LONGEST_LOAD = Duration.ofSeconds(930);

    /** A function that has been idle for two weeks takes minutes to get its network back. */
    private static final int WAKING_TRIES = 60;

    private static final Duration WAKING_PAUSE = Duration.ofSeconds(10);

    /** The loader's reply. */
    private record Stack(String bucket, Map<String, String> regions) {}

    private final ObjectMapper json = new ObjectMapper();
    private final S3Client s3;
    private final LambdaClient lambda;
    private final String stackName;
    private final Consumer<String> progress;

    public Publisher(S3Client s3, LambdaClient lambda, String stackName, Consumer<String> progress) {
        this.s3 = s3;
        this.lambda = lambda;
        this.stackName = stackName;
        this.progress = progress;
    }

    /** With the account and the AWS Region that the AWS command line would use. */
    public static Publisher fromEnvironment(String stackName, Consumer<String> progress) {
        return fromEnvironment(stackName, null, progress);
    }

    /**
     * The same, in the AWS Region that is given, if one is. The SDK reads only AWS_REGION and the SAM CLI only
     * AWS_DEFAULT_REGION, so both are read here, or a profile's Region would send the two to different places.
     */
    public static Publisher fromEnvironment(String stackName, @Nullable String awsRegion, Consumer<String> progress) {
        Region region = Stream.of(awsRegion, System.getenv("AWS_REGION"), System.getenv("AWS_DEFAULT_REGION"))
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .map(Region::of)
                .orElse(null);
        return explained(() -> new Publisher(
                S3Client.builder()
                        .region(region)
                        // The JDK's HTTP client could not read why an upload was refused.
                        .serviceConfiguration(settings -> settings.expectContinueEnabled(false))
                        .httpClientBuilder(UrlConnectionHttpClient.builder())
                        .build(),
                LambdaClient.builder()
                        .region(region)
                        .httpClientBuilder(UrlConnectionHttpClient.builder().socketTimeout(LONGEST_LOAD))
                        .build(),
                stackName,
                progress));
    }

    /** The version of each region that the stack serves. */
    public Map<String, String> regions() {
        return explained(() -> callLoader(Map.of()).regions());
    }

    /** Returns the stack's regions, once it has switched to this one. */
    public Map<String, String> publish(Path region) {
        RegionManifest manifest = RegionManifest.read(region);
        manifest.verify(region);
        String prefix = "regions/" + manifest.version() + "/";
        return explained(() -> {
            String bucket = callLoader(Map.of()).bucket();
            progress.accept("Uploading %s to s3://%s/%s".formatted(manifest.name(), bucket, prefix));
            Stream.concat(manifest.parts().stream().map(RegionManifest.Part::name), Stream.of(RegionManifest.FILE_NAME))
                    .forEach(file -> s3.putObject(put -> put.bucket(bucket).key(prefix + file), region.resolve(file)));
            progress.accept("Copying it to the file system and verifying it");
            return callLoader(Map.of("install", prefix)).regions();
        });
    }

    /** Returns the regions that are left. */
    public Map<String, String> withdraw(String name) {
        return explained(() -> callLoader(Map.of("withdraw", name)).regions());
    }

    private Stack callLoader(Map<String, String> event) {
        try {
            InvokeResponse reply = invokeOnceAwake(SdkBytes.fromByteArray(json.writeValueAsBytes(event)));
            if (reply.functionError() != null) {
                String why = json.readTree(reply.payload().asByteArray())
                        .path("errorMessage")
                        .asText();
                throw new InputException("The stack's regions were not changed. " + why);
            }
            return json.readValue(reply.payload().asByteArray(), Stack.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while the loader was waking", e);
        }
    }

    private InvokeResponse invokeOnceAwake(SdkBytes event) throws InterruptedException {
        for (int tries = 1; ; tries++) {
            try {
                return lambda.invoke(
                        call -> call.functionName(stackName + "-loader").payload(event));
            } catch (ResourceNotFoundException e) {
                throw new InputException(
                        "There is no milkrun stack named %s in %s. Deploy it first, or check --stack and --region."
                                .formatted(
                                        stackName,
                                        lambda.serviceClientConfiguration().region()));
            } catch (ResourceNotReadyException e) {
                if (tries == WAKING_TRIES) {
                    throw e;
                }
                progress.accept("Waiting for the loader to wake");
                Thread.sleep(WAKING_PAUSE.toMillis());
            }
        }
    }

    /** Missing keys, permissions or network are the operator's to mend, and need no stack trace. */
    private static <T> T explained(Supplier<T> call) {
        try {
            return call.get();
        } catch (SdkException e) {
            throw new InputException("AWS could not be used. Check AWS_PROFILE and --region. " + e.getMessage());
        }
    }
}
